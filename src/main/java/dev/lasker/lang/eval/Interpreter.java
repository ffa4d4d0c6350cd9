package dev.lasker.lang.eval;

import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.lang.commands.Call;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Parser;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.value.Displays;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.Value.NoValue;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs statements, and holds the parts of the evaluator together. */
public final class Interpreter implements Call.Caller {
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

  final Scopes scopes = new Scopes();
  final Clock clock = new Clock(scopes);
  final Conversions conversions = new Conversions(scopes::ring);
  final Arithmetic arithmetic = new Arithmetic(scopes);
  final Comparisons comparisons = new Comparisons(scopes::ring, arithmetic);
  final Indexing indexing = new Indexing(conversions);
  final Words words = new Words(this);
  final Evaluator evaluator = new Evaluator(this);
  final Calls calls = new Calls(this);
  final Rings rings = new Rings(this);
  final Assignments assignments = new Assignments(this);
  final Catalog catalog = new Catalog(this);

  private final Directives directives = new Directives(this);
  private final Set<String> remarksMade = new HashSet<>();
  private Console console;
  private List<Value> returned = List.of();
  private int depth;
  private boolean quit;

  /**
   * Runs one statement of a script, all or nothing.
   *
   * @param keep whether its changes last
   * @return false if it was told to quit
   */
  public boolean run(Stmt statement, boolean keep, Console output) {
    console = output;
    depth = 0;
    quit = false;
    Clock.Lap lap = clock.lap();
    try {
      scopes.transaction(keep, () -> untilQuit(List.of(statement)));
      lap.remark().map(Value::of).ifPresent(output::print);
    } finally {
      console = null;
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

  /** What the session knows about its words, for completion and inspection. */
  public Lookup lookup() {
    return new Lookup(this);
  }

  /** Runs the text of a file or a string as part of the current statement. */
  void include(String text, Span call, String what) {
    deeper(
        call,
        what,
        () -> {
          untilQuit(Parser.parse(new Source(text)));
          quit = false;
          return NoValue.NONE;
        });
  }

  /** Runs a procedure's body and gives what it returned. */
  List<Value> body(Stmt body) {
    List<Value> result = execute(body) == Flow.RETURN ? returned : List.of();
    returned = List.of();
    return result;
  }

  /** Does the work one call further down. */
  <T> T deeper(Span call, String callee, Supplier<T> work) {
    if (depth >= Limits.RECURSION) {
      throw new Mistake(
          call, "recursion is limited to " + Limits.RECURSION + " calls, one within another");
    }
    depth++;
    try {
      return work.get();
    } catch (Mistake mistake) {
      throw mistake.seenFrom(call, callee);
    } finally {
      depth--;
    }
  }

  /** Does the work, and makes whatever it refuses a mistake at the place. */
  static <T> T at(Span place, Supplier<T> work) {
    try {
      return work.get();
    } catch (Mistake mistake) {
      throw mistake.at(place);
    } catch (ArithmeticException | LimitExceeded refusal) {
      throw new Mistake(place, refusal.getMessage());
    }
  }

  private Flow execute(Stmt statement) {
    Computation.checkpoint();
    return at(statement.span(), () -> dispatch(statement));
  }

  private Flow dispatch(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      return executeAll(block.statements());
    } else if (statement instanceof Stmt.If branch) {
      return execute(evaluator.holds(branch.condition()) ? branch.then() : branch.otherwise());
    } else if (statement instanceof Stmt.Loop loop) {
      return loop(loop);
    } else if (statement instanceof Stmt.Jump jump) {
      return jump(jump);
    } else if (statement instanceof Stmt.Assign assign) {
      assignments.assign(assign);
    } else if (statement instanceof Stmt.Declare declare) {
      assignments.declare(declare);
    } else if (statement instanceof Stmt.Directive directive) {
      directives.execute(directive);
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
    for (Value value : inOneLine(values)) {
      show(value);
      scopes.setLast(value);
    }
  }

  /** Values among which is a string, as in {@code "n =", n}, make one line. Others stay apart. */
  static List<Value> inOneLine(List<Value> values) {
    if (values.size() < 2 || values.stream().noneMatch(value -> value.type() == Type.STRING)) {
      return values;
    }
    return List.of(
        Value.of(
            values.stream().map(v -> Displays.of(v).wholeText()).collect(Collectors.joining(" "))));
  }

  void show(Value value) {
    console.show(value);
  }

  void print(Value value) {
    console.print(value);
  }

  @Override
  public void note(String text) {
    console.note(text);
  }

  /** Makes a remark, unless one on the same topic has been made in this session. */
  void noteOnce(String topic, Supplier<String> text) {
    if (remarksMade.add(topic)) {
      note(text.get());
    }
  }

  /** Whether this is a statement of a saved session, which no name in use may disturb. */
  boolean isRestoring(Span place) {
    return scopes.atTop() && place.source().isSaved(place.start());
  }

  @Override
  public RingValue basering() {
    return scopes.basering();
  }
}
