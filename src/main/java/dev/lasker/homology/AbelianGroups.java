package dev.lasker.homology;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Allowance;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.groebner.Basis;
import dev.lasker.linalg.EuclideanDomain;
import dev.lasker.linalg.SmithForm;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Staircase;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The structure of a module that is finitely generated as an abelian group. */
public final class AbelianGroups {
  /** The checkpoints that {@link #evidentInvariants} may take. */
  private static final long GLANCE = 20_000;

  private AbelianGroups() {}

  /** The invariant factors. None is 1 and each divides the next; a 0 stands for Z. */
  public static List<BigInteger> invariants(PresentedModule module) {
    BaseRing ring = module.ring();
    if (!isFinitelyGenerated(ring) && module.isZero()) {
      return List.of();
    }
    return Optional.of(module.relations().covering())
        .filter(relations -> isFinitelyGenerated(ring))
        .flatMap(AbelianGroups::invariants)
        .orElseThrow(
            () ->
                new ArithmeticException(
                    "the module is not finitely generated as an abelian group; ass and primdec"
                        + " describe it, and over K[x] smith does"));
  }

  /** The invariants, if the module is such a group and a little counted work shows it. */
  public static Optional<List<BigInteger>> evidentInvariants(PresentedModule module) {
    if (!isFinitelyGenerated(module.ring())) {
      return Optional.empty();
    }
    // A copy has no bases, so the outcome does not depend on what was computed before.
    Submodule known = module.relations().covering();
    Submodule copy = Submodule.of(known.ring(), known.rank(), known.generators());
    try {
      return Allowance.within(GLANCE, () -> invariants(copy)).flatMap(found -> found);
    } catch (LimitExceeded tooLarge) {
      return Optional.empty();
    }
  }

  private static boolean isFinitelyGenerated(BaseRing ring) {
    return !ring.coefficients().isRationals() && !ring.hasParameters();
  }

  /**
   * The monomials that no monic leading term divides generate the group. Each of them that another
   * leading term divides gives one relation, and there are no more.
   */
  private static Optional<List<BigInteger>> invariants(Submodule relations) {
    Submodule integral =
        relations.ring().coefficients().isModular() ? Integral.lift(relations) : relations;
    Basis basis = integral.standardBasis();
    BaseRing flat = BaseRing.of(basis.ring().withCoefficients(Coefficients.RATIONALS));
    List<Element> monic =
        basis.elements().stream()
            .filter(g -> g.leadingCoefficient().equals(BigInteger.ONE))
            .map(g -> flat.element(g.term(0)))
            .toList();
    return Staircase.of(BaseModule.of(flat, integral.rank(), monic))
        .basis()
        .map(under -> under.generators().stream().map(g -> g.leadingTerm().monomial()).toList())
        .map(generators -> invariants(basis, generators));
  }

  private static List<BigInteger> invariants(Basis basis, List<Monomial> generators) {
    List<Poly> relations = new ArrayList<>();
    for (Monomial generator : generators) {
      Computation.checkpoint();
      basis.elements().stream()
          .filter(g -> g.leadingMonomial().divides(generator))
          .map(Poly::leadingCoefficient)
          .min(BigInteger::compareTo)
          .map(order -> basis.ring().term(order, generator))
          .ifPresent(multiple -> relations.add(multiple.minus(basis.normalForm(multiple))));
    }
    List<BigInteger> invariants = new ArrayList<>(torsion(relations));
    invariants.removeIf(BigInteger.ONE::equals);
    invariants.addAll(Collections.nCopies(generators.size() - relations.size(), BigInteger.ZERO));
    return invariants;
  }

  /** The Smith form's diagonal for independent relations. */
  private static List<BigInteger> torsion(List<Poly> relations) {
    // A vector space over F_p may be too large for a dense matrix, and needs none.
    if (relations.stream()
        .allMatch(g -> g.size() == 1 && g.content().equals(relations.get(0).content()))) {
      return relations.stream().map(Poly::content).toList();
    }
    Map<Monomial, Integer> places = new HashMap<>();
    for (Poly relation : relations) {
      IntStream.range(0, relation.size())
          .forEach(t -> places.putIfAbsent(relation.monomial(t), places.size()));
    }
    List<List<BigInteger>> rows = new ArrayList<>();
    for (Poly relation : relations) {
      Computation.checkpoint();
      List<BigInteger> row = new ArrayList<>(Collections.nCopies(places.size(), BigInteger.ZERO));
      IntStream.range(0, relation.size())
          .forEach(t -> row.set(places.get(relation.monomial(t)), relation.coefficient(t)));
      rows.add(row);
    }
    return SmithForm.diagonalOf(EuclideanDomain.INTEGERS, rows, places.size());
  }
}
