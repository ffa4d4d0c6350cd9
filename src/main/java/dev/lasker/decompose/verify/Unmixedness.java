package dev.lasker.decompose.verify;

import dev.lasker.algebra.Duality;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Laplace;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.control.Allowance;
import dev.lasker.control.Alternation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/** Proves that all associated primes of M/Q have one dimension, over a field or Z/p^k. */
final class Unmixedness {
  private static final int DRAWS = 2;
  private static final long TERMS_OF_A_SPARSE_VECTOR = 4;
  private static final int DRAWS_FOR_A_NORMALIZATION = 40;
  private static final int NORMALIZATIONS_TRIED = 3;
  private static final int TERMS_OF_A_DENSE_BASIS = 500;
  private static final long CHECKPOINTS_PER_TERM = 1000;
  private static final int LARGEST_SMALL_RANK = 5;
  private static final int FEW_VARIABLES = 5;
  private static final int MANY_TERMS = 3000;

  private Unmixedness() {}

  /**
   * True is a proof. False proves that the module is not primary to any prime that has this maximal
   * independent set.
   *
   * @param characteristic 0 or p
   */
  static boolean isProved(Submodule module, BigInteger characteristic, BitSet independent) {
    if (module.standardBasis().elements().stream()
        .noneMatch(element -> element.term(0).support().intersects(independent))) {
      // The standard monomials in the other variables are a basis over K[u].
      return true;
    }
    if (characteristic.signum() == 0) {
      // The homogenised module is flat at a good prime. So a smaller associated prime would leave
      // one modulo p, where the work is far less.
      Submodule reduction = goodReduction(module);
      BigInteger p = reduction.ring().coefficients().characteristic();
      return isProved(reduction, p, independent)
          || isTorsionFree(module, characteristic, independent);
    }
    if (!module.ring().coefficients().isField()
        && Sizes.terms(module.standardBasis().elements()) > TERMS_OF_A_DENSE_BASIS) {
      Submodule killed = partKilledBy(characteristic, module);
      if (killed.multiplicity().dimension() == module.multiplicity().dimension()
          && isProvedByParameters(killed, independent)) {
        return true;
      }
    }
    Supplier<Boolean> decision = () -> decide(module, characteristic, independent);
    Supplier<Boolean> parametersFirst =
        () -> isProvedByParameters(module, independent) || decision.get();
    // General linear forms would fill in a sparse basis, which suits the other ways well.
    return isSparse(module) ? Alternation.first(decision, parametersFirst) : parametersFirst.get();
  }

  /** Over Z/p^k, relations over F_p for (Q : p)/Q, which has the associated primes of M/Q. */
  static Submodule partKilledBy(BigInteger p, Submodule module) {
    Ring ring = module.ring().standard();
    List<Poly> generators = new ArrayList<>();
    Submodule span = module;
    for (Poly vector : module.quotient(ring.constant(p)).standardBasis().elements()) {
      if (!span.contains(vector)) {
        generators.add(vector);
        span = span.plus(List.of(vector));
      }
    }
    return module.kernelOf(generators).in(ring.withCoefficients(Coefficients.modulo(p)));
  }

  static boolean isSparse(Submodule module) {
    List<Poly> basis = module.standardBasis().elements();
    return Sizes.terms(basis) <= TERMS_OF_A_SPARSE_VECTOR * basis.size();
  }

  private static boolean decide(Submodule module, BigInteger characteristic, BitSet independent) {
    Supplier<Boolean> byExtraction = () -> isTorsionFree(module, characteristic, independent);
    Supplier<Boolean> byDuality = () -> isOwnHull(module).orElseGet(byExtraction);
    boolean hasLongBasis = Sizes.terms(module.standardBasis().elements()) > MANY_TERMS;
    // In many variables a complete intersection has a far longer basis than the module itself.
    boolean fewVariables = module.ring().variableCount() <= FEW_VARIABLES;
    return (hasLongBasis && fewVariables && module.rank() <= LARGEST_SMALL_RANK)
        ? Alternation.first(byDuality, byExtraction)
        : Alternation.first(byExtraction, byDuality);
  }

  /** Over a field, whether M/Q embeds in copies of a complete intersection, if one is found. */
  static Optional<Boolean> isOwnHull(Submodule module) {
    if (!module.ring().coefficients().isField()) {
      return Optional.empty();
    }
    return RegularSequences.completeIntersectionIn(module.annihilator())
        .filter(RegularSequences::isRegular)
        .map(
            frame ->
                module.contains(Duality.hull(partOfSameDegree(module, frame), frame.generators())));
  }

  /** A·M with few generators of Q. Having the degree of Q, it has its hull. */
  private static Submodule partOfSameDegree(Submodule module, Ideal frame) {
    Submodule part = Submodule.zero(module.ring(), module.rank()).plusMultiples(frame.generators());
    for (Poly vector : module.standardBasis().elements()) {
      if (!part.multiplicity().equals(module.multiplicity())) {
        Submodule larger = part.plus(List.of(vector));
        part = larger.multiplicity().equals(part.multiplicity()) ? part : larger;
      }
    }
    return part;
  }

