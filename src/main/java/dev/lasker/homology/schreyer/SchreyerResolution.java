package dev.lasker.homology.schreyer;

import dev.lasker.control.Progress;
import dev.lasker.homology.schreyer.Cancellation.Pivot;
import dev.lasker.homology.schreyer.Frame.Lead;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A free resolution over a polynomial ring over Z or a field, in which no entry is a unit.
 *
 * <p>Schreyer's resolution is built from one Gröbner basis. If it is graded, its constant entries
 * alone tell which basis vectors cancel. So the ranks are known at once, and each map is worked out
 * only when it is asked for. No map depends on how far the resolution is taken.
 */
public final class SchreyerResolution<C> {
  /** One free module of Schreyer's resolution, with the map out of it. */
  private static final class Level<C> {
    final List<Column<C>> columns;
    final long[] degrees;
    List<Pivot> pivots = List.of();
    final BitSet pivotColumns = new BitSet();

    /** The basis vectors that cancel against the level below or the level above. */
    final BitSet cancelled = new BitSet();

    Level(List<Column<C>> columns, long[] degrees) {
      this.columns = columns;
      this.degrees = degrees;
    }

    /** The basis vectors that stay, by ascending degree. */
    int[] kept() {
      return IntStream.range(0, degrees.length)
          .filter(j -> !cancelled.get(j))
          .boxed()
          .sorted(Comparator.comparingLong(j -> columns.isEmpty() ? 0 : degrees[j]))
          .mapToInt(Integer::intValue)
          .toArray();
    }
  }

  private final BaseRing ring;
  private final Scalars<C> scalars;
  private final PowerProducts table;
  private final ToLongFunction<Monomial> weight;
  private final boolean graded;
  private final List<Level<C>> levels = new ArrayList<>();

  private SchreyerResolution(
      BaseRing ring, Scalars<C> scalars, ToLongFunction<Monomial> weight, boolean graded) {
    this.ring = ring;
    this.scalars = scalars;
    this.weight = weight;
    this.graded = graded;
    table = new PowerProducts(ring.cover());
  }

  /**
   * Resolves the quotient by the relations, up to the given length.
   *
   * @param degrees those of the generators, if the relations are homogeneous for them
   * @param weight the degree of a power product
   * @param prunes whether units cancel in the first map too, which removes generators
   */
  public static SchreyerResolution<?> of(
      BaseModule relations,
      Optional<List<Long>> degrees,
      ToLongFunction<Monomial> weight,
      int length,
      boolean prunes) {
    BaseRing ring = relations.ring();
    SchreyerResolution<?> resolution =
        new SchreyerResolution<>(ring, Scalars.of(ring), weight, degrees.isPresent());
    resolution.build(
        basis(relations),
        degrees.orElse(Collections.nCopies(relations.rank(), 0L)),
        length,
        prunes);
    return resolution;
  }

  /** Any ordering will do, so a plain ring takes the cheapest. */
  private static List<Element> basis(BaseModule relations) {
    if (!relations.ring().isPlain()) {
      return relations.std().generators();
    }
    BaseRing standard = BaseRing.of(relations.ring().cover().standard());
    return relations.covering().standardBasis().elements().stream().map(standard::element).toList();
  }

  private void build(List<Element> basis, List<Long> degrees, int length, boolean prunes) {
    levels.add(new Level<>(List.of(), degrees.stream().mapToLong(Long::longValue).toArray()));
    List<Column<C>> columns = weakBasis(basis);
    Frame<C> frame =
        new Frame<>(scalars, table, degrees.size(), columns.stream().map(this::lead).toList());
    // The last module that is wanted loses basis vectors to the one after it.
    while (!columns.isEmpty()) {
      Progress.current().stage("resolution, step " + levels.size());
      levels.add(new Level<>(columns, degrees(frame)));
      if (prunes || levels.size() > 2) {
        cancel(levels.get(levels.size() - 1), levels.get(levels.size() - 2));
      }
      if (levels.size() - 1 > length) {
        break;
      }
      Frame<C> next = frame.next();
      columns = syzygies(frame, columns, next);
      frame = next;
    }
  }

