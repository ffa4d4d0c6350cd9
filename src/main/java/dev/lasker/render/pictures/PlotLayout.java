package dev.lasker.render.pictures;

import dev.lasker.render.notation.Diagram;
import dev.lasker.render.notation.Diagram.Box;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Diagram.Shape;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Tex;
import dev.lasker.render.notation.Words;
import dev.lasker.render.writers.FormulaCutter;
import dev.lasker.render.writers.LatexFormula;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Places primes in a column for each characteristic and a row for each height. Sizes are pixels.
 */
final class PlotLayout {
  /** A prime, with the indices of the primes directly below it. */
  record Node(
      Formula label,
      BigInteger characteristic,
      int height,
      boolean embedded,
      List<Integer> below) {}

  /**
   * The longest label in characters, and the space beside a prime. Longer labels become numbers.
   */
  private record Density(int longestLabel, int margin) {}

  /** Tried in turn until the picture fits a notebook. The last has room for thirty in a row. */
  private static final List<Density> DENSITIES =
      List.of(
          new Density(40, 8),
          new Density(24, 8),
          new Density(24, 3),
          new Density(0, 8),
          new Density(0, 4),
          new Density(0, 1));

  private static final int WIDEST = 900;
  private static final double CHARACTER = 7.6;
  private static final int NODE_HEIGHT = 28;
  private static final int AXIS_WIDTH = 72;
  private static final int AXIS_HEIGHT = 28;
  private static final int PADDING = 14;

  private final List<Node> nodes;
  private final int longestLabel;
  private final int margin;

  private final List<Integer> heights;
  private final int rowDistance;
  private final Map<Integer, Box> placed = new HashMap<>();
  private final List<Box> scenery = new ArrayList<>();
  private int right = AXIS_WIDTH;

  private PlotLayout(List<Node> nodes, Density density) {
    this.nodes = nodes;
    this.longestLabel = density.longestLabel();
    this.margin = density.margin();
    this.heights = nodes.stream().map(Node::height).distinct().sorted().toList();
    // Many lines need more room to be told apart.
    int lineCount = nodes.stream().mapToInt(node -> node.below().size()).sum();
    this.rowDistance = NODE_HEIGHT + Math.min(110, 40 + 2 * lineCount);
  }

  static PlotLayout of(List<Node> nodes, boolean hasGenericFibre) {
    TreeSet<BigInteger> characteristics = new TreeSet<>(Lazy.map(nodes, Node::characteristic));
    if (hasGenericFibre) {
      characteristics.add(BigInteger.ZERO);
    }
    for (int i = 0; ; i++) {
      PlotLayout layout = new PlotLayout(nodes, DENSITIES.get(i));
      characteristics.forEach(layout::addColumn);
      if (layout.right <= WIDEST || i == DENSITIES.size() - 1) {
        return layout;
      }
    }
  }

  /** Whether the prime is drawn as its number. */
  boolean isNumbered(int index) {
    return placed.get(index).label() instanceof Words;
  }

  Diagram diagram() {
    List<Box> boxes = new ArrayList<>(scenery);
    for (int height : heights) {
      Words label = Words.muted("height " + height);
      boxes.add(new Box(0, top(height), AXIS_WIDTH, NODE_HEIGHT, Shape.BARE, label));
    }
    boxes.add(new Box(0, floor(), AXIS_WIDTH, AXIS_HEIGHT, Shape.BARE, Words.muted("char.")));
    List<List<Point>> lines = new ArrayList<>();
    for (int upper = 0; upper < nodes.size(); upper++) {
      boxes.add(placed.get(upper));
      for (int lower : nodes.get(upper).below()) {
        if (lower < nodes.size()) {
          lines.add(line(placed.get(lower), placed.get(upper)));
        }
      }
    }
    return new Diagram(right, floor() + AXIS_HEIGHT, boxes, lines, List.of());
  }

