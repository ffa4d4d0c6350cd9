package dev.lasker.render.notation;

import java.util.List;

/** Blocks of prose and mathematics. As in a {@link Formula}, long lists may be lazy views. */
public sealed interface Document {
  /** A formula on a line of its own. */
  record Equation(Formula formula) implements Document {}

  /** Running text. */
  record Paragraph(Inline content) implements Document {}

  /** Text with its spaces and line ends kept. */
  record Verbatim(String text) implements Document {}

  /** Blocks, one below the other. */
  record Stack(List<Document> blocks) implements Document {
    /** An equation is set in from the text that leads up to it. */
    public boolean isIndented(int index) {
      return index > 0 && blocks.get(index) instanceof Equation;
    }
  }

  /** Items numbered from 1. */
  record Numbered(List<Document> items) implements Document {}

  /** Rows as long as the header. The first cell of each names the row. */
  record Table(Inline caption, List<Inline> header, List<List<Inline>> rows) implements Document {}

  /** A body that a browser folds away behind its summary. */
  record Fold(Inline summary, Document body) implements Document {}

  /** A picture, with a description that says the same to those who cannot see it. */
  record Figure(Inline caption, Diagram diagram, Document legend, Document description)
      implements Document {}

  static Document stack(Document... blocks) {
    return new Stack(List.of(blocks));
  }

  /** See {@link Prose#of}. */
  static Document paragraph(String template, Inline... fillings) {
    return new Paragraph(Prose.of(template, fillings));
  }

  /** A list value: one formula if all its items are formulas, and otherwise numbered blocks. */
  static Document list(List<Document> items) {
    return items.stream().allMatch(Equation.class::isInstance)
        ? new Equation(Notation.list(Lazy.map(items, item -> ((Equation) item).formula())))
        : new Numbered(items);
  }
}
