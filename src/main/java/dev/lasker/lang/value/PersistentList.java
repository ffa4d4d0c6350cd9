package dev.lasker.lang.value;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list that shares its parts with its changed copies, so that a change takes
 * logarithmic time. It is a tree whose nodes have 32 children; a missing node stands for fillers.
 */
public final class PersistentList<T> extends AbstractList<T> implements RandomAccess {
  private static final int BITS = 5;
  private static final int WIDTH = 1 << BITS;

  private final Object[] root;

  /** How far an index is shifted to give the child of the root. */
  private final int shift;

  /** The place in the tree of the first item. Those before it are room to grow into. */
  private final int start;

  private final int size;
  private final T filler;

  private PersistentList(Object[] root, int shift, int start, int size, T filler) {
    this.root = root;
    this.shift = shift;
    this.start = start;
    this.size = size;
    this.filler = filler;
  }

  /** The items. The filler stands in the gaps that a change past the end leaves. */
  public static <T> PersistentList<T> of(List<? extends T> items, T filler) {
    if (items instanceof PersistentList<? extends T> same && same.filler.equals(filler)) {
      return new PersistentList<>(same.root, same.shift, same.start, same.size, filler);
    }
    Object[] nodes = items.toArray();
    int shift = 0;
    for (; nodes.length > WIDTH; shift += BITS) {
      Object[] parents = new Object[(nodes.length + WIDTH - 1) / WIDTH];
      for (int i = 0; i < parents.length; i++) {
        parents[i] = Arrays.copyOfRange(nodes, i * WIDTH, (i + 1) * WIDTH);
      }
      nodes = parents;
    }
    return new PersistentList<>(nodes, shift, 0, items.size(), filler);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  @SuppressWarnings("unchecked") // The leaves hold nothing but items.
  public T get(int index) {
    Objects.checkIndex(index, size);
    Object node = root;
    for (int level = shift; level >= 0 && node != null; level -= BITS) {
      Object[] children = (Object[]) node;
      int child = ((start + index) >>> level) % WIDTH;
      node = child < children.length ? children[child] : null;
    }
    return node == null ? filler : (T) node;
  }

  /** This list with one item replaced. An index past the end makes it longer. */
  public PersistentList<T> with(int index, T item) {
    Object[] top = root;
    int level = shift;
    for (; (start + index) >>> level >= WIDTH; level += BITS) {
      top = new Object[] {top};
    }
    return new PersistentList<>(
        changed(top, level, start + index, item), level, start, Math.max(size, index + 1), filler);
  }

  /** This list with one more item in front. */
  public PersistentList<T> after(T item) {
    if (start > 0) {
      return new PersistentList<>(
          changed(root, shift, start - 1, item), shift, start - 1, size + 1, filler);
    }
    Object[] top = {null, root};
    return new PersistentList<>(top, shift + BITS, WIDTH << shift, size, filler).after(item);
  }

  private static Object[] changed(Object[] node, int level, int index, Object item) {
    int child = (index >>> level) % WIDTH;
    Object[] copy =
        node == null
            ? new Object[child + 1]
            : Arrays.copyOf(node, Math.max(node.length, child + 1));
    copy[child] = level == 0 ? item : changed((Object[]) copy[child], level - BITS, index, item);
    return copy;
  }
}
