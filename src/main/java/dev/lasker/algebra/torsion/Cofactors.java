package dev.lasker.algebra.torsion;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.groebner.buchberger.NormalForms.Multiple;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * A basis modulo n of forms over Z, up to some degree, whose elements know how they are made from
 * the forms. Each form is stacked above a basis vector of its own, which records its weight.
 */
final class Cofactors {
  /** A vector plus multiples of the basis elements. */
  record Candidate(Poly vector, List<Multiple> multiples) {}

  private static final int WORD_BITS = 48;

  private final List<Poly> forms;
  private final Ring integers;

  /** Modulo the largest power of n that is short, or modulo n. */
  private final Ring words;

  private final Ring stacked;
  private final int rank;

  /** The forms stand from this component on, and their weights below it. */
  private final int offset;

  private NormalForms division;

  /** By the same elements without their weights, which are far longer. */
  private NormalForms trial;

  private final Map<Ring, Combinations> combinations = new HashMap<>();
  private int completeDegree = -1;

  private final List<Poly> rows = new ArrayList<>();
  private Optional<DenseDegree> dense = Optional.empty();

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
    trial = new NormalForms(stacked, List.of(), offset + rank);
  }

  int room() {
    return offset - forms.size();
  }

  /** Builds the basis up to a degree. The reduced basis tells when each degree is complete. */
  void completeUpTo(int degree, Basis known) {
    while (completeDegree < degree) {
      int next = ++completeDegree;
      long count = known.elements().stream().filter(g -> g.degree() == next).count();
      List<Candidate> candidates = count == 0 ? List.of() : candidates(next);
      for (int i = 0; count > 0; i++) {
        Candidate candidate = candidates.get(i);
        Poly rest = trial.of(upperPart(candidate.vector), candidate.multiples);
        rest = rest.isZero() ? rest : remainder(candidate);
        if (hasUpperPart(rest)) {
          addRow(rest);
          count--;
        }
      }
    }
  }

  private Poly remainder(Candidate candidate) {
    return dense()
        .map(arrays -> arrays.remainder(candidate))
        .orElseGet(() -> division.of(candidate.vector, candidate.multiples));
  }

  /** The arrays for the highest degree so far, if they pay. */
  private Optional<DenseDegree> dense() {
    if (dense.filter(arrays -> arrays.degree() == completeDegree).isEmpty()) {
      dense = DenseDegree.of(completeDegree, stacked, offset, rank, forms, rows);
    }
    return dense;
  }

  /** The forms and S-vectors of a degree. Where it is complete they yield all new relations. */
  List<Candidate> candidates(int degree) {
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < forms.size(); i++) {
      if (forms.get(i).degree() == degree) {
        candidates.add(new Candidate(upper(forms.get(i)).plus(stacked.basisVector(i)), List.of()));
      }
    }
    for (SyzygyPairs.Pair pair : SyzygyPairs.pairs(trial.elements(), degree)) {
      Multiple first = new Multiple(BigInteger.ONE, pair.first(), pair.lcm());
      Multiple second = new Multiple(BigInteger.ONE.negate(), pair.second(), pair.lcm());
      candidates.add(new Candidate(stacked.zero(), List.of(first, second)));
    }
    return candidates;
  }

  /** A combination of candidates with small random weights. */
  Candidate mixture(List<Candidate> candidates, Random random) {
    PolyBuilder sum = new PolyBuilder(stacked);
    List<Multiple> multiples = new ArrayList<>();
    for (Candidate candidate : candidates) {
      BigInteger weight = BigInteger.valueOf(random.nextInt(-2, 2));
      if (stacked.coefficients().reduce(weight).signum() != 0) {
        sum.add(candidate.vector.times(weight));
        candidate.multiples.forEach(
            m -> multiples.add(new Multiple(m.factor().multiply(weight), m.element(), m.lead())));
      }
    }
    return new Candidate(sum.build(), multiples);
  }

  /** The number of terms without the weights, on average. */
  long meanLength(List<Candidate> candidates) {
    long terms = 0;
    for (Candidate candidate : candidates) {
      terms += candidate.vector.size();
      terms +=
          candidate.multiples.stream()
              .mapToLong(m -> trial.elements().get(m.element()).size())
              .sum();
    }
    return terms / Math.max(1, candidates.size());
  }

  /** The relation that a candidate of a complete degree gives. */
  Relation relation(Candidate candidate) {
    return new Relation(candidate);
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

    /** What it starts from, until the first step. Most relations never get a turn. */
    private Candidate candidate;

    /** The quotient itself, in place of all the above, for as long as it fits the dense arrays. */
    private long[] exact;

    private Relation(Candidate candidate) {
      this.candidate = candidate;
    }

    /** Whether it has become a form, or has turned out to be a relation over Z. */
    boolean hasEnded() {
      return ended;
    }

    /** Takes one step. If the quotient is no combination of the forms modulo n, it joins them. */
    Optional<Poly> step() {
      if (candidate != null && dense().filter(DenseDegree::fitsWords).isPresent()) {
        exact = dense.orElseThrow().quotient(candidate);
      } else if (candidate != null) {
        clearDigit(remainder(candidate).in(integers));
      } else if (exact != null && !dense.orElseThrow().fitsWords()) {
        start = dense.orElseThrow().poly(exact, integers);
        exact = null;
      }
      candidate = null;
      return exact != null ? stepIn(dense.orElseThrow()) : sparseStep();
    }

    private Optional<Poly> stepIn(DenseDegree arrays) {
      ended = Arrays.stream(exact).allMatch(value -> value == 0);
      return arrays
          .remainderOrDivide(exact)
          .map(rest -> joined(arrays.poly(exact, integers), rest));
    }

    private Optional<Poly> sparseStep() {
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
      return Optional.of(joined(quotient(), rest));
    }

    private Poly joined(Poly form, Poly remainder) {
      add(form, remainder);
      ended = true;
      return form;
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
    return combinations.computeIfAbsent(ring, same -> new Combinations(forms, offset, ring, rank));
  }

  private void add(Poly form, Poly remainder) {
    addRow(remainder.plus(stacked.basisVector(forms.size())));
    forms.add(form);
    combinations.values().forEach(sums -> sums.add(form));
  }

  private void addRow(Poly remainder) {
    ZeroDivisorFound.unlessLeadIsUnit(remainder);
    Poly row = remainder.monic();
    rows.add(row);
    division = division.with(row);
    trial = trial.with(upperPart(row));
  }

  private Poly upperPart(Poly vector) {
    return vector.filter(m -> m.component() >= offset);
  }

  private Poly upper(Poly vector) {
    return vector.map(stacked, m -> m.withComponent(m.component() + offset));
  }

  private boolean hasUpperPart(Poly vector) {
    return !vector.isZero() && vector.leadingMonomial().component() >= offset;
  }
}
