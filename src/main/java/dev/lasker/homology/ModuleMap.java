package dev.lasker.homology;

import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.util.List;
import java.util.Optional;

/**
 * An immutable homomorphism of presented modules. Column j of its matrix is the image of generator
 * j. Kernels, images and cokernels are {@linkplain PresentedModule#pruned() pruned}.
 */
public final class ModuleMap {
  private final PresentedModule source;
  private final PresentedModule target;
  private final Matrix matrix;

  /** The matrix is known to take relations to relations. */
  ModuleMap(PresentedModule source, PresentedModule target, Matrix matrix) {
    this.source = source;
    this.target = target;
    this.matrix = matrix;
  }

  /** The map with this matrix, which must take the source's relations to the target's. */
  public static ModuleMap of(PresentedModule source, PresentedModule target, Matrix matrix) {
    PresentedModule.requireSameRing(source.ring(), target.ring());
    PresentedModule.requireSameRing(source.ring(), matrix.ring());
    if (matrix.rowCount() != target.generatorCount()
        || matrix.columnCount() != source.generatorCount()) {
      throw new ArithmeticException(
          "a map between these modules needs a %d × %d matrix, not a %d × %d one"
              .formatted(
                  target.generatorCount(),
                  source.generatorCount(),
                  matrix.rowCount(),
                  matrix.columnCount()));
    }
    List<Element> relations = source.relations().generators();
    for (int j = 0; j < relations.size(); j++) {
      if (!target.relations().contains(matrix.apply(relations.get(j)))) {
        throw new ArithmeticException(
            "the matrix defines no map, as it does not take relation %d of the source to zero"
                .formatted(j + 1));
      }
    }
    return new ModuleMap(source, target, matrix);
  }

  public PresentedModule source() {
    return source;
  }

  public PresentedModule target() {
    return target;
  }

  public Matrix matrix() {
    return matrix;
  }

  /** This map, followed by the next. */
  public ModuleMap then(ModuleMap next) {
    if (!target.equals(next.source)) {
      throw new ArithmeticException("the second map does not start where the first ends");
    }
    return new ModuleMap(source, next.target, next.matrix.times(matrix));
  }

  public boolean isZero() {
    return target.relations().contains(matrix.columnModule());
  }

  public PresentedModule kernel() {
    return cyclesModulo(List.of());
  }

  public PresentedModule image() {
    return submodule(target, matrix.columns(), List.of());
  }

  public PresentedModule cokernel() {
    return new PresentedModule(
            Spans.extended(target.gradedRelations(), matrix.columns()),
            degreesIfHomogeneous(target, matrix.columns()))
        .pruned();
  }

  /** The kernel of the next map modulo the image of this one. Their composite must be zero. */
  public PresentedModule homology(ModuleMap next) {
    if (!then(next).isZero()) {
      throw new ArithmeticException("the maps form no complex, as their composite is not zero");
    }
    return next.cyclesModulo(matrix.columns());
  }

  /** The kernel modulo some of its members. */
  PresentedModule cyclesModulo(List<Element> boundaries) {
    if (matrix.columnModule().isZero()) {
      Matrix incoming = Matrix.ofColumns(source.ring(), source.generatorCount(), boundaries);
      return new ModuleMap(PresentedModule.free(source.ring(), boundaries.size()), source, incoming)
          .cokernel();
    }
    BaseModule cycles = Spans.relations(matrix.columns(), target.relations());
    return submodule(source, cycles.generators(), boundaries);
  }

  /** What the vectors generate in the module, once it has further relations. */
  static PresentedModule submodule(
      PresentedModule module, List<Element> vectors, List<Element> further) {
    BaseModule relations = Spans.extended(module.gradedRelations(), further);
    Optional<List<Long>> degrees =
        degreesIfHomogeneous(module, further).flatMap(d -> degreesIfHomogeneous(module, vectors));
    List<Element> generators = Trimming.modulo(relations, vectors, degrees);
    return PresentedModule.generatedBy(generators, relations, degrees).pruned();
  }

  private static Optional<List<Long>> degreesIfHomogeneous(
      PresentedModule module, List<Element> vectors) {
    return module.degrees().filter(d -> new Grading(module.ring()).areHomogeneous(vectors, d));
  }

  /** Whether the maps have the same source and target, and agree on each generator. */
  @Override
  public boolean equals(Object other) {
    return other instanceof ModuleMap that
        && source.equals(that.source)
        && target.equals(that.target)
        && new ModuleMap(source, target, matrix.minus(that.matrix)).isZero();
  }

  @Override
  public int hashCode() {
    return 31 * source.hashCode() + target.hashCode();
  }

  @Override
  public String toString() {
    return matrix + ": " + source + " -> " + target;
  }
}
