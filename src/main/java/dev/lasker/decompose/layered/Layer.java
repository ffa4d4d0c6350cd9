package dev.lasker.decompose.layered;

import dev.lasker.algebra.BuchsbaumRim;
import dev.lasker.algebra.HilbertSeries;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Allowance;
import dev.lasker.control.Alternation;
import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Separators;
import dev.lasker.poly.Poly;
import dev.lasker.primes.MinimalPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The components for the primes of U/N that have its full dimension.
 *
 * <p>The degree of U/N is the sum of what these primes contribute, and a {@link Thickening} never
 * shows more than its prime's share. So when the shares add up, no prime is missing and each
 * thickening is thick enough. No intersection or quotient is needed to know it.
 */
final class Layer {
  /** A prime of higher degree has a long basis, whose multiples are dear to add to a module. */
  private static final BigInteger SMALL_DEGREE = BigInteger.valueOf(6);

  private static final BigInteger MANY_PRIMES = BigInteger.valueOf(10);

  private static final BigInteger HIGH_DEGREE = BigInteger.valueOf(24);

  private static final long CHECKPOINTS_OF_AN_AUDIT = 20_000;

  private final Task task;
  private final Submodule module;
  private final Submodule larger;
  private final List<Ideal> earlierPrimes;
  private final Multiplicity total;
  private final List<Thickening> thickenings = new ArrayList<>();
  private final CyclicPieces pieces;

  /** The larger module is what the components of the earlier primes have left of the task's. */
  Layer(Task task, Submodule larger, List<Ideal> earlierPrimes) {
    this.task = task;
    this.module = task.module();
    this.larger = larger;
    this.earlierPrimes = earlierPrimes;
    total = module.hilbertSeries().minus(larger.hilbertSeries()).multiplicity();
    pieces = new CyclicPieces(total.degree());
  }

  private int dimension() {
    return total.dimension();
  }

  /** Whether it is plain that U/N has no primes of lower dimension. */
  boolean isLast() {
    return dimension() <= Math.max(0, task.lowestDimension())
        || BuchsbaumRim.showsCohenMacaulay(module);
  }

  /** The primes, over the task's coefficients. */
  List<Ideal> primes() {
    return thickenings().stream().map(Thickening::prime).toList();
  }

  List<Ideal> residuePrimes() {
    return thickenings().stream().map(Thickening::residuePrime).toList();
  }

  private List<Thickening> thickenings() {
    if (thickenings.isEmpty()) {
      Progress.current().stage("minimal primes");
      primesFromMinors().ifPresentOrElse(this::addPrimesOfMinors, this::findPrimes);
    }
    return thickenings;
  }

  List<PrimaryPair> components() {
    startSmall(thickenings());
    Progress.current().stage("primary components");
    boolean unmixedIdeal = module.rank() == 1 && larger.isWhole() && isLast() && dimension() > 0;
    if (!unmixedIdeal || thickenings.size() == 1 || deficit().signum() == 0) {
      return thickened();
    }
    List<PrimaryPair> pairs = Alternation.first(this::thickened, this::allSeparated);
    Audit.check(
        "separators cut out the same components",
        () ->
            new Computation()
                .run(() -> Allowance.within(CHECKPOINTS_OF_AN_AUDIT, this::allSeparated))
                .map(pairs::containsAll)
                .orElse(true));
    return pairs;
  }

  /** Where N has no other primes than this layer's, each component is a saturation of N. */
  private List<PrimaryPair> allSeparated() {
    List<Ideal> primes = primes();
    Separators separators = new Separators(primes);
    List<PrimaryPair> pairs =
        Workers.map(
            IntStream.range(0, primes.size()).boxed().toList(),
            i -> new PrimaryPair(module.saturateByProduct(separators.factors(i)), primes.get(i)));
    requireNoDeficit(
        pairs.stream()
            .map(pair -> pair.primary().multiplicity().degree())
            .reduce(total.degree(), BigInteger::subtract));
    return pairs;
  }

