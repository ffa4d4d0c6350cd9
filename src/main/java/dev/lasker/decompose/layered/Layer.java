package dev.lasker.decompose.layered;

import dev.lasker.algebra.HilbertSeries;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Separators;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The components for the primes of U/N that have its full dimension.
 *
 * <p>The degree of U/N is the sum of what these primes contribute, and a {@link Thickening} never
 * shows more than its prime's share. So when the shares add up, no prime is missing and each
 * thickening is thick enough. No intersection or quotient is needed to know it.
 */
final class Layer {
  private final Submodule module;
  private final Submodule larger;
  private final Multiplicity total;
  private final Ring residues;
  private final List<Thickening> thickenings = new ArrayList<>();

  Layer(Submodule module, Submodule larger) {
    this.module = module;
    this.larger = larger;
    total = module.hilbertSeries().minus(larger.hilbertSeries()).multiplicity();
    Coefficients domain = module.ring().coefficients();
    residues =
        module
            .ring()
            .withCoefficients(
                domain.isField()
                    ? domain
                    : Coefficients.modulo(IntegerFactors.of(domain.characteristic()).firstKey()));
  }

  private int dimension() {
    return total.dimension();
  }

  /** Whether it is plain that U/N has no primes of lower dimension. */
  boolean isLast() {
    return dimension() == 0 || isCohenMacaulay();
  }

  /** With r relations among m generators, codimension r − m + 1 is the most (Buchsbaum and Rim). */
  private boolean isCohenMacaulay() {
    long relations = module.generators().stream().filter(vector -> !vector.isZero()).count();
    int codimension = module.ring().variableCount() - module.multiplicity().dimension();
    return codimension > 0 && codimension == relations - module.rank() + 1;
  }

  List<PrimaryPair> components() {
    Progress.current().stage("minimal primes");
    findPrimes();
    Progress.current().stage("primary components");
    // Powers of large primes are costly; the small ones often make up the deficit by themselves.
    thickenings.sort(Comparator.comparing(Thickening::primeDegree));
    int last = thickenings.size() - 1;
    boolean unmixed = larger.isWhole() && isLast() && (last == 0 || dimension() > 0);
    List<Supplier<PrimaryPair>> components = new ArrayList<>();
    for (Thickening thickening : thickenings) {
      if (unmixed && components.size() == last && (module.rank() > 1 || deficit().signum() > 0)) {
        BigInteger owed = deficit().add(thickening.share());
        components.add(() -> separated(last, owed));
        return Workers.map(components, Supplier::get);
      }
      thickening.complete(deficit());
      components.add(thickening::component);
    }
    requireNoDeficit(deficit());
    return Workers.map(components, Supplier::get);
  }

  /**
   * Where N has no other primes than this layer's, a separator cuts out a component. It must have
   * the degree that the other components leave, and no prime but its own.
   */
  private PrimaryPair separated(int index, BigInteger owed) {
    List<Ideal> primes = thickenings.stream().map(Thickening::prime).toList();
    Submodule component = module.saturateByProduct(new Separators(primes).factors(index));
    requireNoDeficit(owed.subtract(component.multiplicity().degreeInDimension(dimension())));
    requireNoDeficit(owed.mod(thickenings.get(index).primeDegree()));
    return new PrimaryPair(component, primes.get(index));
  }

  private static void requireNoDeficit(BigInteger deficit) {
    if (deficit.signum() != 0) {
      throw new IllegalStateException("the primes of a layer do not account for its degree");
    }
  }

  /** The part of the degree of U/N that the thickenings do not yet account for. */
  private BigInteger deficit() {
    return thickenings.stream().map(Thickening::share).reduce(total.degree(), BigInteger::subtract);
  }

  /**
   * Adding one generator of U at a time to N filters U/N by cyclic modules R/J. The primes of U/N
   * of the top dimension are the minimal primes of that dimension of the ideals J.
   */
  private void findPrimes() {
    Submodule below = module;
    for (Poly generator : larger.standardBasis().elements()) {
      if (deficit().signum() == 0 || degreeOf(below, larger).signum() == 0) {
        return;
      }
      if (!below.contains(generator)) {
        Submodule above = below.plus(List.of(generator));
        if (degreeOf(below, above).signum() != 0) {
          // An ideal's given generators show factors that its basis hides.
          Ideal cyclic =
              generator.isOne() && module.rank() == 1 ? module.asIdeal() : below.colon(generator);
          addPrimesOf(cyclic.in(residues));
        }
        below = above;
      }
    }
  }

  private BigInteger degreeOf(Submodule below, Submodule above) {
    HilbertSeries series = below.hilbertSeries().minus(above.hilbertSeries());
    return series.multiplicity().degreeInDimension(dimension());
  }

  private void addPrimesOf(Ideal ideal) {
    List<Ideal> known = thickenings.stream().map(Thickening::residuePrime).toList();
    BigInteger explained =
        known.stream()
            .filter(prime -> prime.contains(ideal))
            .map(prime -> prime.multiplicity().degree())
            .reduce(BigInteger.ZERO, BigInteger::add);
    if (explained.compareTo(ideal.multiplicity().degree()) < 0) {
      List<Ideal> fresh = new ArrayList<>(MinimalPrimes.ofTopDimension(ideal));
      fresh.removeAll(known);
      thickenings.addAll(Workers.map(fresh, prime -> new Thickening(module, larger, prime)));
    }
  }
}
