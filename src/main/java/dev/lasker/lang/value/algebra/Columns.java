package dev.lasker.lang.value.algebra;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.PersistentList;
import dev.lasker.render.notation.Lazy;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The generators of an ideal or module, or the columns of a matrix. One can be read or changed
 * without touching the others, and the module is put together only when it is asked for, so filling
 * a value entry by entry takes linear time in all.
 */
public final class Columns {
  /** A column as a vector or as its entries. Each form is made from the other when it is needed. */
  private static final class Column {
    private Element vector;
    private PersistentList<Element> entries;
    private int nonzeroEntries;

    Column(Element vector) {
      this.vector = vector;
    }

    Element vector(BaseRing ring) {
      if (vector == null) {
        Computation.checkpoint();
        vector = ring.vector(entries);
      }
      return vector;
    }

    boolean isZero() {
      return vector == null ? nonzeroEntries == 0 : vector.isZero();
    }

    Element entry(int row, BaseRing ring) {
      // A short vector is searched, which spares a sparse matrix the room for its zeros.
      if (entries == null && vector.numerator().size() <= SHORT) {
        return vector.entry(row);
      }
      return row < entries().size() ? entries.get(row) : ring.zero();
    }

    Column with(int row, Element entry) {
      Column changed = new Column(null);
      changed.entries = entries().with(row, entry);
      boolean wasZero = row >= entries.size() || entries.get(row).isZero();
      changed.nonzeroEntries = nonzeroEntries + (entry.isZero() ? 0 : 1) - (wasZero ? 0 : 1);
      return changed;
    }

    private PersistentList<Element> entries() {
      if (entries == null) {
        List<Element> all = vector.entries(vector.rank());
        nonzeroEntries = (int) all.stream().filter(entry -> !entry.isZero()).count();
        entries = PersistentList.of(all, vector.ring().zero());
      }
      return entries;
    }
  }

  private static final int SHORT = 32;

  private final BaseRing ring;
  private final int rank;
  private BaseModule module;
  private PersistentList<Column> columns;
  private int nonzero;

  /** The generators of a sum. Later sums add to it, and then it is no longer this one's. */
  private Set<Element> summands;

  Columns(BaseModule module) {
    this(module.ring(), module.rank());
    this.module = module;
  }

  private Columns(BaseRing ring, int rank) {
    this.ring = ring;
    this.rank = rank;
  }

  public BaseRing ring() {
    return ring;
  }

  public int rank() {
    return rank;
  }

  /** How many there are, zeros included. */
  public int count() {
    return module == null ? columns.size() : module.generators().size();
  }

  int nonzeroCount() {
    columns();
    return nonzero;
  }

  BaseModule module() {
    if (module == null) {
      module = BaseModule.of(ring, rank, columns.stream().map(c -> c.vector(ring)).toList());
    }
    return module;
  }

  /** A column, counted from 0. Past the end it is zero. */
  public Element get(int column) {
    if (column >= count()) {
      return ring.zero();
    }
    return module == null ? columns.get(column).vector(ring) : module.generators().get(column);
  }

  public Element get(int row, int column) {
    return column < count() ? columns().get(column).entry(row, ring) : ring.zero();
  }

  /** These columns with one replaced or added, in at least the given rank. */
  public Columns with(int column, Element vector, int leastRank) {
    return with(column, new Column(vector), leastRank);
  }

  /** The sum with one more generator, as {@link BaseModule#plus} gives it. */
  public Columns plus(Element vector, int leastRank) {
    Columns sum;
    if (summands == null || summands.size() != count() || leastRank > rank) {
      sum = new Columns(module().plus(BaseModule.of(ring, leastRank, List.of(vector))));
      sum.summands = new HashSet<>(sum.module.generators());
    } else if (vector.isZero() || !summands.add(vector)) {
      sum = this;
    } else {
      sum = with(count(), vector, rank);
      sum.summands = summands;
    }
    return sum;
  }

  public Columns with(int row, int column, Element entry) {
    Column old = column < count() ? columns().get(column) : new Column(ring.zero());
    return with(column, old.with(row, entry), rank);
  }

  private Columns with(int index, Column column, int leastRank) {
    Columns changed = new Columns(ring, Math.max(rank, leastRank));
    changed.columns = columns().with(Limits.length(index + 1L) - 1, column);
    boolean wasZero = index >= columns.size() || columns.get(index).isZero();
    changed.nonzero = nonzero + (column.isZero() ? 0 : 1) - (wasZero ? 0 : 1);
    return changed;
  }

  private PersistentList<Column> columns() {
    if (columns == null) {
      nonzero = (int) module.generators().stream().filter(g -> !g.isZero()).count();
      columns =
          PersistentList.of(
              module.generators().stream().map(Column::new).toList(), new Column(ring.zero()));
    }
    return columns;
  }

  /** Each column as the list of its entries. */
  List<List<Element>> entries() {
    return Lazy.map(module().generators(), column -> column.entries(rank));
  }

  /** Equality of the modules that they generate. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Columns that && module().equals(that.module());
  }

  @Override
  public int hashCode() {
    return module().hashCode();
  }
}