  private List<PrimaryPair> thickened() {
    // Powers of large primes are costly; the small ones often make up the deficit by themselves.
    thickenings.sort(Comparator.comparing(Thickening::primeDegree));
    if (!larger.isWhole() && pieces.areComplete()) {
      // Each share is known, so no prime need wait for another.
      BigInteger deficit = deficit();
      Workers.map(
          thickenings.stream().filter(each -> !isLarge(each)).toList(),
          each -> each.complete(deficit, pieces));
    }
    List<Supplier<PrimaryPair>> components = new ArrayList<>();
    for (Thickening thickening : thickenings) {
      boolean last = components.size() == thickenings.size() - 1;
      Optional<List<Poly>> beyond =
          last && isBetterSeparated(thickening)
              ? task.separatorOfQuotient(thickening.residuePrime())
              : Optional.empty();
      if (beyond.isPresent()) {
        BigInteger owed = deficit().add(thickening.share());
        components.add(() -> separated(thickening, beyond.get(), owed));
        return Workers.map(components, Supplier::get);
      }
      thickening.start();
      thickening.complete(deficit(), pieces);
      if (thickening.share().signum() == 0) {
        throw new IllegalStateException("a prime of a layer has no share in its degree");
      }
      components.add(thickening::component);
    }
    requireNoDeficit(deficit());
    return Workers.map(components, Supplier::get);
  }

  private void startSmall(List<Thickening> all) {
    Workers.map(all.stream().filter(each -> !isLarge(each)).toList(), Thickening::start);
  }

  private boolean isLarge(Thickening thickening) {
    return module.rank() > 1 && thickening.primeDegree().compareTo(SMALL_DEGREE) > 0;
  }

  /**
   * At the expected dimension, M/N is Cohen–Macaulay away from the primes that a separator removes.
   */
  private boolean separationSuffices() {
    return isLast() || dimension() == task.expectedDimension();
  }

  /** For the largest prime, removing the other components beats adding powers of its own. */
  private boolean isBetterSeparated(Thickening largest) {
    if (earlierPrimes.stream().anyMatch(largest.prime()::contains)) {
      return false;
    }
    if (!task.larger().isWhole()) {
      return isLarge(largest) && separationSuffices() && dimension() > 0;
    }
    boolean unmixed = larger.isWhole() && isLast() && (thickenings.size() == 1 || dimension() > 0);
    // Among many primes of about one size, each other prime would cost a saturation.
    boolean dominant = largest.primeDegree().multiply(MANY_PRIMES).compareTo(total.degree()) > 0;
    return isLarge(largest)
        || (unmixed && (module.rank() > 1 || (dominant && deficit().signum() > 0)));
  }

