package dev.lasker.lang.eval;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.calls.Caller;
import dev.lasker.lang.eval.calls.Catalog;
import dev.lasker.lang.eval.context.Clock;
import dev.lasker.lang.eval.context.Console;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.parser.Parser;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Runs statements. */
public final class Interpreter implements Caller {
  /** How a statement ended. */
  private enum Flow {
    ONWARD,
    BREAK,
    CONTINUE,
    RETURN
  }

  /** Unwinds to the end of the script, keeping what has been done. */
  private static final class Quit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Quit() {
      super(null, null, false, false);
    }
  }

  private final Scopes scopes = new Scopes();
  private final Remarks remarks = new Remarks();
  private final Clock clock = new Clock(scopes);
  private final Catalog catalog;
  private final Evaluator evaluator;
  private final Assignments assignments;
  private final Directives directives;
  private final Set<Path> loading = new HashSet<>();
  private List<Value> returned = List.of();
  private int depth;
  private boolean quit;

  public Interpreter(Catalog catalog) {
    this.catalog = catalog;
    evaluator = new Evaluator(this);
    assignments = new Assignments(scopes, remarks, evaluator);
    directives = new Directives(scopes, remarks, evaluator);
  }

  /**
   * Runs one statement of a script, all or nothing.
   *
   * @param keep whether its changes last
   * @return false if it was told to quit
   */
  public boolean run(Stmt statement, boolean keep, Console output) {
    remarks.sendTo(output);
    depth = 0;
    quit = false;
    Clock.Lap lap = clock.lap();
    try {
      scopes.transaction(keep, () -> untilQuit(List.of(statement)));
      lap.remark().map(Value::of).ifPresent(output::print);
    } finally {
      remarks.sendTo(null);
    }
    return !quit;
  }

  private void untilQuit(List<Stmt> statements) {
    try {
      executeAll(statements);
    } catch (Quit end) {
      quit = true;
    }
  }

  @Override
  public void include(String text, Span call, String callee) {
    deeper(
        call,
        callee,
        () -> {
          untilQuit(Parser.parse(new Source(text)));
          quit = false;
          return NoValue.NONE;
        });
  }

  @Override
  public void load(Path file, String text, Span call, String callee) {
    if (!loading.add(file)) {
      throw new Mistake(callee + " loads itself, which would be endless recursion");
    }
    try {
      scopes.onTopLevel(() -> include(text, call, callee));
    } finally {
      loading.remove(file);
    }
  }

  @Override
  public List<Value> runBody(Stmt body, Span call, String callee) {
    List<Value> result =
        deeper(call, callee, () -> execute(body)) == Flow.RETURN ? returned : List.of();
    returned = List.of();
    return result;
  }

  /** Does the work one call further down. */
  private <T> T deeper(Span call, String callee, Supplier<T> work) {
    if (depth >= Limits.RECURSION) {
      throw new Mistake(
          call, "recursion is limited to " + Limits.RECURSION + " calls, one within another");
    }
    depth++;
    try {
      return work.get();
    } catch (Mistake mistake) {
      // The lines of the library would tell a user nothing.
      throw scopes.inLibrary()
          ? new Mistake(call, mistake.getMessage())
          : mistake.seenFrom(call, callee);
    } finally {
      depth--;
    }
  }

  private Flow execute(Stmt statement) {
    Computation.checkpoint();
    try {
      return dispatch(statement);
    } catch (RuntimeException problem) {
      throw Mistake.located(statement.span(), problem);
    }
  }

  private Flow dispatch(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return executeAll(block.statements());
    } else if (statement instanceof Stmt.If branch) {
      return execute(evaluator.holds(branch.condition()) ? branch.then() : branch.otherwise());
    } else if (statement instanceof Stmt.Loop loop) {
      return loop(loop);
    } else if (statement instanceof Stmt.ForEach loop) {
      return forEach(loop);
    } else if (statement instanceof Stmt.Jump jump) {
      return jump(jump);
    } else if (statement instanceof Stmt.Assign assign) {
      assignments.assign(assign);
    } else if (statement instanceof Stmt.Declare declare) {
      assignments.declare(declare);
    } else if (statement instanceof Stmt.Directive directive) {
      directives.execute(directive);
    } else if (statement instanceof Stmt.Note note) {
      remarks.noteInCell(note.text(), note::text);
    } else {
      showAll(((Stmt.Show) statement).values());
    }
    return Flow.ONWARD;
  }

  private Flow executeAll(List<Stmt> statements) {
    for (Stmt statement : statements) {
      Flow flow = execute(statement);
      if (flow != Flow.ONWARD) {
        return flow;
      }
    }
    return Flow.ONWARD;
  }

  private Flow loop(Stmt.Loop loop) {
    for (execute(loop.start()); evaluator.holds(loop.condition()); execute(loop.step())) {
      Flow flow = execute(loop.body());
      if (flow == Flow.BREAK || flow == Flow.RETURN) {
        return flow == Flow.BREAK ? Flow.ONWARD : flow;
      }
    }
    return Flow.ONWARD;
  }

  private Flow forEach(Stmt.ForEach loop) {
    LoopItems items = new LoopItems(scopes, remarks, evaluator);
    RingValue ring = scopes.currentRing().orElse(null);
    for (Value item : items.of(loop.items())) {
      items.bind(loop.names(), item, ring);
      Flow flow = execute(loop.body());
      if (flow == Flow.BREAK || flow == Flow.RETURN) {
        return flow == Flow.BREAK ? Flow.ONWARD : flow;
      }
    }
    return Flow.ONWARD;
  }

  private Flow jump(Stmt.Jump jump) {
    return switch (jump.kind()) {
      case BREAK -> Flow.BREAK;
      case CONTINUE -> Flow.CONTINUE;
      case RETURN -> {
        returned = evaluator.values(jump.values());
        yield Flow.RETURN;
      }
      case QUIT -> throw new Quit();
    };
  }

  private void showAll(List<Expr> expressions) {
    List<Value> values =
        expressions.stream().map(evaluator::value).filter(v -> v.type() != Type.NONE).toList();
    for (Value value : Remarks.inOneLine(values)) {
      remarks.show(value);
      scopes.setLast(value);
    }
  }

  @Override
  public Scopes scopes() {
    return scopes;
  }

  @Override
  public Remarks remarks() {
    return remarks;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Expressions evaluator() {
    return evaluator;
  }
}
