package dev.lasker.homology.schreyer;

import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is left of the relations of a module once those with a constant unit as an entry are solved.
 *
 * @param generators the numbers of the generators that are still needed
 */
public record UnitFreePresentation(BaseModule relations, List<Integer> generators) {
  public static UnitFreePresentation of(BaseModule relations) {
    return of(relations, Scalars.of(relations.ring()));
  }

  private static <C> UnitFreePresentation of(BaseModule relations, Scalars<C> scalars) {
    int rank = relations.rank();
    PowerProducts table = new PowerProducts(relations.ring().cover());
    List<Column<C>> columns =
        relations.generators().stream().map(g -> Column.of(g, scalars, table)).toList();
    Cancellation<C> cancellation = new Cancellation<>(scalars, table, rank, new BitSet());
    BitSet solved = new BitSet();
    cancellation.exhaust(columns).forEach(pivot -> solved.set(pivot.row()));
    int[] kept = IntStream.range(0, rank).filter(row -> !solved.get(row)).toArray();
    List<Integer> generators = IntStream.of(kept).boxed().toList();
    if (solved.isEmpty()) {
      return new UnitFreePresentation(relations, generators);
    }
    int[] places = Cancellation.places(kept, rank);
    List<Element> left =
        columns.stream()
            .map(column -> cancellation.reduced(column).toElement(places, scalars, table))
            .filter(relation -> !relation.isZero())
            .toList();
    return new UnitFreePresentation(BaseModule.of(relations.ring(), kept.length, left), generators);
  }
}