  /**
   * The component of an isolated prime, from N without the components of all other known primes. It
   * must have the degree that the other primes of this layer leave.
   *
   * @param beyond factors that remove the primes of M/N which are not the task's
   */
  private PrimaryPair separated(Thickening thickening, List<Poly> beyond, BigInteger owed) {
    List<Ideal> primes = new ArrayList<>(earlierPrimes);
    thickenings.forEach(other -> primes.add(other.prime()));
    Submodule rest =
        module
            .saturateByProduct(new Separators(primes).factors(primes.size() - 1))
            .saturateByProduct(beyond);
    requireNoDeficit(owed.subtract(rest.multiplicity().degreeInDimension(dimension())));
    requireNoDeficit(owed.mod(thickening.primeDegree()));
    if (separationSuffices()) {
      Audit.check(
          "no prime of the layer is missing", () -> rest.saturate(thickening.prime()).isWhole());
      return new PrimaryPair(rest, thickening.prime());
    }
    Submodule free = Submodule.free(module.ring(), module.rank());
    Thickening own = new Thickening(task.withModule(rest), free, thickening.residuePrime());
    own.start();
    own.complete(owed.subtract(own.share()), new CyclicPieces(owed));
    requireNoDeficit(owed.subtract(own.share()));
    return own.component();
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

  private void addPrimesOfMinors(Ideal minors) {
    List<Ideal> parts = Relations.apart(minors);
    // Maximal minors of the largest possible height are unmixed (Eagon and Northcott).
    boolean unmixed =
        parts.size() == 1 && larger.isWhole() && BuchsbaumRim.showsCohenMacaulay(module);
    if (unmixed && minors.generators().size() > 1) {
      parts = List.of(task.relations().perfectMinors());
    }
    for (Ideal part : parts) {
      if (deficit().signum() != 0 && part.multiplicity().dimension() == dimension()) {
        addPrimesOf(part, unmixed);
      }
    }
  }

  private Optional<Ideal> primesFromMinors() {
    if (!task.larger().isWhole()) {
      return Optional.empty();
    }
    int height = module.ring().variableCount() - dimension();
    if (module.ring().coefficients().isField()) {
      return task.relations().primesOfHeight(height, Task.matrixRank(module), larger.isWhole());
    }
    // Over Z/p^e the minors modulo p show the support, but no embedded prime.
    return larger.isWhole()
        ? task.relations().primesOfHeight(height, module.rank(), true)
        : Optional.empty();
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
          pieces.add(generator, cyclic, addPrimesOf(cyclic.in(task.residueRing()), false));
          if (degreeOf(above, larger).signum() != 0) {
            // Their shares may show that the other generators hold no further prime.
            startSmall(thickenings);
          }
        }
        below = above;
      }
    }
  }

  private BigInteger degreeOf(Submodule below, Submodule above) {
    HilbertSeries series = below.hilbertSeries().minus(above.hilbertSeries());
    return series.multiplicity().degreeInDimension(dimension());
  }

  /**
   * The primes of full dimension of an ideal whose associated primes are among those of M/N. If the
   * layer has the height r − m + 1, then M/N is Cohen–Macaulay away from the earlier primes.
   */
  private List<Ideal> topPrimes(Ideal ideal) {
    boolean mostlyUnmixed =
        module.ring().coefficients().isField()
            && task.larger().isWhole()
            && module.rank() > 1
            && dimension() > 0
            && BuchsbaumRim.isExpected(module, dimension())
            && earlierPrimes.stream().noneMatch(Ideal::isZero);
    if (!mostlyUnmixed || ideal.multiplicity().degree().compareTo(HIGH_DEGREE) <= 0) {
      return MinimalPrimes.ofTopDimension(ideal);
    }
    List<Poly> exceptions = new ArrayList<>();
    for (Ideal earlier : earlierPrimes) {
      if (exceptions.stream().noneMatch(earlier::contains)) {
        exceptions.add(earlier.standardBasis().elements().get(0));
      }
    }
    return MinimalPrimes.ofUnmixedAwayFrom(ideal, exceptions);
  }

  /** Returns all primes of the ideal that have its dimension, new or not. */
  private List<Ideal> addPrimesOf(Ideal ideal, boolean unmixed) {
    List<Ideal> known = thickenings.stream().map(Thickening::residuePrime).toList();
    List<Ideal> above = known.stream().filter(prime -> prime.contains(ideal)).toList();
    BigInteger explained =
        above.stream()
            .map(prime -> prime.multiplicity().degree())
            .reduce(BigInteger.ZERO, BigInteger::add);
    if (explained.compareTo(ideal.multiplicity().degree()) < 0) {
      above = unmixed ? MinimalPrimes.ofUnmixed(ideal) : topPrimes(ideal);
      List<Ideal> fresh = new ArrayList<>(above);
      fresh.removeAll(known);
      fresh.forEach(prime -> thickenings.add(new Thickening(task, larger, prime)));
    }
    return above;
  }
}
