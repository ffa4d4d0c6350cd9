package dev.lasker.homology.schreyer;

import dev.lasker.control.Computation;
import dev.lasker.homology.schreyer.Frame.Lead;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Completes leading terms of a {@link Frame} to syzygies, by dividing their images by the basis.
 *
 * <p>The remainder is known to be zero. So monomials that no leading monomial divides must cancel,
 * and are never formed. Each other monomial gets its reducer once, for all syzygies. No two
 * monomials are compared: it is enough that each is reduced before those that its reducer brings.
 */
final class Lifting<C> {
  /** A multiple of a basis element. */
  private record Multiple<C>(int element, int power, C factor) {}

  /** A monomial that can be reduced, with the multiples whose sum has it as its lead. */
  private static final class Node<C> {
    final List<Multiple<C>> reducer = new ArrayList<>(1);

    /** The leading coefficient of that sum, or null if it is 1. */
    C lead;

    /** Its other terms that can be reduced; null until they are formed. */
    List<Node<C>> tail;

    List<C> tailCoefficients;
    int visited;

    /** Larger than that of each node in the tail; 0 until these have theirs. */
    int height;

    /** Its coefficient in the vector that is being divided, or null. */
    C pending;
  }

  private final Scalars<C> scalars;
  private final PowerProducts table;
  private final Frame<C> frame;
  private final List<Column<C>> basis;
  private final PairMap<Node<C>> nodes = new PairMap<>();
  private final PriorityQueue<Node<C>> waiting =
      new PriorityQueue<>(Comparator.comparingInt(node -> -node.height));
  private int heights;

  Lifting(Scalars<C> scalars, PowerProducts table, Frame<C> frame, List<Column<C>> basis) {
    this.scalars = scalars;
    this.table = table;
    this.frame = frame;
    this.basis = basis;
  }

  /** The syzygy with this leading term. */
  Column<C> syzygy(Lead<C> lead) {
    Computation.checkpoint();
    Column<C> syzygy = new Column<>();
    Lead<C> image = frame.leads().get(lead.row());
    Node<C> own = new Node<>();
    own.reducer.add(new Multiple<>(lead.row(), lead.power(), scalars.one()));
    add(own, lead.coefficient(), syzygy);
    // Only earlier elements may cancel the lead, or the syzygy would have a larger one.
    int power = table.product(lead.power(), image.power());
    C coefficient = scalars.times(lead.coefficient(), image.coefficient());
    cancel(nodeBelow(lead.row(), image.row(), power), coefficient, syzygy);
    while (!waiting.isEmpty()) {
      Node<C> node = waiting.poll();
      C pending = node.pending;
      node.pending = null;
      if (!scalars.isZero(pending)) {
        cancel(node, pending, syzygy);
      }
    }
    return syzygy;
  }

  private void cancel(Node<C> node, C coefficient, Column<C> syzygy) {
    C count = node.lead == null ? coefficient : scalars.quotient(coefficient, node.lead);
    add(node, scalars.negated(count), syzygy);
  }

  /** Adds a multiple of the node's reducer to the syzygy, and of its tail to the vector. */
  private void add(Node<C> node, C count, Column<C> syzygy) {
    if (node.height == 0) {
      explore(node);
    }
    for (Multiple<C> multiple : node.reducer) {
      syzygy.add(multiple.element, multiple.power, scalars.times(count, multiple.factor));
    }
    if ((syzygy.size() & 0x3F) == 0) {
      Computation.checkpoint();
    }
    for (int t = 0; t < node.tail.size(); t++) {
      Node<C> lower = node.tail.get(t);
      C summand = scalars.times(count, node.tailCoefficients.get(t));
      if (lower.pending == null) {
        lower.pending = summand;
        waiting.add(lower);
      } else {
        lower.pending = scalars.plus(lower.pending, summand);
      }
    }
  }

  /** Forms all tails that the node leads to, depth first, and numbers each node after its tail. */
  private void explore(Node<C> start) {
    Deque<Node<C>> path = new ArrayDeque<>();
    path.push(start);
    while (!path.isEmpty()) {
      Node<C> node = path.peek();
      if (node.tail == null) {
        formTail(node);
      }
      if (node.visited == node.tail.size()) {
        path.pop().height = ++heights;
        if ((heights & 0xFF) == 0) {
          Computation.checkpoint();
        }
      } else if (node.tail.get(node.visited++).height == 0) {
        path.push(node.tail.get(node.visited - 1));
      }
    }
  }

  private void formTail(Node<C> node) {
    node.tail = new ArrayList<>();
    node.tailCoefficients = new ArrayList<>();
    for (Multiple<C> multiple : node.reducer) {
      Column<C> column = basis.get(multiple.element);
      for (int t = 1; t < column.size(); t++) {
        Node<C> lower = node(column.row(t), multiple.power, column.power(t));
        if (lower != null) {
          node.tail.add(lower);
          node.tailCoefficients.add(scalars.times(multiple.factor, column.coefficient(t)));
        }
      }
    }
  }

  /** The node of a product of two power products in a row, or null if it cannot be reduced. */
  private Node<C> node(int row, int first, int second) {
    if (frame.start(row) == frame.end(row)) {
      return null;
    }
    int power = table.product(first, second);
    if (frame.firstDivisor(frame.start(row), frame.end(row), power) == frame.end(row)) {
      return null;
    }
    Node<C> node = nodes.get(row, power);
    if (node == null) {
      node = nodeBelow(frame.end(row), row, power);
      nodes.add(row, power, node);
    }
    return node;
  }

  /** A node that uses the elements before a bound, with the gcd of all that divide as its lead. */
  private Node<C> nodeBelow(int bound, int row, int power) {
    Node<C> node = null;
    for (int j = frame.start(row); (j = frame.firstDivisor(j, bound, power)) < bound; j++) {
      Lead<C> lead = frame.leads().get(j);
      int shift = table.colon(power, lead.power());
      if (scalars.isUnit(lead.coefficient())) {
        node = new Node<>();
        node.reducer.add(new Multiple<>(j, shift, scalars.inverse(lead.coefficient())));
        return node;
      }
      if (node == null) {
        node = new Node<>();
        node.reducer.add(new Multiple<>(j, shift, scalars.one()));
        node.lead = lead.coefficient();
      } else if (!scalars.divides(node.lead, lead.coefficient())) {
        Scalars.Gcd<C> gcd = scalars.gcd(node.lead, lead.coefficient());
        node.reducer.replaceAll(
            m -> new Multiple<>(m.element, m.power, scalars.times(m.factor, gcd.first())));
        node.reducer.add(new Multiple<>(j, shift, gcd.second()));
        node.reducer.removeIf(m -> scalars.isZero(m.factor));
        node.lead = gcd.gcd();
      }
    }
    return node;
  }
}
