package dev.lasker.algebra.torsion;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A basis modulo n of forms over Z, up to some degree, whose elements know how they are made from
 * the forms. Each form is stacked above a basis vector of its own, which records its weight.
 */
final class Cofactors {
  private static final int WORD_BITS = 48;

  private final List<Poly> forms;
  private final Ring integers;

  /** Modulo the largest power of n that is short, or modulo n. */
  private final Ring words;

  private final Ring stacked;
  private final int rank;

  /** The forms stand from this component on, and their weights below it. */
  private final int offset;

  private final List<Poly> rows = new ArrayList<>();
  private NormalForms division;

  private final Map<Ring, Combinations> combinations = new HashMap<>();
  private int completeDegree = -1;

  /** So many further forms can be added. */
  Cofactors(List<Poly> forms, Ring modular, int rank, int room) {
    this.forms = new ArrayList<>(forms);
    this.rank = rank;
    integers = modular.withCoefficients(Coefficients.INTEGERS);
    BigInteger n = modular.coefficients().characteristic();
    BigInteger power = n;
    while (power.multiply(n).bitLength() <= WORD_BITS) {
      power = power.multiply(n);
    }
    words = modular.withCoefficients(Coefficients.modulo(power));
    offset = forms.size() + room;
    stacked = modular.withOrdering(Ordering.upperComponents(offset).then(modular.ordering()));
    division = new NormalForms(stacked, List.of(), offset + rank);
  }

  int room() {
    return offset - forms.size();
  }

  /** Builds the basis up to a degree. The reduced basis tells when each degree is complete. */
  void completeUpTo(int degree, Basis known) {
    while (completeDegree < degree) {
      int next = ++completeDegree;
      long count = known.elements().stream().filter(g -> g.degree() == next).count();
      if (count > 0) {
        LinearSpan span = new LinearSpan();
        List<Supplier<Poly>> candidates = candidates(next);
        for (int i = 0; span.dimension() < count; i++) {
          Poly rest = span.reduce(division.of(candidates.get(i).get()));
          if (hasUpperPart(rest)) {
            ZeroDivisorFound.unlessLeadIsUnit(rest);
            span.add(rest);
            rows.add(rest.monic());
          }
        }
        division = new NormalForms(stacked, List.copyOf(rows), offset + rank);
      }
    }
  }

  /** The forms and S-vectors of a degree. Where it is complete they yield all new relations. */
  List<Supplier<Poly>> candidates(int degree) {
    List<Supplier<Poly>> candidates = new ArrayList<>();
    IntStream.range(0, forms.size())
        .filter(i -> forms.get(i).degree() == degree)
        .forEach(i -> candidates.add(() -> upper(forms.get(i)).plus(stacked.basisVector(i))));
    candidates.addAll(
        SyzygyPairs.ofDegree(rows.stream().filter(g -> g.degree() < degree).toList(), degree));
    return candidates;
  }

  /** The relation that a candidate of a complete degree gives. */
  Relation relation(Poly candidate) {
    return new Relation(division.of(candidate).in(integers));
  }

  /**
   * A combination of the forms, divided by n as often as possible. Each step clears one more n-adic
   * digit, as in Dixon's lifting. Digits are read modulo a power of n that fits a word, so the long
   * exact sum is needed only now and then.
   */
  final class Relation {
    /** The sum of this and the forms with their weights is a multiple of the divisor. */
    private Poly start = integers.zero();

    private Poly weights = integers.zero();
    private BigInteger divisor = BigInteger.ONE;
    private Poly image = words.zero();
    private boolean ended;

    private Relation(Poly weights) {
      clearDigit(weights);
    }

    /** Whether it has become a form, or has turned out to be a relation over Z. */
    boolean hasEnded() {
      return ended;
    }

    /** Takes one step. If the quotient is no combination of the forms modulo n, it joins them. */
    Optional<Poly> step() {
      if (image.isZero()) {
        start = quotient();
        weights = integers.zero();
        divisor = BigInteger.ONE;
        image = start.in(words);
        ended = start.isZero();
      }
      Poly rest = division.of(upper(image.in(integers).dividedBy(divisor)));
      if (!hasUpperPart(rest)) {
        clearDigit(rest.in(integers).times(divisor));
        return Optional.empty();
      }
      ZeroDivisorFound.unlessLeadIsUnit(rest);
      Poly form = quotient();
      add(form, rest);
      ended = true;
      return Optional.of(form);
    }

    private void clearDigit(Poly more) {
      weights = weights.plus(more);
      divisor = divisor.multiply(stacked.coefficients().characteristic());
      image =
          divisor.equals(words.coefficients().characteristic())
              ? words.zero()
              : combinationsIn(words).plus(image, more);
    }

    private Poly quotient() {
      return combinationsIn(integers).plus(start, weights).dividedBy(divisor);
    }
  }

  private Combinations combinationsIn(Ring ring) {
    return combinations.computeIfAbsent(ring, same -> new Combinations(forms, ring, rank));
  }

  private void add(Poly form, Poly remainder) {
    rows.add(remainder.plus(stacked.basisVector(forms.size())).monic());
    forms.add(form);
    combinations.clear();
    division = new NormalForms(stacked, List.copyOf(rows), offset + rank);
  }

  private Poly upper(Poly vector) {
    return vector.in(stacked).shifted(offset);
  }

  private boolean hasUpperPart(Poly vector) {
    return !vector.isZero() && vector.leadingMonomial().component() >= offset;
  }
}
