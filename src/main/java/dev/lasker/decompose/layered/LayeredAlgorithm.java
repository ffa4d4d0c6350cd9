package dev.lasker.decompose.layered;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Kernels;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.verify.Primariness;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The layered algorithm over a field or Z/p^e, after Kawazoe and Noro. It never makes a redundant
 * component: each round finds the components for the primes of U/N of the largest dimension, and
 * cuts U down by them.
 */
final class LayeredAlgorithm {
  private static final int FEW_VECTORS = 6;

  private LayeredAlgorithm() {}

  /** Primary modules that contain N and meet U in N, one for each associated prime of U/N. */
  static List<PrimaryPair> components(Task task) {
    List<PrimaryPair> pairs = new ArrayList<>();
    lastLayer(task, pairs).ifPresent(layer -> pairs.addAll(componentsOf(layer)));
    return pairs;
  }

  /** The associated primes of U/N. Components serve only to reach the next layer. */
  static List<Ideal> primes(Task task) {
    List<PrimaryPair> pairs = new ArrayList<>();
    Optional<Layer> last = lastLayer(task, pairs);
    List<Ideal> primes = new ArrayList<>(primesOf(pairs));
    last.ifPresent(layer -> primes.addAll(layer.primes()));
    return primes;
  }

  /** Whether M/N has exactly one associated prime, over a field. */
  static boolean isPrimary(Submodule module) {
    return isPrimary(module, module.ring().coefficients().characteristic());
  }

  /** The same over Z/p^e. It needs the first layer's primes, and no component. */
  static boolean isPrimary(Submodule module, BigInteger p) {
    if (module.isWhole()) {
      return false;
    }
    Task task = Task.whole(module, p);
    Layer layer = new Layer(task, task.larger(), List.of());
    List<Ideal> primes = layer.residuePrimes();
    return primes.size() == 1
        && (layer.isLast() || Primariness.holdsInFibre(module, primes.get(0)));
  }

  /**
   * Adds the components of layers to the list, until a layer is plainly the last or none is left.
   */
  private static Optional<Layer> lastLayer(Task task, List<PrimaryPair> pairs) {
    Submodule rest = task.larger();
    while (!task.module().contains(rest)) {
      Layer layer = new Layer(task, rest, primesOf(pairs));
      if (layer.isLast()) {
        return Optional.of(layer);
      }
      List<PrimaryPair> found = componentsOf(layer);
      pairs.addAll(found);
      Progress.current().stage("intersecting components");
      rest = cutDown(rest, found.stream().map(PrimaryPair::primary).toList(), task.module());
    }
    return Optional.empty();
  }

  /**
   * U cut by modules that contain N. Where one of them misses only a few generators of U, those are
   * replaced by their combinations that it holds, and no basis of U is needed.
   */
  private static Submodule cutDown(Submodule larger, List<Submodule> others, Submodule module) {
    Submodule rest = larger;
    List<Poly> vectors = outside(rest, module);
    for (Submodule other : others) {
      Map<Boolean, List<Poly>> held =
          vectors.stream().collect(Collectors.partitioningBy(other::contains));
      List<Poly> missed = held.get(false);
      if (missed.size() > FEW_VECTORS || missed.size() == vectors.size()) {
        boolean close = 2 * terms(rest) > terms(module) && !rest.isWhole();
        rest = close ? Kernels.intersectionAbove(module, rest, other) : rest.intersect(other);
        vectors = outside(rest, module);
      } else {
        vectors = new ArrayList<>(held.get(true));
        for (Poly weights : other.kernelOf(missed).generators()) {
          PolyBuilder sum = new PolyBuilder(module.ring());
          for (int i = 0; i < weights.rank(); i++) {
            sum.addProduct(weights.entry(i), missed.get(i));
          }
          vectors.add(module.normalForm(sum.build()));
        }
        vectors = vectors.stream().filter(vector -> !vector.isZero()).distinct().toList();
        rest = module.plus(vectors);
      }
    }
    return rest.reduced();
  }

  private static long terms(Submodule module) {
    return Sizes.terms(module.standardBasis().elements());
  }

  private static List<Poly> outside(Submodule larger, Submodule module) {
    return larger.generators().stream().filter(vector -> !module.contains(vector)).toList();
  }

  private static List<PrimaryPair> componentsOf(Layer layer) {
    List<PrimaryPair> found = layer.components();
    Progress.current().componentsFound(found.size());
    return found;
  }

  private static List<Ideal> primesOf(List<PrimaryPair> pairs) {
    return pairs.stream().map(PrimaryPair::prime).toList();
  }
}
