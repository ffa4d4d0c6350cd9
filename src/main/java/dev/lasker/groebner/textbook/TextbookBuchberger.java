package dev.lasker.groebner.textbook;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.groebner.BuchbergerTrace;
import dev.lasker.groebner.BuchbergerTrace.Kind;
import dev.lasker.groebner.BuchbergerTrace.Reduction;
import dev.lasker.groebner.BuchbergerTrace.Step;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Buchberger's algorithm on plain values, written to be watched. It shares nothing with the engine.
 */
public final class TextbookBuchberger {
  /** What one step may write down on average, in terms with word-sized coefficients. */
  private static final long TERMS_PER_STEP = 1000;

  private record Pair(Kind kind, int first, int second, Monomial lcm) {}

  private final Ring ring;
  private final List<Poly> elements = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final PriorityQueue<Pair> pairs;
  private final int mostSteps;
  private long termsLeft;

  public TextbookBuchberger(Ring given, List<Poly> generators, int mostSteps) {
    Coefficients domain = given.coefficients();
    boolean lifted = domain.isModular() && !domain.isField();
    this.ring = lifted ? given.withCoefficients(Coefficients.INTEGERS) : given;
    this.mostSteps = mostSteps;
    this.termsLeft = TERMS_PER_STEP * mostSteps;
    // A gcd-polynomial goes first, as it often reduces the S-polynomial of the same pair.
    this.pairs =
        new PriorityQueue<>(
            Comparator.comparing(Pair::lcm, ring.ordering())
                .thenComparing(pair -> pair.kind() == Kind.S)
                .thenComparingInt(Pair::second)
                .thenComparingInt(Pair::first));
    generators.stream().filter(g -> !g.isZero()).forEach(g -> add(g.in(ring)));
    if (lifted) {
      int rank = elements.stream().mapToInt(Poly::rank).max().orElse(0);
      for (int i = 0; i < rank; i++) {
        add(ring.basisVector(i).times(domain.characteristic()));
      }
    }
  }

  public BuchbergerTrace run() {
    int inputCount = elements.size();
    while (!pairs.isEmpty() && steps.size() < mostSteps) {
      Optional<Step> step = treat(pairs.element());
      if (step.isEmpty()) {
        break;
      }
      pairs.remove();
      steps.add(step.get());
      if (step.get().added() >= 0) {
        add(step.get().remainder());
      }
    }
    List<Poly> basis = pairs.isEmpty() ? reducedBasis() : List.of();
    return new BuchbergerTrace(
        ring, List.copyOf(elements), inputCount, List.copyOf(steps), pairs.size(), basis);
  }

  private void add(Poly element) {
    Monomial lead = element.leadingMonomial();
    for (int i = 0; i < elements.size(); i++) {
      Computation.checkpoint();
      Poly other = elements.get(i);
      if (other.leadingMonomial().component() == lead.component()) {
        Monomial lcm = lead.lcm(other.leadingMonomial());
        pairs.add(new Pair(Kind.S, i, elements.size(), lcm));
        if (!coefficientDivides(element, other) && !coefficientDivides(other, element)) {
          pairs.add(new Pair(Kind.GCD, i, elements.size(), lcm));
        }
      }
    }
    elements.add(element);
  }

  /** The step, or nothing if it is too long to write down. */
  private Optional<Step> treat(Pair pair) {
    Poly f = elements.get(pair.first());
    Poly g = elements.get(pair.second());
    List<Poly> scalars = pair.kind() == Kind.S ? cancelling(f, g) : bezout(f, g);
    Poly firstFactor = scalars.get(0).times(pair.lcm().dividedBy(f.leadingMonomial()));
    Poly secondFactor = scalars.get(1).times(pair.lcm().dividedBy(g.leadingMonomial()));
    Poly combination = firstFactor.times(f).plus(secondFactor.times(g));
    List<Reduction> reductions = new ArrayList<>();
    Poly rest = combination;
    for (Optional<Reduction> next = reduce(rest, 0, elements);
        next.isPresent();
        next = reduce(rest, 0, elements)) {
      reductions.add(next.get());
      rest = next.get().result();
      termsLeft -= length(rest);
      if (termsLeft < 0) {
        return Optional.empty();
      }
    }
    int added = rest.isZero() ? -1 : elements.size();
    return Optional.of(
        new Step(
            pair.kind(),
            pair.first(),
            pair.second(),
            firstFactor,
            secondFactor,
            combination,
            List.copyOf(reductions),
            rest,
            added));
  }

  private static long length(Poly poly) {
    long length = 0;
    for (int i = 0; i < poly.size(); i++) {
      length += 1 + poly.coefficient(i).bitLength() / Long.SIZE;
    }
    return length;
  }

