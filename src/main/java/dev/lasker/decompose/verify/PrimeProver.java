package dev.lasker.decompose.verify;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.decompose.PrimeEvidence;
import dev.lasker.decompose.PrimeEvidence.Pattern;
import dev.lasker.decompose.verify.patterns.DegreePattern;
import dev.lasker.decompose.verify.patterns.PadicProof;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Proves a proper ideal over Q or F_p prime, with no help from the packages {@code factor} and
 * {@code primes}. Chance affects only whether a proof is found.
 */
final class PrimeProver {
  /** How many sections are drawn over finite fields, and how many more in a persistent search. */
  private static final int SECTIONS = 12;

  private static final int MORE_SECTIONS = 240;

  /**
   * How many sections over Q a persistent search lifts. A quick one lifts one, of a small degree.
   */
  private static final int LIFTS = 8;

  private static final int QUICKLY_LIFTED_DEGREE = 32;

  private static final int FEW_VARIABLES = 10;

  /** Beyond this many points it pays to look for a projection with fewer. */
  private static final int FEW_POINTS = 120;

  private static final int FEW_POINTS_IF_DENSE = 500;
  private static final int MANY_TERMS = 5000;

  /** Over a field of this size most sections have distinct points. */
  private static final BigInteger AMPLE_FIELD = BigInteger.valueOf(16);

  private final Ideal ideal;
  private final BigInteger characteristic;
  private final Random random = new Random(0);

  PrimeProver(Ideal candidate) {
    ideal = essential(candidate);
    characteristic = ideal.ring().coefficients().characteristic();
  }

  /** A linear element of a reduced basis solves for a variable that occurs in no other. */
  private static Ideal essential(Ideal ideal) {
    List<Poly> curved =
        ideal.standardBasis().elements().stream().filter(element -> element.degree() > 1).toList();
    BitSet used = new BitSet();
    curved.forEach(element -> used.or(element.support()));
    int[] kept = used.stream().toArray();
    Ring ring =
        Ring.of(
            ideal.ring().coefficients(),
            used.stream().mapToObj(ideal.ring().variables()::get).toArray(String[]::new));
    List<Poly> basis = new ArrayList<>();
    for (Poly element : curved) {
      basis.add(
          element.map(ring, m -> Monomial.of(Arrays.stream(kept).map(m::exponent).toArray(), 0)));
    }
    return Submodule.ofBasis(ring, 1, Basis.trusted(ring, basis)).asIdeal();
  }

  BigInteger degree() {
    return ideal.multiplicity().degree();
  }

  /** Whether general sections have too many points to be examined. */
  boolean isOutOfReach() {
    return hasMorePointsThan(Projection.MOST_POINTS);
  }

  private boolean hasMorePointsThan(int limit) {
    if (degree().compareTo(BigInteger.valueOf(limit)) > 0) {
      return true;
    }
    int degree = degree().intValue();
    return !ideal.independentSet().isEmpty() && degree * ampleExtension(degree) > limit;
  }

  /** A search that finds most proofs, and soon gives up on an ideal that is not prime. */
  Optional<PrimeEvidence> quickProof() {
    return prove(false);
  }

  /** A search that is very unlikely to fail for a prime within reach. */
  Optional<PrimeEvidence> persistentProof() {
    return prove(true);
  }

  private Optional<PrimeEvidence> prove(boolean persistent) {
    if (ideal.isZero()) {
      return Optional.of(new PrimeEvidence.Linear());
    }
    if (isToric()) {
      return Optional.of(new PrimeEvidence.Toric());
    }
    // Oblique sections may all be reducible: over F_2, lines cut (xy)³ + xy + 1 into degrees 3 + 3.
    boolean many = hasMorePointsThan(hasDearProjections() ? FEW_POINTS_IF_DENSE : FEW_POINTS);
    if (persistent || many || hasCheapProjections()) {
      for (BitSet axes : Projection.promisingAxes(ideal)) {
        Optional<PrimeEvidence> proof =
            Projection.onto(ideal, axes).flatMap(p -> prove(p, persistent));
        if (proof.isPresent() || (many && !persistent)) {
          return proof;
        }
      }
    }
    return isOutOfReach()
        ? Optional.empty()
        : Projection.oblique(ideal).flatMap(projection -> prove(projection, persistent));
  }

  /** Over two or more parameters, a long basis becomes a far longer one. */
  private boolean hasDearProjections() {
    return ideal.multiplicity().dimension() > 1
        && Sizes.terms(ideal.standardBasis().elements()) > MANY_TERMS;
  }

  /** General sections would fill in a sparse ideal, and in few variables there are few axes. */
  private boolean hasCheapProjections() {
    return degree().intValue() > QUICKLY_LIFTED_DEGREE
        && ideal.ring().variableCount() <= FEW_VARIABLES
        && Unmixedness.isSparse(ideal);
  }

  private Optional<PrimeEvidence> prove(Projection projection, boolean persistent) {
    if (characteristic.signum() != 0) {
      return byPatterns(projection, persistent ? MORE_SECTIONS : SECTIONS);
    }
    boolean small = projection.degree() <= QUICKLY_LIFTED_DEGREE;
    // Finitely many points have the same patterns as before, and lifting them is never in vain.
    boolean finite = projection.parameters().isEmpty();
    int sections = small || !finite ? SECTIONS : persistent ? 0 : SECTIONS / 2;
    Optional<PrimeEvidence> proof = byPatterns(projection, sections);
    int lifts = persistent ? LIFTS : small ? 1 : 0;
    for (int i = 0; proof.isEmpty() && i < lifts; i++) {
      proof = byLifting(projection);
    }
    // Small sections are far cheaper than the refutation that would be sought next.
    return proof.isEmpty() && !persistent && !finite && projection.degree() <= FEW_POINTS
        ? byPatterns(projection, MORE_SECTIONS / 4)
        : proof;
  }

