package dev.lasker.homology;

import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.homology.schreyer.SchreyerResolution;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses how a module is resolved.
 *
 * <p>Schreyer's method is fast and always ends, but it starts from a Gröbner basis. Cancelling
 * undoes that only if the module is graded and the leading coefficients are units. Elsewhere,
 * syzygies of few generators give smaller maps, but need not end.
 */
final class Resolver {
  private static final int LARGEST_AUDITED = 30;

  private Resolver() {}

  static Resolution resolve(PresentedModule module, int length) {
    BaseRing ring = module.ring();
    if (suitsSchreyer(module)) {
      return bySchreyer(module, length);
    }
    if (!Resolution.alwaysEnds(ring) || length < Resolution.longest(ring)) {
      return bySyzygies(module, length);
    }
    Resolution tried = bySyzygies(module, Resolution.longest(ring) + 1);
    return tried.length() <= Resolution.longest(ring)
        ? tried
        : bySchreyer(module.pruned(), module, length);
  }

  /** Whether a shorter resolution is always the beginning of a longer one. */
  static boolean startsAlikeAtAnyLength(PresentedModule module) {
    return !Resolution.alwaysEnds(module.ring()) || suitsSchreyer(module);
  }

  private static boolean suitsSchreyer(PresentedModule module) {
    if (!Resolution.alwaysEnds(module.ring()) || module.degrees().isEmpty()) {
      return false;
    }
    if (module.ring().coefficients().isField()) {
      return true;
    }
    List<Poly> basis = module.gradedRelations().covering().standardBasis().elements();
    return basis.stream().allMatch(g -> g.size() == 1)
        || basis.stream()
            .allMatch(g -> g.isConstant() || g.leadingCoefficient().equals(BigInteger.ONE));
  }

  static Resolution bySchreyer(PresentedModule module, int length) {
    return bySchreyer(module, module, length);
  }

  private static Resolution bySchreyer(PresentedModule start, PresentedModule module, int length) {
    Grading grading = new Grading(module.ring());
    SchreyerResolution<?> found =
        SchreyerResolution.of(start.gradedRelations(), start.degrees(), grading::degree, length);
    List<List<Long>> bases = new ArrayList<>(List.of(found.degrees(0)));
    while (bases.size() <= length
        && !bases.get(0).isEmpty()
        && !found.degrees(bases.size()).isEmpty()) {
      bases.add(found.degrees(bases.size()));
    }
    Audit.check(
        "the lifted syzygies form a complex",
        () ->
            IntStream.range(2, bases.size())
                .filter(i -> bases.get(i - 1).size() <= LARGEST_AUDITED)
                .allMatch(i -> found.map(i - 1).times(found.map(i)).columnModule().isZero()));
    return Resolution.of(module, start.degrees().isPresent(), bases, length, found::map);
  }

  static Resolution bySyzygies(PresentedModule module, int length) {
    BaseRing ring = module.ring();
    Grading grading = new Grading(ring);
    PresentedModule start = module.pruned();
    Optional<List<Long>> shifts = start.degrees();
    List<List<Long>> bases = new ArrayList<>();
    bases.add(shifts.orElse(Collections.nCopies(start.generatorCount(), 0L)));
    List<Matrix> maps = new ArrayList<>();
    BaseModule image = start.gradedRelations();
    while (maps.size() < length && !image.isZero()) {
      Computation.checkpoint();
      Progress.current().stage("resolution, step " + bases.size());
      List<Element> columns = image.generators();
      maps.add(Matrix.of(image));
      shifts = shifts.map(below -> columns.stream().map(g -> grading.degree(g, below)).toList());
      bases.add(shifts.orElse(Collections.nCopies(columns.size(), 0L)));
      if (maps.size() < length) {
        List<Element> syzygies = image.syzygies().generators();
        List<Element> few = Trimming.modulo(Spans.zero(ring, columns.size()), syzygies, shifts);
        image = BaseModule.of(ring, columns.size(), few);
      }
    }
    return Resolution.of(module, shifts.isPresent(), bases, length, i -> maps.get(i - 1));
  }
}
