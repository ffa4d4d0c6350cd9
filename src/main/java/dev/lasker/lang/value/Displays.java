package dev.lasker.lang.value;

import dev.lasker.control.Computation;
import dev.lasker.lang.value.Value.DecompositionValue;
import dev.lasker.lang.value.Value.IdealValue;
import dev.lasker.lang.value.Value.IntValue;
import dev.lasker.lang.value.Value.IntVecValue;
import dev.lasker.lang.value.Value.MapValue;
import dev.lasker.lang.value.Value.MatrixValue;
import dev.lasker.lang.value.Value.ModuleValue;
import dev.lasker.lang.value.Value.NumberValue;
import dev.lasker.lang.value.Value.PolyValue;
import dev.lasker.lang.value.Value.ReportValue;
import dev.lasker.lang.value.Value.StringValue;
import dev.lasker.lang.value.Value.TruthValue;
import dev.lasker.lang.value.Value.VectorValue;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.render.views.DecompositionTable;

/** How each value is shown. */
public final class Displays {
  private Displays() {}

  public static Display of(Value value) {
    return value instanceof ReportValue report ? report.display() : new Display(document(value));
  }

  private static Document document(Value value) {
    Computation.checkpoint();
    if (value instanceof StringValue string) {
      return new Document.Verbatim(string.text());
    } else if (value instanceof ListValue list) {
      return Document.list(Lazy.map(list.items(), Displays::document));
    } else if (value instanceof DecompositionValue pairs) {
      return DecompositionTable.of(pairs.module().ring(), pairs.decomposition());
    } else if (value instanceof ReportValue report) {
      return report.display().document();
    } else if (value instanceof RingValue ring && !ring.ordering().equals("dp")) {
      return Document.paragraph(
          "{} with the ordering {}", Structures.ring(ring.ring()), Words.code(ring.ordering()));
    } else if (value.type() == Type.PROC || value.type() == Type.NONE) {
      return new Document.Verbatim(Literals.anonymous().write(value));
    }
    return new Document.Equation(formula(value));
  }

  private static Formula formula(Value value) {
    if (value instanceof IntValue integer) {
      return Notation.integer(integer.value());
    } else if (value instanceof TruthValue truth) {
      return Notation.truth(truth.value());
    } else if (value instanceof NumberValue number) {
      return Structures.polynomial(number.element());
    } else if (value instanceof PolyValue poly) {
      return Structures.polynomial(poly.element());
    } else if (value instanceof VectorValue vector) {
      return Structures.vector(vector.element(), vector.rank());
    } else if (value instanceof IdealValue ideal) {
      return Structures.module(ideal.module());
    } else if (value instanceof ModuleValue module) {
      return Structures.module(module.module());
    } else if (value instanceof MatrixValue matrix) {
      return Structures.matrix(matrix.matrix());
    } else if (value instanceof IntVecValue intvec) {
      return Notation.tuple(Lazy.map(intvec.entries(), Notation::integer));
    } else if (value instanceof MapValue map) {
      return Structures.map(map.map());
    }
    return Structures.ring(((RingValue) value).ring());
  }
}