  private boolean isToric() {
    List<Poly> basis = ideal.standardBasis().elements();
    if (basis.stream().anyMatch(element -> element.size() != 2)) {
      return false;
    }
    int count = ideal.ring().variableCount();
    Ring integers = Ring.of(Coefficients.INTEGERS);
    List<Poly> differences = new ArrayList<>();
    for (Poly binomial : basis) {
      List<Poly> entries = new ArrayList<>();
      for (int v = 0; v < count; v++) {
        int difference = binomial.monomial(0).exponent(v) - binomial.monomial(1).exponent(v);
        entries.add(integers.constant(difference));
      }
      differences.add(integers.vector(entries));
    }
    // A lattice is saturated just if the coordinates of a basis span all integer vectors.
    List<Poly> lattice = Basis.of(integers, differences).elements();
    List<Poly> coordinates = new ArrayList<>();
    Poly variables = ideal.ring().one();
    for (int v = 0; v < count; v++) {
      int row = v;
      coordinates.add(integers.vector(lattice.stream().map(vector -> vector.entry(row)).toList()));
      variables = variables.times(ideal.ring().variable(v));
    }
    return Submodule.of(integers, lattice.size(), coordinates).isWhole()
        && ideal.contains(ideal.saturate(variables));
  }

  private Optional<PrimeEvidence> byPatterns(Projection projection, int sections) {
    int degree = projection.degree();
    List<Pattern> patterns = new ArrayList<>();
    boolean rational = characteristic.signum() == 0;
    BigInteger prime =
        rational ? BigInteger.valueOf(Math.max(2, degree)).nextProbablePrime() : characteristic;
    boolean finite = projection.parameters().isEmpty();
    int extension = 1;
    for (int drawn = 0; drawn < sections && !decide(patterns, degree); drawn++) {
      Computation.checkpoint();
      Optional<Pattern> pattern = pattern(projection, prime, extension);
      boolean informs =
          pattern.isPresent()
              && !sums(patterns, degree).equals(sums(patterns, degree).and(sums(pattern.get())));
      if (informs) {
        patterns.add(pattern.get());
      }
      if (rational) {
        prime = DegreePattern.primeAfter(prime, pattern.isPresent());
      } else if (finite && pattern.isPresent()) {
        break;
      } else if (!finite && !informs && drawn > 0) {
        // A tiny field has few sections, and a special ideal may spoil all of them.
        int ample = ampleExtension(degree);
        extension = drawn < SECTIONS / 2 || drawn % 2 == 0 ? ample : coprimeAbove(ample, degree);
        extension = degree * extension > Projection.MOST_POINTS ? ample : extension;
      }
    }
    return decide(patterns, degree)
        ? Optional.of(
            new PrimeEvidence.Patterns(degree, projection.over(), needed(patterns, degree)))
        : Optional.empty();
  }

  private Optional<Pattern> pattern(Projection projection, BigInteger prime, int extension) {
    if (projection.degree() * extension > Projection.MOST_POINTS) {
      return Optional.empty();
    }
    return projection
        .section(Coefficients.modulo(prime), extension, random)
        .flatMap(Section::pattern)
        .map(all -> new Pattern(prime, extension, all.stream().map(d -> d / extension).toList()));
  }

  private int ampleExtension(int degree) {
    int extension = 1;
    while (characteristic.signum() != 0
        && characteristic.pow(extension).compareTo(AMPLE_FIELD) < 0) {
      extension = coprimeAbove(extension, degree);
    }
    return extension;
  }

  /** A prime stays prime over an extension whose degree is coprime to its own. */
  private static int coprimeAbove(int extension, int degree) {
    int next = extension + 1;
    while (!BigInteger.valueOf(next).gcd(BigInteger.valueOf(degree)).equals(BigInteger.ONE)) {
      next++;
    }
    return next;
  }

  /** Whether only 0 and the whole degree are sums in every pattern. */
  private static boolean decide(List<Pattern> patterns, int degree) {
    return degree == 1 || sums(patterns, degree).bitCount() == 2;
  }

  /** The numbers up to the degree that are sums in every pattern, as the bits of an integer. */
  private static BigInteger sums(List<Pattern> patterns, int degree) {
    BigInteger all = BigInteger.TWO.shiftLeft(degree).subtract(BigInteger.ONE);
    return patterns.stream().map(PrimeProver::sums).reduce(all, BigInteger::and);
  }

  private static BigInteger sums(Pattern pattern) {
    BigInteger sums = BigInteger.ONE;
    for (int degree : pattern.degrees()) {
      sums = sums.or(sums.shiftLeft(degree));
    }
    return sums;
  }

  /** Without the patterns that later ones have made needless. */
  private static List<Pattern> needed(List<Pattern> patterns, int degree) {
    List<Pattern> needed = patterns;
    for (Pattern pattern : patterns) {
      List<Pattern> others = needed.stream().filter(other -> !other.equals(pattern)).toList();
      needed = decide(others, degree) ? others : needed;
    }
    return List.copyOf(needed);
  }

  /** By Hilbert's irreducibility theorem most sections of a prime over Q are fields. */
  private Optional<PrimeEvidence> byLifting(Projection projection) {
    return projection
        .section(Coefficients.RATIONALS, 1, random)
        .flatMap(Section::polynomial)
        .flatMap(PadicProof::of)
        .map(
            proof ->
                new PrimeEvidence.Lifted(
                    projection.degree(),
                    projection.over(),
                    new Pattern(proof.prime(), 1, proof.degrees()),
                    proof.precision()));
  }
}