  /** The basis in the order of a frame, less the elements that only a strong basis needs. */
  private List<Column<C>> weakBasis(List<Element> basis) {
    List<Column<C>> columns = new ArrayList<>();
    basis.forEach(element -> columns.add(Column.of(element, scalars, table)));
    columns.sort(Comparator.comparing(this::lead, Frame.order(table)));
    if (ring.coefficients().isField()) {
      return columns;
    }
    List<Column<C>> needed = new ArrayList<>();
    List<Lead<C>> leads = new ArrayList<>();
    for (Column<C> column : columns) {
      C present = Frame.gcdAt(scalars, table, leads, lead(column));
      if (present == null || !scalars.divides(present, column.coefficient(0))) {
        needed.add(column);
        leads.add(lead(column));
      }
    }
    return needed;
  }

  private Lead<C> lead(Column<C> column) {
    return new Lead<>(column.row(0), column.power(0), column.coefficient(0));
  }

  /** The degrees of the leading terms of a frame that lies in the last level. */
  private long[] degrees(Frame<C> frame) {
    long[] below = levels.get(levels.size() - 1).degrees;
    return frame.leads().stream()
        .mapToLong(lead -> below[lead.row()] + weight.applyAsLong(table.monomial(lead.power())))
        .toArray();
  }

  /** Syzygies of different degrees share no reducers, so each degree starts afresh. */
  private List<Column<C>> syzygies(Frame<C> frame, List<Column<C>> basis, Frame<C> next) {
    long[] degrees = degrees(next);
    List<Column<C>> syzygies = new ArrayList<>(Collections.nCopies(degrees.length, null));
    for (long degree : Arrays.stream(degrees).distinct().toArray()) {
      Lifting<C> lifting = new Lifting<>(scalars, table, frame, basis);
      for (int j = 0; j < degrees.length; j++) {
        if (degrees[j] == degree) {
          syzygies.set(j, lifting.syzygy(next.leads().get(j)));
        }
      }
    }
    return syzygies;
  }

  private void cancel(Level<C> level, Level<C> below) {
    List<Column<C>> telling =
        graded ? level.columns.stream().map(Column::constantPart).toList() : level.columns;
    level.pivots = cancellation(below).exhaust(telling);
    for (Pivot pivot : level.pivots) {
      below.cancelled.set(pivot.row());
      level.cancelled.set(pivot.column());
      level.pivotColumns.set(pivot.column());
    }
  }

  private Cancellation<C> cancellation(Level<C> target) {
    return new Cancellation<>(scalars, table, target.degrees.length, target.pivotColumns);
  }

  /** The degrees of the basis of a free module. Only their number counts if there is no grading. */
  public List<Long> degrees(int index) {
    if (index >= levels.size()) {
      return List.of();
    }
    Level<C> level = levels.get(index);
    return Arrays.stream(level.kept()).mapToObj(j -> level.degrees[j]).toList();
  }

  /** The map from a free module that is not zero to the one before it. */
  public synchronized Matrix map(int index) {
    Level<C> source = levels.get(index);
    Level<C> target = levels.get(index - 1);
    int[] columns = source.kept();
    long highest = source.degrees[columns[columns.length - 1]];
    Cancellation<C> cancellation = cancellation(target);
    List<Pivot> pivots = new ArrayList<>(source.pivots);
    if (graded) {
      // A column has no entries in rows of a higher degree than its own.
      pivots.removeIf(pivot -> source.degrees[pivot.column()] > highest);
      pivots.sort(Comparator.comparingLong(pivot -> source.degrees[pivot.column()]));
    }
    for (Pivot pivot : pivots) {
      cancellation.solve(cancellation.reduced(source.columns.get(pivot.column())), pivot.row());
    }
    int[] rows = target.kept();
    int[] places = Cancellation.places(rows, target.degrees.length);
    return Matrix.ofColumns(
        ring,
        rows.length,
        Arrays.stream(columns)
            .mapToObj(j -> cancellation.reduced(source.columns.get(j)))
            .map(column -> column.toElement(places, scalars, table))
            .toList());
  }
}
