package dev.lasker.homology;

import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.homology.schreyer.SchreyerResolution;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * Chooses how a module is resolved.
 *
 * <p>Schreyer's method is fast and always ends, but it starts from a Gröbner basis. Cancelling
 * undoes that only if the module is graded and the leading coefficients are units. Elsewhere,
 * syzygies of few generators give smaller maps, but need not end. A complete intersection needs
 * neither, as its Koszul complex resolves it.
 */
final class Resolver {
  private static final int LARGEST_AUDITED = 30;

  /** The most elements whose whole Koszul complex is within its limit. */
  private static final int LONGEST_KOSZUL = 19;

  private final PresentedModule module;
  private final BaseRing ring;
  private final Grading grading;

  /** Whether the module's generators may give way to fewer. */
  private final boolean prunes;

  Resolver(PresentedModule module, boolean prunes) {
    this.module = module;
    this.prunes = prunes;
    ring = module.ring();
    grading = new Grading(ring);
  }

  static Resolution keepingGenerators(PresentedModule module, int length) {
    if (new Resolver(module, true).suitsSchreyer()) {
      Resolution small = module.resolution(length);
      if (small.rank(0) == module.generatorCount()) {
        return small;
      }
    }
    return new Resolver(module, false).resolve(length);
  }

  static Resolution keepingRelations(PresentedModule module, int length) {
    List<Element> given =
        module.relations().generators().stream().filter(g -> !g.isZero()).toList();
    if (given.isEmpty() || length == 0) {
      return keepingGenerators(module, length);
    }
    BaseRing ring = module.ring();
    int rank = module.generatorCount();
    Optional<List<Long>> degrees =
        module.degrees().filter(shifts -> new Grading(ring).areHomogeneous(given, shifts));
    Resolution rest =
        keepingGenerators(
            PresentedModule.generatedBy(given, Spans.zero(ring, rank), degrees), length - 1);
    List<List<Long>> bases = new ArrayList<>(List.of(degrees.orElse(ungraded(rank))));
    for (int i = 0; i <= rest.length(); i++) {
      bases.add(rest.degrees(i).orElse(ungraded(rest.rank(i))));
    }
    Matrix first = Matrix.ofColumns(ring, rank, given);
    return new Resolution(
        module, degrees.isPresent(), false, bases, length, i -> i == 1 ? first : rest.map(i - 1));
  }

  Resolution resolve(int length) {
    if (isCompleteIntersection()) {
      return byKoszul(length);
    }
    if (suitsSchreyer()) {
      return bySchreyer(length);
    }
    int longest = Resolution.longest(ring);
    if (!Resolution.alwaysEnds(ring) || length < longest) {
      return bySyzygies(length);
    }
    Resolution tried = bySyzygies(longest + 1);
    return tried.length() <= longest ? tried : bySchreyer(length);
  }

  /** Whether a shorter resolution is always the beginning of a longer one. */
  boolean startsAlikeAtAnyLength() {
    return !Resolution.alwaysEnds(ring) || isCompleteIntersection() || suitsSchreyer();
  }

  /** Whether the module is R/I, and I has just as many generators as its height demands. */
  private boolean isCompleteIntersection() {
    if (!Resolution.alwaysEnds(ring) || module.generatorCount() != 1) {
      return false;
    }
    int count = module.gradedRelations().generators().size();
    return count > 1
        && count <= Math.min(Resolution.longest(ring), LONGEST_KOSZUL)
        && BaseInvariants.height(module.gradedRelations()) == count;
  }

  private Resolution byKoszul(int length) {
    List<Element> sequence = module.gradedRelations().generators();
    KoszulComplex complex = new KoszulComplex(ring, sequence);
    Optional<List<Long>> shifts = module.degrees();
    ToLongFunction<List<Integer>> degree =
        subset ->
            shifts
                .map(
                    shift ->
                        shift.get(0)
                            + subset.stream()
                                .mapToLong(k -> grading.degree(sequence.get(k), ungraded(1)))
                                .sum())
                .orElse(0L);
    List<List<List<Integer>>> subsets =
        IntStream.rangeClosed(0, Math.min(length, sequence.size()))
            .mapToObj(
                i -> complex.subsets(i).stream().sorted(Comparator.comparingLong(degree)).toList())
            .toList();
    return new Resolution(
        module,
        shifts.isPresent(),
        true,
        subsets.stream().map(basis -> basis.stream().map(degree::applyAsLong).toList()).toList(),
        length,
        remembered(i -> complex.map(subsets.get(i), subsets.get(i - 1))));
  }

  private static IntFunction<Matrix> remembered(IntFunction<Matrix> maps) {
    Map<Integer, Matrix> known = new ConcurrentHashMap<>();
    return i -> known.computeIfAbsent(i, maps::apply);
  }

  private boolean suitsSchreyer() {
    if (!Resolution.alwaysEnds(ring) || module.degrees().isEmpty()) {
      return false;
    }
    if (ring.coefficients().isField()) {
      return true;
    }
    List<Poly> basis = module.gradedRelations().covering().standardBasis().elements();
    return ring.variableCount() > 0
        && (basis.stream().allMatch(g -> g.size() == 1)
            || basis.stream().allMatch(g -> g.leadingCoefficient().equals(BigInteger.ONE)));
  }

  Resolution bySchreyer(int length) {
    SchreyerResolution<?> found =
        SchreyerResolution.of(
            module.gradedRelations(), module.degrees(), grading::degree, length, prunes);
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
    return new Resolution(
        module, module.degrees().isPresent(), prunes, bases, length, remembered(found::map));
  }

  Resolution bySyzygies(int length) {
    PresentedModule start = prunes ? module.pruned() : module;
    Optional<List<Long>> shifts = start.degrees();
    List<List<Long>> bases = new ArrayList<>();
    bases.add(shifts.orElse(ungraded(start.generatorCount())));
    List<Matrix> maps = new ArrayList<>();
    BaseModule image = prunes ? start.gradedRelations() : Trimming.relationsOf(start);
    while (maps.size() < length && !image.isZero()) {
      Computation.checkpoint();
      Progress.current().stage("resolution, step " + bases.size());
      List<Element> columns = image.generators();
      maps.add(Matrix.of(image));
      shifts = shifts.map(below -> columns.stream().map(g -> grading.degree(g, below)).toList());
      bases.add(shifts.orElse(ungraded(columns.size())));
      if (maps.size() < length) {
        List<Element> syzygies = image.syzygies().generators();
        List<Element> few = Trimming.modulo(Spans.zero(ring, columns.size()), syzygies, shifts);
        image = BaseModule.of(ring, columns.size(), few);
      }
    }
    return new Resolution(module, shifts.isPresent(), prunes, bases, length, i -> maps.get(i - 1));
  }

  private static List<Long> ungraded(int rank) {
    return Collections.nCopies(rank, 0L);
  }
}