  /** Constants s and t with s·LC(f) + t·LC(g) = 0. */
  private List<Poly> cancelling(Poly f, Poly g) {
    BigInteger a = f.leadingCoefficient();
    BigInteger b = g.leadingCoefficient();
    if (ring.coefficients().isField()) {
      return List.of(
          ring.constant(f.denominator()).dividedBy(a),
          ring.constant(g.denominator().negate()).dividedBy(b));
    }
    BigInteger lcm = a.multiply(b).abs().divide(a.gcd(b));
    return List.of(ring.constant(lcm.divide(a)), ring.constant(lcm.divide(b).negate()));
  }

  /** The smallest integers s and t with s·LC(f) + t·LC(g) = gcd(LC(f), LC(g)). */
  private List<Poly> bezout(Poly f, Poly g) {
    BigInteger gcd = f.leadingCoefficient().gcd(g.leadingCoefficient());
    BigInteger a = f.leadingCoefficient().divide(gcd);
    BigInteger b = g.leadingCoefficient().divide(gcd);
    BigInteger s = smallestRemainder(a.modInverse(b.abs()), b);
    return List.of(
        ring.constant(s), ring.constant(BigInteger.ONE.subtract(s.multiply(a)).divide(b)));
  }

  /** Makes the highest term smaller that the divisors can, looking from the given term down. */
  private Optional<Reduction> reduce(Poly poly, int firstTerm, List<Poly> divisors) {
    for (int term = firstTerm; term < poly.size(); term++) {
      Computation.checkpoint();
      int reducer = reducerOf(poly.monomial(term), poly.coefficient(term), divisors);
      if (reducer >= 0) {
        Poly divisor = divisors.get(reducer);
        Poly factor = quotient(poly.term(term), divisor);
        if (!factor.isZero()) {
          return Optional.of(new Reduction(reducer, factor, poly.minus(factor.times(divisor))));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The first divisor that cancels the term, or else the one with the smallest coefficient, or −1.
   */
  private int reducerOf(Monomial monomial, BigInteger coefficient, List<Poly> divisors) {
    int best = -1;
    for (int i = 0; i < divisors.size(); i++) {
      if (divisors.get(i).leadingMonomial().divides(monomial)) {
        BigInteger lead = divisors.get(i).leadingCoefficient().abs();
        if (divides(lead, coefficient)) {
          return i;
        }
        if (best < 0 || lead.compareTo(divisors.get(best).leadingCoefficient().abs()) < 0) {
          best = i;
        }
      }
    }
    return best;
  }

  private Poly quotient(Poly term, Poly divisor) {
    Monomial shift = term.leadingMonomial().dividedBy(divisor.leadingMonomial());
    BigInteger value = term.leadingCoefficient();
    BigInteger lead = divisor.leadingCoefficient();
    return ring.coefficients().isField()
        ? ring.term(value.multiply(divisor.denominator()), shift)
            .dividedBy(lead.multiply(term.denominator()))
        : ring.term(value.subtract(smallestRemainder(value, lead)).divide(lead), shift);
  }

  /** The remainder in (−|c|/2, |c|/2]. */
  private static BigInteger smallestRemainder(BigInteger value, BigInteger c) {
    BigInteger remainder = value.mod(c.abs());
    return remainder.shiftLeft(1).compareTo(c.abs()) > 0 ? remainder.subtract(c.abs()) : remainder;
  }

  private boolean coefficientDivides(Poly f, Poly g) {
    return divides(f.leadingCoefficient(), g.leadingCoefficient());
  }

  private boolean divides(BigInteger divisor, BigInteger value) {
    return ring.coefficients().isField() || value.remainder(divisor).signum() == 0;
  }

  /** Drops each element whose leading term another divides, and reduces the tails of the rest. */
  private List<Poly> reducedBasis() {
    List<Poly> minimal = new ArrayList<>();
    for (Poly element : elements.stream().map(this::normalized).sorted().toList()) {
      Monomial lead = element.leadingMonomial();
      if (minimal.stream()
          .noneMatch(
              kept -> kept.leadingMonomial().divides(lead) && coefficientDivides(kept, element))) {
        minimal.add(element);
      }
    }
    return minimal.stream().map(element -> withReducedTail(element, minimal)).toList();
  }

  private Poly normalized(Poly element) {
    if (ring.coefficients().isField()) {
      return element.primitive();
    }
    return element.leadingCoefficient().signum() < 0 ? element.negated() : element;
  }

  private Poly withReducedTail(Poly element, List<Poly> basis) {
    Poly rest = element;
    for (Optional<Reduction> next = reduce(rest, 1, basis);
        next.isPresent();
        next = reduce(rest, 1, basis)) {
      rest = next.get().result();
    }
    return normalized(rest);
  }
}