  /**
   * For a module of the prime's dimension that the prime kills: whether M/Q has no torsion over
   * R/P. Let its rank there be m − k. Where a k × k minor of the relations does not vanish, m − k
   * elements generate it, so it is free. It remains to see that this minor is no zero divisor.
   *
   * @return nothing if the shortest relations have no such minor outside P
   */
  static Optional<Boolean> isTorsionFreeOver(Ideal prime, Submodule module) {
    int rank = module.rank();
    int size =
        rank - module.multiplicity().degree().divide(prime.multiplicity().degree()).intValueExact();
    if (rank > LARGEST_SMALL_RANK || prime.multiplicity().dimension() == 0) {
      return Optional.empty();
    }
    List<Poly> relations =
        Polys.in(module.standardBasis().elements(), prime.ring().standard()).stream()
            .filter(vector -> !vector.isZero())
            .limit(rank + 1L)
            .toList();
    if (relations.size() < size) {
      return Optional.empty();
    }
    Laplace<Poly> expansion = Laplace.ofColumns(relations, rank, prime.ring().standard());
    for (List<Integer> columns : Laplace.subsets(relations.size(), size)) {
      Optional<Poly> minor =
          Laplace.subsets(rank, size).stream()
              .map(rows -> expansion.minor(new Laplace.Part(rows, columns)))
              .sorted(Comparator.comparingInt(Poly::degree))
              .filter(candidate -> !prime.contains(candidate))
              .findFirst();
      if (minor.isPresent()) {
        return Optional.of(module.contains(module.saturate(minor.get())));
      }
    }
    return Optional.empty();
  }

  /** A module over Q modulo a prime that keeps the leading terms of its basis. */
  static Submodule goodReduction(Submodule module) {
    Basis basis = module.standardBasis();
    Ring ring = basis.ring().withCoefficients(Integral.goodReduction(basis));
    List<Poly> monic = basis.elements().stream().map(element -> element.in(ring).monic()).toList();
    return Submodule.ofBasis(ring, module.rank(), Basis.trusted(ring, monic));
  }

  /** Whether a system of parameters shows the module unmixed. False proves nothing. */
  private static boolean isProvedByParameters(Submodule module, BitSet independent) {
    long terms = Sizes.terms(module.standardBasis().elements());
    // General coordinates would make a short basis a long one.
    boolean normalizes =
        module.ring().coefficients().isField()
            && independent.cardinality() <= Normalization.LARGEST_DIMENSION
            && terms > TERMS_OF_A_DENSE_BASIS;
    Random random = new Random(0);
    int draws = normalizes ? DRAWS_FOR_A_NORMALIZATION : DRAWS;
    int systems = normalizes ? NORMALIZATIONS_TRIED : 1;
    for (int i = 0; i < draws && systems > 0; i++) {
      Optional<ParameterSystem> drawn =
          ParameterSystem.draw(module, independent, random.nextLong());
      if (drawn.isPresent()) {
        ParameterSystem system = drawn.get();
        if (system.length().equals(module.multiplicity().degree())) {
          return true;
        }
        Supplier<Boolean> proof =
            () -> new Normalization(system.asLastVariables()).isTorsionFree(random);
        if (normalizes && Allowance.within(CHECKPOINTS_PER_TERM * terms, proof).orElse(false)) {
          return true;
        }
        systems--;
      }
    }
    return false;
  }

  /**
   * Whether no polynomial in the parameters u is a zero divisor on M/Q, apart from multiples of p.
   * By the extraction lemma it is enough to try the leading coefficients of a basis over K(u).
   */
  private static boolean isTorsionFree(
      Submodule module, BigInteger characteristic, BitSet parameters) {
    return leadingCoefficients(module, characteristic, parameters).stream()
        .filter(coefficient -> !coefficient.isConstant())
        .distinct()
        .sorted(Comparator.comparingInt(Poly::degree))
        .allMatch(coefficient -> module.contains(module.saturate(coefficient)));
  }

  /** Those of a minimal basis, each rid of its power of p. */
  private static List<Poly> leadingCoefficients(
      Submodule module, BigInteger characteristic, BitSet parameters) {
    record Lead(Monomial monomial, BigInteger power) {}
    Ring ring = module.ring().standard();
    Ring field = ring.withCoefficients(Coefficients.primeField(characteristic));
    List<Lead> leads = new ArrayList<>();
    List<Poly> coefficients = new ArrayList<>();
    for (Poly element : module.basis(Ordering.over(parameters, ring.variableCount())).elements()) {
      Poly coefficient =
          Polys.leadingCoefficientOver(element, parameters)
              .in(ring.withCoefficients(Coefficients.INTEGERS));
      BigInteger content = coefficient.content();
      BigInteger power = content.divide(Content.withoutPower(content, characteristic));
      Monomial monomial = Polys.without(element.leadingMonomial(), parameters);
      if (leads.stream()
          .noneMatch(lead -> lead.monomial.divides(monomial) && lead.power.compareTo(power) <= 0)) {
        leads.add(new Lead(monomial, power));
        coefficients.add(coefficient.dividedBy(power).in(field).primitive().in(ring));
      }
    }
    return coefficients;
  }
}
