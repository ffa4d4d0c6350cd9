package dev.lasker.decompose.verify;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.ParametricBasis;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.verify.patterns.DegreePattern;
import dev.lasker.decompose.verify.patterns.ResiduePoly;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * A family of linear sections of an unmixed ideal, with the number of points in a general one.
 *
 * <p>That degree is the sum of a share for each component, times its multiplicity, and no component
 * has more points in a finite section than its share. So where a section has the full number of
 * distinct points, the ideal is radical and each share is a sum of degrees of points. The same goes
 * for an ideal over Q and its sections modulo a prime, if no leading coefficient vanishes there.
 *
 * @param parameters the variables that a section fixes, or makes functions of the others
 * @param isOblique whether they are functions; the degree is then that of Bézout's theorem
 * @param leadingCoefficients of the equations, over K(u) if the sections are not oblique
 */
record Projection(
    BitSet parameters,
    boolean isOblique,
    int degree,
    List<Poly> equations,
    List<Poly> leadingCoefficients) {

  /** The most points of a section, counted over the prime field. The work is cubic in them. */
  static final int MOST_POINTS = 1200;

  private static final int AXES_TRIED = 3;

  /** General linear sections. There are none if the ideal turns out not to be prime. */
  static Optional<Projection> oblique(Ideal ideal) {
    BitSet parameters = ideal.independentSet();
    if (!Unmixedness.isProved(ideal, ideal.ring().coefficients().characteristic(), parameters)) {
      return Optional.empty();
    }
    List<Poly> basis = ideal.standardBasis().elements();
    return Optional.of(
        new Projection(
            parameters,
            true,
            ideal.multiplicity().degree().intValueExact(),
            basis,
            basis.stream().map(g -> g.ring().constant(g.leadingCoefficient())).toList()));
  }

  /** The fibres over some variables. There are none unless every component covers their space. */
  static Optional<Projection> onto(Ideal ideal, BitSet parameters) {
    Ring ring = ideal.ring();
    Basis block = ideal.basis(Ordering.over(parameters, ring.variableCount()));
    ParametricBasis basis = ParametricBasis.of(block, parameters);
    List<Poly> leads =
        basis.members().stream().map(member -> ring.term(BigInteger.ONE, member.lead())).toList();
    Multiplicity fibre = Ideal.of(ring, leads).multiplicity();
    if (fibre.dimension() != parameters.cardinality()
        || fibre.degree().compareTo(BigInteger.valueOf(MOST_POINTS)) > 0
        || !isFiniteAlmostEverywhere(ideal, block, parameters)
        || !Unmixedness.isProved(ideal, ring.coefficients().characteristic(), parameters)) {
      return Optional.empty();
    }
    return Optional.of(
        new Projection(
            parameters,
            false,
            fibre.degree().intValue(),
            basis.vectors(),
            basis.leadingCoefficients()));
  }

  /**
   * Whether the components with the dimension of the parameters' space cover it. A basis element
   * that leads with c(u) times a power of a variable makes that variable integral wherever c does
   * not vanish, so it is enough that no such component lies in c = 0.
   */
  private static boolean isFiniteAlmostEverywhere(Ideal ideal, Basis block, BitSet parameters) {
    Map<Integer, Poly> simplest = new TreeMap<>();
    for (Poly element : block.elements()) {
      BitSet variables = element.term(0).support();
      variables.andNot(parameters);
      if (variables.cardinality() == 1) {
        simplest.merge(
            variables.nextSetBit(0),
            Polys.leadingCoefficientOver(element, parameters),
            BinaryOperator.minBy(Comparator.comparingInt(Poly::degree)));
      }
    }
    return simplest.values().stream()
        .distinct()
        .allMatch(
            c -> ideal.plus(List.of(c)).multiplicity().dimension() < parameters.cardinality());
  }

  /** Sets of variables over which a random fibre has at most half the degree, the best first. */
  static List<BitSet> promisingAxes(Ideal ideal) {
    record Trial(BitSet parameters, Multiplicity fibre) {}
    Ideal image =
        ideal.ring().coefficients().isModular()
            ? ideal
            : Unmixedness.goodReduction(ideal).asIdeal();
    Coefficients field = image.ring().coefficients();
    List<Poly> basis = image.standardBasis().elements();
    int extension = Math.max(1, Byte.SIZE / (field.characteristic().bitLength() - 1));
    Random random = new Random(0);
    List<Trial> trials = new ArrayList<>();
    for (BitSet parameters : neighbours(ideal.independentSet(), ideal.ring().variableCount())) {
      Draw draw = new Draw(image.ring(), field, extension, random);
      trials.add(new Trial(parameters, draw.space(parameters, false).cut(basis, 1).multiplicity()));
    }
    BigInteger most =
        ideal.multiplicity().degree().shiftRight(1).multiply(BigInteger.valueOf(extension));
    return trials.stream()
        .filter(trial -> trial.fibre.dimension() == 0 && trial.fibre.degree().compareTo(most) <= 0)
        .sorted(Comparator.comparing(trial -> trial.fibre.degree()))
        .limit(AXES_TRIED)
        .map(Trial::parameters)
        .toList();
  }

  /** The set, and those that differ from it by one exchange. */
  private static List<BitSet> neighbours(BitSet set, int count) {
    List<BitSet> sets = new ArrayList<>(List.of(set));
    for (int leaving : set.stream().toArray()) {
      for (int entering = 0; entering < count; entering++) {
        if (!set.get(entering)) {
          BitSet neighbour = (BitSet) set.clone();
          neighbour.clear(leaving);
          neighbour.set(entering);
          sets.add(neighbour);
        }
      }
    }
    return sets;
  }

  /** The names of the variables that the sections fix. */
  List<String> over() {
    List<String> names = equations.get(0).ring().variables();
    return isOblique ? List.of() : parameters.stream().mapToObj(names::get).toList();
  }

  /**
   * A random section over Q, or over the extension of F_p of the given degree. There is none if the
   * draw lost a leading term, or gave another number of points, counted with multiplicity.
   */
  Optional<Section> section(Coefficients field, int extension, Random random) {
    Draw draw = new Draw(equations.get(0).ring(), field, extension, random);
    LinearSpace space = draw.space(parameters, isOblique);
    if (leadingCoefficients.stream().map(space::restricted).anyMatch(Poly::isZero)) {
      return Optional.empty();
    }
    Ideal points = space.cut(equations, 1).asIdeal();
    int count = degree * extension;
    return points.multiplicity().equals(new Multiplicity(0, BigInteger.valueOf(count)))
        ? Optional.of(new Section(points, count, draw.others(parameters), draw, random))
        : Optional.empty();
  }

  /** Random constants. One more variable, at the end, generates their field. */
  private static final class Draw implements Supplier<Poly> {
    /** Values over Q are small, for the sake of the basis, but seldom special. */
    private static final int LARGEST_RATIONAL = 40;

    private final Ring ring;
    private final Poly generator;
    private final int extension;
    private final Random random;

    Draw(Ring original, Coefficients field, int extension, Random random) {
      this.ring = original.extended(1).withCoefficients(field);
      this.generator = ring.variable(original.variableCount());
      this.extension = extension;
      this.random = random;
    }

    @Override
    public Poly get() {
      BigInteger p = ring.coefficients().characteristic();
      return p.signum() == 0
          ? ring.constant(random.nextInt(-LARGEST_RATIONAL, LARGEST_RATIONAL + 1))
          : inGenerator(ResiduePoly.of(p, extension - 1, i -> DegreePattern.below(p, random)));
    }

    LinearSpace space(BitSet parameters, boolean isOblique) {
      BigInteger p = ring.coefficients().characteristic();
      Poly equation =
          extension == 1 ? generator : inGenerator(DegreePattern.irreducible(p, extension, random));
      BitSet moving = isOblique ? others(parameters) : new BitSet();
      return new LinearSpace(Basis.of(ring, List.of(equation)), parameters, moving, this, this);
    }

    BitSet others(BitSet parameters) {
      BitSet others = (BitSet) parameters.clone();
      others.flip(0, ring.variableCount() - 1);
      return others;
    }

    private Poly inGenerator(ResiduePoly poly) {
      Poly sum = ring.zero();
      for (int i = poly.degree(); i >= 0; i--) {
        sum = sum.times(generator).plus(ring.constant(poly.coefficient(i)));
      }
      return sum;
    }
  }
}
