package dev.lasker.homology;

import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.control.Progress;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Sums, tensor products, Hom, Ext and Tor. Results are {@linkplain PresentedModule#pruned()
 * pruned}, and graded if the arguments are.
 */
public final class Functors {
  /** The most generators of a tensor product with a free module. */
  public static final int MOST_GENERATORS = 1_000_000;

  private Functors() {}

  /** The direct sum of one or more modules. */
  public static PresentedModule directSum(List<PresentedModule> summands) {
    BaseRing ring = summands.get(0).ring();
    List<Element> relations = new ArrayList<>();
    List<Long> degrees = new ArrayList<>();
    int rank = 0;
    for (PresentedModule summand : summands) {
      PresentedModule.requireSameRing(ring, summand.ring());
      PresentedModule small = summand.pruned();
      for (Element relation : small.gradedRelations().generators()) {
        relations.add(relation.shifted(rank));
      }
      small.degrees().ifPresent(degrees::addAll);
      rank += small.generatorCount();
    }
    return new PresentedModule(
            BaseModule.of(ring, rank, relations),
            degrees.size() == rank ? Optional.of(degrees) : Optional.empty())
        .pruned();
  }

  /** The submodule of the elements that a non-zero-divisor of the ring kills. */
  public static PresentedModule torsion(PresentedModule module) {
    PresentedModule small = module.pruned();
    if (small.generatorCount() == 0) {
      return small;
    }
    List<Element> preimage = Spans.basis(BaseInvariants.torsion(small.relations()));
    return ModuleMap.submodule(small, preimage, List.of());
  }

  public static PresentedModule tensor(PresentedModule first, PresentedModule second) {
    return tor(0, first, second);
  }

  public static PresentedModule hom(PresentedModule source, PresentedModule target) {
    return ext(0, source, target);
  }

  /** Tor_i(M, L), the homology of F ⊗ L for a resolution F of M. */
  public static PresentedModule tor(int index, PresentedModule first, PresentedModule second) {
    PresentedModule.requireSameRing(first.ring(), second.ring());
    if (index < 0 || (index > 0 && second.relations().isZero())) {
      return PresentedModule.free(first.ring(), 0);
    }
    Resolution resolution = resolutionAround(index, first);
    PresentedModule factor = second.pruned();
    Progress.current().stage("Tor");
    return homology(
        resolution.map(index + 1), resolution.degrees(index), resolution.map(index), factor);
  }

  /** Ext^i(M, L), the cohomology of Hom(F, L) for a resolution F of M. */
  public static PresentedModule ext(int index, PresentedModule source, PresentedModule target) {
    PresentedModule.requireSameRing(source.ring(), target.ring());
    if (index < 0 || (target.relations().isZero() && isBelowGrade(index, source))) {
      return PresentedModule.free(source.ring(), 0);
    }
    Resolution resolution = resolutionAround(index, source);
    PresentedModule factor = target.pruned();
    Progress.current().stage("Ext");
    return homology(
        resolution.map(index).transpose(),
        resolution.degrees(index).map(degrees -> degrees.stream().map(d -> -d).toList()),
        resolution.map(index + 1).transpose(),
        factor);
  }

  /** Over a regular ring, Ext^i(M, R) is zero for i below the height of the annihilator of M. */
  private static boolean isBelowGrade(int index, PresentedModule module) {
    return module.generatorCount() == 0
        || (Resolution.alwaysEnds(module.ring())
            && index < BaseInvariants.height(module.relations()));
  }

  /** The first map of a resolution is a presentation, which needs no Gröbner basis. */
  private static Resolution resolutionAround(int index, PresentedModule module) {
    if (index == Integer.MAX_VALUE) {
      throw new LimitExceeded("the index must be below " + index);
    }
    return index == 0 ? new Resolver(module, true).bySyzygies(1) : module.resolution(index + 1);
  }

  /** The homology of two maps of free modules, once they are tensored with a module. */
  static PresentedModule homology(
      Matrix incoming, Optional<List<Long>> degrees, Matrix outgoing, PresentedModule factor) {
    Matrix identity = Matrix.identity(factor.ring(), factor.generatorCount());
    PresentedModule middle =
        new PresentedModule(
            copies(factor, outgoing.columnCount()),
            degrees.flatMap(own -> factor.degrees().map(other -> Grading.sums(own, other))));
    PresentedModule end = PresentedModule.quotientBy(copies(factor, outgoing.rowCount()));
    return new ModuleMap(middle, end, kronecker(outgoing, identity))
        .cyclesModulo(kronecker(incoming, identity).columns());
  }

  /** The relations of a sum of copies of a module. */
  private static BaseModule copies(PresentedModule module, int count) {
    int rank = product(count, module.generatorCount());
    List<Element> relations = new ArrayList<>();
    for (int offset = 0; offset < rank; offset += module.generatorCount()) {
      Computation.checkpoint();
      for (Element relation : module.gradedRelations().generators()) {
        relations.add(relation.shifted(offset));
      }
    }
    return BaseModule.of(module.ring(), rank, relations);
  }

  /** The matrix of the tensor product of two maps. The second index runs fastest. */
  public static Matrix kronecker(Matrix first, Matrix second) {
    BaseRing ring = first.ring();
    PresentedModule.requireSameRing(ring, second.ring());
    int size = second.rowCount();
    if (size == 1 && second.equals(Matrix.identity(ring, 1))) {
      return first;
    }
    int rowCount = product(first.rowCount(), size);
    List<Element> columns = new ArrayList<>(product(first.columnCount(), second.columnCount()));
    for (Element column : first.columns()) {
      List<Element.Term> terms = column.terms();
      for (Element factor : second.columns()) {
        Computation.checkpoint();
        List<Element> blocks = new ArrayList<>();
        for (Element.Term term : terms) {
          Monomial monomial = term.monomial();
          Element block = term.coefficient().times(monomial.withComponent(0)).times(factor);
          blocks.add(block.shifted(monomial.component() * size));
        }
        columns.add(ring.sum(blocks));
      }
    }
    return Matrix.ofColumns(ring, rowCount, columns);
  }

  private static int product(int count, int size) {
    if ((long) count * size > MOST_GENERATORS) {
      throw new LimitExceeded("a tensor product is limited to " + MOST_GENERATORS + " generators");
    }
    return count * size;
  }
}
