package dev.lasker.rings;

import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The leading monomials of a module N, and the monomials under them, which are a basis of M/N as a
 * vector space. Over Z these are the ones of the module that N generates over Q, and over an order
 * those over its fraction field.
 */
public final class Staircase {
  /** The most monomials that are listed at once. */
  public static final int MOST_MONOMIALS = 1_000_000;

  private static final int ANY_DEGREE = -1;

  private final BaseRing ring;
  private final int rank;
  private final List<Monomial> leads;

  private Staircase(BaseRing ring, int rank, List<Poly> basis) {
    this.ring = ring;
    this.rank = rank;
    int firstRoot = ring.cover().variableCount() - ring.roots().count();
    // The roots generate a field, so only multiples of their own polynomials lead with one.
    this.leads =
        basis.stream()
            .map(Poly::leadingMonomial)
            .filter(m -> Arrays.stream(m.exponents()).skip(firstRoot).allMatch(e -> e == 0))
            .map(
                m -> Monomial.of(Arrays.copyOf(m.exponents(), ring.variableCount()), m.component()))
            .toList();
  }

  public static Staircase of(BaseModule module) {
    BaseRing ring = module.ring();
    Coefficients domain = ring.coefficients();
    if (!ring.roots().isDomain()) {
      throw new ArithmeticException("modules over " + ring.roots() + " are not vector spaces");
    }
    Submodule covering = module.covering();
    if (domain.isIntegers()) {
      covering = covering.in(ring.cover().withCoefficients(Coefficients.RATIONALS));
    }
    return new Staircase(ring, module.rank(), covering.basis().elements());
  }

  /** The ideal of all monomials of one degree, in ascending lexicographic order. */
  public static BaseModule allMonomials(BaseRing ring, int degree) {
    List<Monomial> monomials = new Staircase(ring, 1, List.of()).under(degree);
    monomials.sort((a, b) -> Arrays.compare(a.exponents(), b.exponents()));
    return span(ring, 1, monomials);
  }

  /** The module of the leading monomials, over Q and in the variables alone. */
  public Submodule leadingModule() {
    Ring rational = ring.polynomialRing().withCoefficients(Coefficients.RATIONALS);
    return Submodule.of(
        rational, rank, leads.stream().map(lead -> rational.term(BigInteger.ONE, lead)).toList());
  }

  /** The dimension of M/N as a vector space, if it is finite. */
  public Optional<BigInteger> count() {
    Multiplicity multiplicity = leadingModule().multiplicity();
    return multiplicity.dimension() > 0 ? Optional.empty() : Optional.of(multiplicity.degree());
  }

  /** The monomials under the staircase, if they are finitely many. */
  public Optional<BaseModule> basis() {
    return count().map(finite -> span(ring, rank, under(ANY_DEGREE)));
  }

  /** The monomials of one degree under the staircase. */
  public BaseModule basis(int degree) {
    return span(ring, rank, degree < 0 ? List.of() : under(degree));
  }

  private List<Monomial> under(int degree) {
    List<Monomial> found = new ArrayList<>();
    for (int component = 0; component < rank; component++) {
      Monomial unit = ring.polynomialRing().unitMonomial(component);
      if (isUnder(unit)) {
        collect(unit, ring.variableCount() - 1, degree, found);
      }
    }
    return found;
  }

  /** Adds the multiples by the variables up to the given one; its higher powers come first. */
  private void collect(Monomial stem, int variable, int degree, List<Monomial> found) {
    Computation.checkpoint();
    if (variable < 0 || stem.degree() == degree) {
      if (degree == ANY_DEGREE || stem.degree() == degree) {
        found.add(stem);
      }
      if (found.size() > MOST_MONOMIALS) {
        throw new LimitExceeded("a list of monomials is limited to " + MOST_MONOMIALS);
      }
      return;
    }
    int highest = degree == ANY_DEGREE ? Monomial.MAX_DEGREE : degree - stem.degree();
    int lowest = variable == 0 && degree != ANY_DEGREE ? highest : 0;
    for (Monomial lead : leads) {
      if (lead.withExponent(variable, 0).divides(stem)) {
        highest = Math.min(highest, lead.exponent(variable) - 1);
      }
    }
    for (int exponent = highest; exponent >= lowest; exponent--) {
      collect(stem.withExponent(variable, exponent), variable - 1, degree, found);
    }
  }

  private boolean isUnder(Monomial monomial) {
    return leads.stream().noneMatch(lead -> lead.divides(monomial));
  }

  private static BaseModule span(BaseRing ring, int rank, List<Monomial> monomials) {
    List<Element> elements = new ArrayList<>();
    for (Monomial monomial : monomials) {
      Computation.checkpoint();
      elements.add(ring.element(ring.polynomialRing().term(BigInteger.ONE, monomial)));
    }
    return BaseModule.of(ring, rank, elements);
  }
}
