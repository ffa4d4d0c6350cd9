package dev.lasker.algebra.torsion;

import dev.lasker.algebra.Integral;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds an integer D such that homogeneous vectors over Z generate, over Z[1/D], the same module as
 * their basis over Q, and that basis is monic there. The quotient is then free over Z[1/D], so
 * every prime with torsion divides D.
 *
 * <p>The work goes by degrees. Divided by the basis elements of lower degree, the generators and
 * S-vectors of degree d leave combinations of the k basis elements of degree d. Where the
 * determinant of k such combinations is a unit, those elements lie in the module too.
 */
final class Denominators {
  private final Basis basis;
  private final List<Poly> forms;
  private final Set<Poly> given;
  private final int rank;
  private final Ring finite;

  /** The variable that the ordering looks at first, after the degree. */
  private final int last;

  private Denominators(Basis basis, List<Poly> forms, int rank) {
    this.basis = basis;
    this.forms = Polys.in(forms, basis.ring());
    given = new HashSet<>(this.forms);
    this.rank = rank;
    last = ((Ordering.Exponent) basis.ring().ordering().keys().get(1)).variable();
    finite = basis.ring().withCoefficients(Integral.goodReduction(basis));
  }

  /** The basis is over Q, in a reverse lexicographic ordering. */
  static BigInteger of(Basis basis, List<Poly> forms, int rank) {
    Denominators search = new Denominators(basis, forms, rank);
    BigInteger product = leadingLcm(basis);
    for (int degree : basis.elements().stream().mapToInt(Poly::degree).distinct().toArray()) {
      product = Integers.lcm(product, search.determinant(degree));
    }
    return product;
  }

  static BigInteger leadingLcm(Basis basis) {
    return basis.elements().stream()
        .map(Poly::leadingCoefficient)
        .reduce(BigInteger.ONE, Integers::lcm);
  }

  /** The numerator of the determinant in one degree. */
  private BigInteger determinant(int degree) {
    List<Poly> wanted = basis.elements().stream().filter(g -> g.degree() == degree).toList();
    if (given.containsAll(wanted)) {
      return BigInteger.ONE;
    }
    Set<Monomial> columns = wanted.stream().map(Poly::leadingMonomial).collect(Collectors.toSet());
    // A term with more of the last variable than any column is below them all, with its multiples.
    int depth = columns.stream().mapToInt(m -> m.exponent(last)).max().orElseThrow();
    UnaryOperator<Poly> head = vector -> vector.filter(m -> m.exponent(last) <= depth);
    List<Poly> lower =
        basis.elements().stream()
            .filter(g -> g.degree() < degree)
            .map(head)
            .filter(g -> !g.isZero())
            .toList();
    List<Poly> divisors = new ArrayList<>(lower);
    Poly beyond = basis.ring().variable(last).power(depth + 1);
    IntStream.range(0, rank).forEach(i -> divisors.add(0, beyond.shifted(i)));
    NormalForms division = new NormalForms(basis.ring(), divisors, rank);
    List<Supplier<Poly>> all = new ArrayList<>();
    forms.stream().filter(form -> form.degree() == degree).forEach(form -> all.add(() -> form));
    all.addAll(SyzygyPairs.ofDegree(lower, degree));
    List<Supplier<Poly>> candidates = promisingFirst(all, divisors, columns);
    LinearSpan span = new LinearSpan();
    BigInteger numerator = BigInteger.ONE;
    BigInteger denominator = BigInteger.ONE;
    // By Buchberger's criterion the candidates do not run out.
    for (int i = 0; span.dimension() < columns.size(); i++) {
      Poly rest = span.reduce(division.of(candidates.get(i).get()).filter(columns::contains));
      if (!rest.isZero()) {
        span.add(rest);
        numerator = numerator.multiply(rest.leadingCoefficient().abs());
        denominator = denominator.multiply(rest.denominator());
      }
    }
    return numerator.divide(Integers.gcd(numerator, denominator));
  }

  /** Most divisions leave zero, and a trial modulo a prime puts those off. */
  private List<Supplier<Poly>> promisingFirst(
      List<Supplier<Poly>> candidates, List<Poly> lower, Set<Monomial> columns) {
    if (candidates.size() == columns.size()) {
      return candidates;
    }
    NormalForms division =
        new NormalForms(finite, lower.stream().map(g -> g.in(finite).monic()).toList(), rank);
    LinearSpan span = new LinearSpan();
    List<Supplier<Poly>> ordered = new ArrayList<>(candidates);
    for (int i = 0; i < candidates.size() && span.dimension() < columns.size(); i++) {
      Poly remainder = division.of(candidates.get(i).get().in(finite));
      if (span.grows(remainder.filter(columns::contains))) {
        Collections.swap(ordered, i, span.dimension() - 1);
      }
    }
    return ordered;
  }
}
