package dev.lasker.homology;

import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * An immutable module given by generators and relations: R^m/N, for a submodule N. It may be
 * graded, and then each generator has a degree.
 *
 * <p>Operations throw {@link ArithmeticException}, with a message for users, where the result is
 * not defined.
 */
public final class PresentedModule {
  /** Relations that are homogeneous if there are degrees. */
  private record Graded(BaseModule relations, Optional<List<Long>> degrees) {}

  private final BaseModule relations;
  private final Optional<List<Long>> givenDegrees;
  private volatile Graded graded;
  private volatile PresentedModule pruned;

  /** The longest so far, if shorter ones are its beginnings. */
  private volatile Resolution resolution;

  /** If there are degrees, the relations are homogeneous for them. */
  PresentedModule(BaseModule relations, Optional<List<Long>> degrees) {
    this.relations = relations;
    givenDegrees = degrees.map(List::copyOf);
  }

  /** R^m/N. It is graded if some degrees of the generators make N so. */
  public static PresentedModule quotientBy(BaseModule relations) {
    return new PresentedModule(relations, Optional.empty());
  }

  /** R^m/N with generators of the given degrees, for which those of N must be homogeneous. */
  public static PresentedModule quotientBy(BaseModule relations, List<Long> degrees) {
    if (degrees.size() != relations.rank()) {
      throw new ArithmeticException(
          "each of the %d generators needs one degree, but there are %d"
              .formatted(relations.rank(), degrees.size()));
    }
    if (!new Grading(relations.ring()).areHomogeneous(relations.generators(), degrees)) {
      throw new ArithmeticException("the relations are not homogeneous for these degrees");
    }
    return new PresentedModule(relations, Optional.of(degrees));
  }

  public static PresentedModule cokernel(Matrix matrix) {
    return quotientBy(matrix.columnModule());
  }

  public static PresentedModule free(BaseRing ring, int rank) {
    return quotientBy(Spans.zero(ring, rank));
  }

  /** An ideal or submodule as a module in its own right, on its generators other than zero. */
  public static PresentedModule of(BaseModule submodule) {
    return subquotient(submodule, Spans.zero(submodule.ring(), submodule.rank()));
  }

  /** N/L on the generators of N other than zero, for a submodule L of N. */
  public static PresentedModule subquotient(BaseModule numerator, BaseModule denominator) {
    BaseRing ring = numerator.ring();
    requireSameRing(ring, denominator.ring());
    int rank = Math.max(numerator.rank(), denominator.rank());
    BaseModule larger = numerator.withRank(rank);
    if (!denominator.isZero() && !larger.contains(denominator)) {
      throw new ArithmeticException(
          "N/L needs L to lie in N; (N + L)/L is the image of N in the quotient by L");
    }
    List<Element> generators = larger.generators().stream().filter(g -> !g.isZero()).toList();
    Optional<List<Long>> shifts = new Grading(ring).shiftsFor(larger.plus(denominator));
    return generatedBy(generators, denominator.withRank(rank), shifts);
  }

  /** The submodule of a quotient that vectors other than zero generate. */
  static PresentedModule generatedBy(
      List<Element> vectors, BaseModule relations, Optional<List<Long>> shifts) {
    Grading grading = new Grading(relations.ring());
    return new PresentedModule(
        Spans.relations(vectors, relations),
        shifts.map(known -> vectors.stream().map(v -> grading.degree(v, known)).toList()));
  }

  static void requireSameRing(BaseRing first, BaseRing second) {
    if (!first.equals(second)) {
      throw new ArithmeticException("the modules belong to different rings");
    }
  }

  public BaseRing ring() {
    return relations.ring();
  }

  public int generatorCount() {
    return relations.rank();
  }

  /** The submodule N. The associated primes and the annihilator of this module are read off it. */
  public BaseModule relations() {
    return relations;
  }

  /** The degrees of the generators, if the module is graded. This may compute a basis. */
  public Optional<List<Long>> degrees() {
    return graded().degrees;
  }

  /** The degrees, if they are not those that {@link #quotientBy(BaseModule)} would choose. */
  public Optional<List<Long>> twistedDegrees() {
    return givenDegrees.filter(
        given -> !new Grading(ring()).shiftsFor(relations).equals(givenDegrees));
  }

  /** The degrees, if they were given or the relations are homogeneous as they stand. */
  public Optional<List<Long>> evidentDegrees() {
    return givenDegrees.or(() -> new Grading(ring()).shiftsFor(relations));
  }

  /** This module with the twist of another on the same generators, if its relations allow that. */
  public PresentedModule gradedLike(PresentedModule other) {
    Optional<List<Long>> degrees =
        other
            .twistedDegrees()
            .filter(d -> new Grading(ring()).areHomogeneous(relations.generators(), d));
    return degrees.isPresent() ? new PresentedModule(relations, degrees) : this;
  }

  /** N, with homogeneous generators if the module is graded. */
  BaseModule gradedRelations() {
    return graded().relations;
  }

  private Graded graded() {
    if (graded == null) {
      graded = givenDegrees.isPresent() ? new Graded(relations, givenDegrees) : findGrading();
    }
    return graded;
  }

  private Graded findGrading() {
    Grading grading = new Grading(ring());
    Optional<List<Long>> degrees = grading.shiftsFor(relations);
    if (degrees.isPresent() || !grading.gradesRing()) {
      return new Graded(relations, degrees);
    }
    BaseModule basis = BaseModule.of(ring(), generatorCount(), Spans.basis(relations));
    degrees = grading.shiftsFor(basis);
    return new Graded(degrees.isPresent() ? basis : relations, degrees);
  }

  public boolean isZero() {
    return generatorCount() == 0 || relations.isWhole();
  }

  /**
   * An isomorphic module with few generators and relations. They are the fewest if the module is
   * graded over a field, and over Z and K[x], where it becomes a sum of cyclic modules.
   */
  public PresentedModule pruned() {
    if (pruned == null) {
      PresentedModule result = SmallPresentations.of(this);
      result.pruned = result;
      pruned = result;
    }
    return pruned;
  }

  /** A finite free resolution, over a polynomial ring over Z or a field. */
  public Resolution resolution() {
    return resolution(Resolution.wholeLength(ring()));
  }

  /** A free resolution as far as the given number of maps. */
  public Resolution resolution(int length) {
    if (length < 0) {
      throw new ArithmeticException("the length of a resolution cannot be negative");
    }
    Resolution known = resolution;
    if (known != null && (known.isComplete() || known.length() >= length)) {
      return known.upTo(length);
    }
    Resolver resolver = new Resolver(this, true);
    Resolution found = resolver.resolve(length);
    if (resolver.startsAlikeAtAnyLength()) {
      resolution = found;
    }
    return found;
  }

  /** Whether the presentations are the same. Isomorphic modules may well differ. */
  @Override
  public boolean equals(Object other) {
    return other instanceof PresentedModule that && relations.equals(that.relations);
  }

  @Override
  public int hashCode() {
    return relations.hashCode();
  }

  @Override
  public String toString() {
    return "R^" + generatorCount() + "/" + relations;
  }
}
