package dev.lasker.lang.value;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.render.notation.Document;
import java.util.Map;

/** A procedure. One of the library sees no name of the session. */
public record ProcValue(Expr.Proc definition, boolean ofLibrary)
    implements Value.Ringless, Value.Indivisible {
  @Override
  public Type type() {
    return Type.PROC;
  }

  @Override
  public Document document() {
    return new Document.Verbatim(literal(Literals.anonymous()));
  }

  @Override
  public String literal(Literals literals) {
    return "proc " + definition.span().text();
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("source", literal(Literals.anonymous()));
  }

  @Override
  public boolean sameAs(Value other) {
    return other instanceof ProcValue that
        && definition.span().text().equals(that.definition.span().text());
  }
}
