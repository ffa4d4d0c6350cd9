package dev.lasker.lang;

import com.google.gson.JsonObject;
import dev.lasker.arith.KnownPrimes;
import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.lang.Failure.Kind;
import dev.lasker.lang.commands.Commands;
import dev.lasker.lang.commands.session.Help;
import dev.lasker.lang.eval.Interpreter;
import dev.lasker.lang.eval.context.Console;
import dev.lasker.lang.requests.DataRequest;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.foreign.ForeignLines;
import dev.lasker.lang.syntax.parser.Parser;
import dev.lasker.lang.value.Value;
import dev.lasker.render.Display;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Runs scripts, and keeps their values from one to the next.
 *
 * <p>A script runs on the calling thread, as part of its {@link Computation}. One thread at a time
 * may use a session. The stated limits on nesting and recursion need a stack of 128 MB; a smaller
 * one only makes the refusal come sooner.
 */
public final class Session {
  /** A statement or a request. The work says whether to go on. */
  private record Step(Span span, Predicate<Console> work) {}

  private static final int RESERVE_BYTES = 2 << 20;

  private final Interpreter interpreter = new Interpreter(Commands.catalog());

  /** Let go when memory runs out, so that there is room to say so and to run {@code kill}. */
  private byte[] reserve;

  /**
   * Runs a script. With a syntax error it runs nothing, and a statement that fails changes nothing.
   *
   * @return whether nothing failed
   */
  public boolean execute(String script, Options options, Output output) {
    return run(script, options, true, output);
  }

  /** Runs a script and then undoes each of its statements. */
  public boolean evaluate(String script, Output output) {
    return run(script, Options.DEFAULT, false, output);
  }

  /** Answers a {@link DataRequest}, as it would run one statement. */
  public boolean answer(JsonObject request, Options options, Output output) {
    Predicate<Console> work =
        console -> {
          new DataRequest(request, interpreter, console).answer();
          return true;
        };
    return run(List.of(new Step(new Span(new Source(""), 0, 0), work)), options, output);
  }

  /** The words that could stand at the cursor, which counts UTF-16 units. */
  public Completion complete(String code, int cursor) {
    return new Cursor(code, cursor).complete(new Help(interpreter));
  }

  /** Help on the word at the cursor, or else on the call that the cursor is in. */
  public Optional<Display> inspect(String code, int cursor) {
    return new Cursor(code, cursor).inspect(new Help(interpreter));
  }

  public static Completeness completeness(String code) {
    try {
      Parser.parse(new Source(code));
      return new Completeness(Completeness.Status.COMPLETE, "");
    } catch (Mistake mistake) {
      return mistake.isUnfinished()
          ? new Completeness(
              Completeness.Status.INCOMPLETE, new Cursor(code, code.length()).indent())
          : new Completeness(Completeness.Status.INVALID, "");
    } catch (StackOverflowError tooDeep) {
      return new Completeness(Completeness.Status.INVALID, "");
    }
  }

  private boolean run(String script, Options options, boolean keep, Output output) {
    Source source = new Source(script);
    List<Stmt> statements;
    try {
      statements = Parser.parse(source);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError problem) {
      output.error(failure(problem, Kind.SYNTAX, new Span(source, 0, 0)));
      return false;
    }
    return run(
        statements.stream()
            .map(each -> new Step(each.span(), console -> interpreter.run(each, keep, console)))
            .toList(),
        options,
        output);
  }

  private boolean run(List<Step> steps, Options options, Output output) {
    interpreter.remarks().startCell();
    boolean clean = true;
    for (Step step : steps) {
      try (Deadline deadline = new Deadline(options.timeout())) {
        renewReserve();
        Progress.current().reset();
        Supplier<Boolean> work = () -> step.work().test(console(output));
        if (!deadline
            .computation()
            .run(() -> KnownPrimes.during(interpreter.scopes()::knownPrimes, work))) {
          break;
        }
      } catch (UncheckedIOException outputIsGone) {
        throw outputIsGone;
      } catch (RuntimeException
          | StackOverflowError
          | OutOfMemoryError
          | LinkageError
          | AssertionError problem) {
        Failure failure = failure(problem, Kind.MISTAKE, step.span());
        output.error(failure);
        clean = false;
        if (!options.keepGoing() || failure.kind() == Kind.INTERRUPTED) {
          break;
        }
      }
    }
    return clean;
  }

  private void renewReserve() {
    Runtime runtime = Runtime.getRuntime();
    if (reserve == null
        && runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory()
            > 4L * RESERVE_BYTES) {
      reserve = new byte[RESERVE_BYTES];
    }
  }

  private static Console console(Output output) {
    long start = System.nanoTime();
    return new Console() {
      @Override
      public void show(Value value) {
        output.show(new Shown(value, (System.nanoTime() - start) / 1e6, false));
      }

      @Override
      public void print(Value value) {
        output.show(new Shown(value, (System.nanoTime() - start) / 1e6, true));
      }

      @Override
      public void note(String text) {
        output.note(text);
      }
    };
  }

  private Failure failure(Throwable problem, Kind ofMistakes, Span statement) {
    if (problem instanceof Mistake mistake) {
      Span place = mistake.place().orElse(statement);
      return failure(ofMistakes, ForeignLines.explain(place).orElse(mistake.getMessage()), place);
    } else if (problem instanceof Cancelled) {
      return failure(
          isInterrupted() ? Kind.INTERRUPTED : Kind.TIMEOUT, problem.getMessage(), statement);
    } else if (problem instanceof StackOverflowError) {
      return failure(
          ofMistakes,
          "nesting and recursion together go deeper here than the limit of the stack",
          statement);
    } else if (problem instanceof OutOfMemoryError) {
      reserve = null;
      return failure(Kind.MEMORY, outOfMemory(), statement);
    }
    String detail =
        problem.getMessage() == null ? problem.getClass().getSimpleName() : problem.getMessage();
    return failure(
        Kind.INTERNAL,
        "Lasker has a fault here, and this statement changed nothing: " + detail,
        statement);
  }

  private static Failure failure(Kind kind, String message, Span place) {
    return new Failure(
        kind, message, place.line(), place.column(), place.width(), place.sourceLine());
  }

  private static boolean isInterrupted() {
    try {
      Computation.checkpoint();
      return false;
    } catch (Cancelled interrupt) {
      return true;
    }
  }

  private static String outOfMemory() {
    return "out of memory: the limit is "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB. The session keeps its values.\n"
        + "To raise the limit, set the environment variable LASKER_HEAP (such as LASKER_HEAP=8g) and"
        + " restart Jupyter, install the kernel again with --heap 8g, or start java with -Xmx8g.";
  }
}
