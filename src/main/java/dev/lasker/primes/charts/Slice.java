package dev.lasker.primes.charts;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sets a variable x of weight 1 to 1, in an ideal that is homogeneous for some integer weights.
 * Where x does not vanish, R/I is a ring of Laurent polynomials in x over this slice.
 */
public final class Slice implements Chart {
  private final Ring ring;
  private final int variable;
  private final long[] weights;
  private final Subring subring;
  private final Ideal ideal;
  private final List<Poly> nonzero;

  private Slice(Ideal original, int variable, long[] weights, List<Poly> nonzero) {
    this.ring = original.ring();
    this.variable = variable;
    this.weights = weights;
    BitSet others = new BitSet();
    others.set(0, ring.variableCount());
    others.clear(variable);
    subring = new Subring(ring, others);
    ideal = Ideal.of(subring.ring(), subring.restrict(original.generators()));
    this.nonzero = subring.restrict(nonzero.stream().filter(this::isHomogeneous).toList());
  }

  /**
   * The chart, if some grading gives a variable the weight 1. No variable may lie in the ideal. One
   * that is known not to vanish is preferred, and else one that occurs often.
   */
  public static Optional<Chart> of(Ideal ideal, List<Poly> nonzero) {
    Ring ring = ideal.ring();
    List<Poly> basis = ideal.standardBasis().elements();
    List<Integer> variables =
        IntStream.range(0, ring.variableCount())
            .boxed()
            .sorted(
                Comparator.comparing((Integer v) -> nonzero.contains(ring.variable(v)))
                    .thenComparing(v -> occurrences(ideal.generators(), v))
                    .thenComparing(Comparator.naturalOrder())
                    .reversed())
            .toList();
    if (basis.stream().allMatch(Poly::isHomogeneous)) {
      long[] ones = new long[ring.variableCount()];
      Arrays.fill(ones, 1);
      return Optional.of(new Slice(ideal, variables.get(0), ones, nonzero));
    }
    return ExponentLattice.ofDifferences(ring, basis)
        .flatMap(
            lattice ->
                variables.stream()
                    .flatMap(
                        v ->
                            lattice.gradingWithUnit(v).stream()
                                .<Chart>map(weights -> new Slice(ideal, v, weights, nonzero)))
                    .findFirst());
  }

  private static int occurrences(List<Poly> polys, int variable) {
    return polys.stream().mapToInt(g -> g.filter(m -> m.exponent(variable) > 0).size()).sum();
  }

  private long weight(Monomial monomial) {
    long sum = 0;
    for (int v = 0; v < weights.length; v++) {
      sum = Math.addExact(sum, Math.multiplyExact(weights[v], monomial.exponent(v)));
    }
    return sum;
  }

  private boolean isHomogeneous(Poly poly) {
    return IntStream.range(0, poly.size())
            .mapToLong(i -> weight(poly.monomial(i)))
            .distinct()
            .count()
        == 1;
  }

  private Poly homogenized(Poly poly) {
    long top =
        IntStream.range(0, poly.size()).mapToLong(i -> weight(poly.monomial(i))).max().orElse(0);
    return poly.map(
        ring,
        m -> m.withExponent(variable, (int) Math.min(top - weight(m), Monomial.MAX_DEGREE + 1)));
  }

  @Override
  public Ideal ideal() {
    return ideal;
  }

  @Override
  public List<Poly> nonzero() {
    return nonzero;
  }

  @Override
  public List<Poly> denominators() {
    return List.of(ring.variable(variable));
  }

  @Override
  public int lostDimensions() {
    return 1;
  }

  @Override
  public Ideal lift(Ideal prime, Ideal original) {
    List<Poly> forms = subring.embedBasis(prime).stream().map(this::homogenized).toList();
    // The forms of a basis that goes by degree generate the homogenisation as they are.
    return Arrays.stream(weights).allMatch(weight -> weight == 1)
        ? Ideal.of(ring, forms)
        : original.plus(forms).saturate(ring.variable(variable));
  }
}
