package dev.lasker.decompose.layered;

import java.util.ArrayList;
import java.util.List;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.control.Progress;
import dev.lasker.algebra.Submodule;


/**
 * The layered algorithm over a field or Z/p^e, after Kawazoe and Noro. It never makes a redundant
 * component: each round finds the components for the primes of U/N of the largest dimension, and
 * cuts U down by them.
 */
final class LayeredAlgorithm {
  private LayeredAlgorithm() {}

  /** Primary modules that contain N and meet U in N, one for each associated prime of U/N. */
  static List<PrimaryPair> decompose(Task task) {
    List<PrimaryPair> pairs = new ArrayList<>();
    Submodule rest = task.larger();
    while (!task.module().contains(rest)) {
      Layer layer = new Layer(task, rest, pairs.stream().map(PrimaryPair::prime).toList());
      List<PrimaryPair> found = layer.components();
      pairs.addAll(found);
      Progress.current().componentsFound(found.size());
      if (layer.isLast()) {
        break;
      }
      Progress.current().stage("intersecting components");
      for (PrimaryPair pair : found) {
        rest = rest.intersect(pair.primary());
      }
    }
    return pairs;
  }
}