  private void addColumn(BigInteger characteristic) {
    String name = characteristic.toString();
    if (name.length() > 11) {
      name = name.substring(0, 4) + "…" + name.substring(name.length() - 4);
    }
    List<List<Integer>> cells = heights.stream().map(h -> cell(characteristic, h)).toList();
    int widestCell = cells.stream().mapToInt(this::width).max().orElseThrow();
    int width = Math.max(widestCell, textWidth(name.length()) + 6 + 3 * margin);
    scenery.add(new Box(right, 0, width, floor(), Shape.SHADED, Words.of("")));
    scenery.add(new Box(right, floor(), width, AXIS_HEIGHT, Shape.BARE, Words.of(name)));
    for (List<Integer> cell : cells) {
      int left = right + (width - width(cell)) / 2;
      // Each prime stands near the mean of those below it, which spares most crossings.
      for (int index : cell.stream().sorted(Comparator.comparingDouble(this::anchor)).toList()) {
        Box box = box(index, left + margin);
        placed.put(index, box);
        left += box.width() + 2 * margin;
      }
    }
    right += width + Math.max(2, margin);
  }

  private List<Integer> cell(BigInteger characteristic, int height) {
    return IntStream.range(0, nodes.size())
        .filter(i -> nodes.get(i).characteristic().equals(characteristic))
        .filter(i -> nodes.get(i).height() == height)
        .boxed()
        .toList();
  }

  private int width(List<Integer> cell) {
    return cell.stream().mapToInt(index -> box(index, 0).width() + 2 * margin).sum();
  }

  private double anchor(int index) {
    return nodes.get(index).below().stream()
        .filter(placed::containsKey)
        .mapToInt(lower -> placed.get(lower).centre())
        .average()
        .orElse(Double.MAX_VALUE);
  }

  private Box box(int index, int left) {
    Node node = nodes.get(index);
    Shape shape = node.embedded() ? Shape.DASHED_SQUARE : Shape.SOLID_ROUND;
    FormulaCutter.Cut label = FormulaCutter.cut(node.label(), 2 * longestLabel, false);
    int length = LatexFormula.of(label.kept(), Tex.BROWSER).width();
    int top = top(node.height());
    if (label.hidden().isEmpty() && length <= longestLabel) {
      return new Box(left, top, textWidth(length) + 18, NODE_HEIGHT, shape, label.kept());
    }
    String number = Integer.toString(index + 1);
    int width = Math.max(margin > 1 ? NODE_HEIGHT : 0, textWidth(Math.max(2, number.length())) + 8);
    return new Box(left, top, width, NODE_HEIGHT, shape, Words.of(number));
  }

  /** A line that passes the rows in between through a gap, and so never behind a third prime. */
  private List<Point> line(Box lower, Box upper) {
    List<Point> corners = new ArrayList<>(List.of(new Point(lower.centre(), lower.top())));
    for (int top = lower.top() - rowDistance; top > upper.top(); top -= rowDistance) {
      int rise = lower.top() - top;
      int run = upper.centre() - lower.centre();
      int x = freeNear(lower.centre() + run * rise / (lower.top() - upper.top()), top);
      corners.add(new Point(x, top + NODE_HEIGHT));
      corners.add(new Point(x, top));
    }
    corners.add(new Point(upper.centre(), upper.top() + NODE_HEIGHT));
    return corners;
  }

  private int freeNear(int x, int top) {
    for (Box box : placed.values()) {
      if (box.top() == top && Math.abs(x - box.centre()) < box.width() / 2 + margin) {
        return x < box.centre() ? box.left() - margin : box.left() + box.width() + margin;
      }
    }
    return x;
  }

  private int top(int height) {
    return PADDING + (heights.size() - 1 - heights.indexOf(height)) * rowDistance;
  }

  private int floor() {
    return top(heights.get(0)) + NODE_HEIGHT + PADDING;
  }

  /**
   * Even, so that boxes in one column have the same centre and the line between them is upright.
   */
  private static int textWidth(int characters) {
    return 2 * (int) Math.ceil(CHARACTER * characters / 2);
  }
}
