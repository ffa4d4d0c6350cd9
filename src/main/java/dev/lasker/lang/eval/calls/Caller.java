package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.context.Clock;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.value.Value;
import java.nio.file.Path;
import java.util.List;

/** What a command or a procedure may ask of the session that calls it. */
public interface Caller {
  Scopes scopes();

  Remarks remarks();

  Clock clock();

  Catalog catalog();

  Expressions evaluator();

  /** Runs the body of a procedure one call further down, and gives what it returned. */
  List<Value> runBody(Stmt body, Span call, String callee);

  /** Runs a string as statements, as part of the current one. */
  void include(String text, Span call, String callee);

  /** Runs the text of a file among the session's names, as part of the current statement. */
  void load(Path file, String text, Span call, String callee);
}
