package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Tower;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Uses the field that an ideal's own equations define. If it holds an irreducible polynomial in one
 * variable, that variable is an algebraic number, and the other equations are factored over it. An
 * irreducible equation for one more variable extends the field in turn.
 */
public final class AlgebraicNumbers {
  /** Factoring over an extension is costly, so few equations beyond the roots' are tried. */
  private static final int MOST_EQUATIONS = 4;

  private final Ideal ideal;
  private final List<Poly> equations;
  private final List<Poly> minimalPolynomials = new ArrayList<>();
  private final List<Integer> roots = new ArrayList<>();
  private Tower tower;

  private AlgebraicNumbers(Ideal ideal) {
    this.ideal = ideal;
    equations =
        new ArrayList<>(
            Stream.concat(ideal.generators().stream(), ideal.standardBasis().elements().stream())
                .filter(g -> !g.isZero())
                .map(Poly::primitive)
                .distinct()
                .sorted(Comparator.comparingInt(Poly::degree).thenComparingInt(Poly::size))
                .toList());
  }

  /**
   * Polynomials outside a proper ideal whose product lies in its radical, or none if the ideal is
   * prime. There is no result where neither is found.
   */
  static Optional<List<Poly>> split(Ideal ideal) {
    return new AlgebraicNumbers(ideal).split();
  }

  /**
   * Generators of a prime over a field: its basis over the algebraic numbers among its variables,
   * where that is shorter. The standard basis counts their degrees too, and is often far longer.
   */
  public static List<Poly> fewGenerators(Ideal prime) {
    List<Poly> basis = prime.standardBasis().elements();
    int count = prime.ring().variableCount();
    BitSet roots = new BitSet();
    for (int known = -1; known < roots.cardinality(); ) {
      known = roots.cardinality();
      for (Poly element : basis) {
        BitSet unknowns = element.support();
        unknowns.andNot(roots);
        if (unknowns.cardinality() == 1 && element.degree() > 1) {
          roots.or(unknowns);
        }
      }
    }
    int dimension = prime.multiplicity().dimension();
    if (roots.isEmpty() || dimension == 0 || basis.size() <= count - dimension + 1) {
      return basis;
    }
    List<Poly> overRoots = prime.basis(Ordering.over(roots, count)).elements();
    return overRoots.size() < basis.size() ? Polys.in(overRoots, prime.ring()) : basis;
  }

  private Optional<List<Poly>> split() {
    for (Optional<Poly> next = nextUnivariate(); next.isPresent(); next = nextUnivariate()) {
      equations.remove(next.get());
      List<Poly> factors = factors(next.get());
      Optional<Poly> member = factors.stream().filter(ideal::contains).findFirst();
      if (member.isPresent()) {
        adjoin(member.get());
      } else if (!factors.isEmpty()) {
        return Optional.of(factors);
      }
    }
    if (tower == null) {
      return Optional.empty();
    }
    List<Poly> others = equations.stream().filter(g -> !tower.reduce(g).isZero()).toList();
    if (others.isEmpty()) {
      return Optional.of(List.of());
    }
    for (Poly equation : others.subList(0, Math.min(MOST_EQUATIONS, others.size()))) {
      List<Poly> factors = factors(equation);
      Optional<Poly> member = factors.stream().filter(ideal::contains).findFirst();
      if (member.isEmpty()) {
        return Optional.of(factors);
      }
      if (others.stream().allMatch(g -> tower.quotient(g, member.get()).isPresent())) {
        // Over the field the ideal is principal, with an irreducible generator.
        return Optional.of(List.of());
      }
    }
    return Optional.empty();
  }

  /** An equation in the roots and just one further variable. */
  private Optional<Poly> nextUnivariate() {
    return equations.stream().filter(g -> unknowns(g).cardinality() == 1).findFirst();
  }

  private BitSet unknowns(Poly poly) {
    BitSet support = poly.support();
    roots.forEach(support::clear);
    return support;
  }

  private List<Poly> factors(Poly poly) {
    return (tower == null ? Factorization.of(poly) : tower.factor(poly)).bases();
  }

  private void adjoin(Poly irreducible) {
    int root = unknowns(irreducible).nextSetBit(0);
    int degree = irreducible.degreeIn(root);
    Poly lead = irreducible.filter(m -> m.exponent(root) == degree);
    roots.add(root);
    minimalPolynomials.add(irreducible.dividedBy(lead.leadingCoefficient()));
    tower = Tower.of(minimalPolynomials, roots.stream().mapToInt(Integer::intValue).toArray());
  }
}
