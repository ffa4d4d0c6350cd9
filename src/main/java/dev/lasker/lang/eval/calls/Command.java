package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.calls.Call.Argument;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Outcome;
import dev.lasker.lang.eval.context.Outcome.Several;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.lang.value.results.ReportValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The one declaration of a command, from which calls, help, completion and the reference all come.
 *
 * @param signature the ways to call it, such as {@code std(N)}
 * @param help plain sentences, of which the first can stand alone
 * @param example a script that runs in a new session
 * @param indexRefusal why its result must not be indexed on the spot, or "" if it may be
 */
public record Command(
    Group group,
    String name,
    List<String> aliases,
    String signature,
    String help,
    String example,
    int fewestArguments,
    int mostArguments,
    Reading reading,
    Audience audience,
    String indexRefusal,
    Function<Call, Value> body)
    implements Callable {

  /** How the arguments are read. */
  public enum Reading {
    /** One value each, but a range of a list gives all its items. */
    VALUES,
    /** As in a declaration: any range gives all its members. */
    SPREAD,
    /** As {@link #SPREAD}, but the first is a ring, whose name nothing hides. */
    RING_FIRST,
    /** The first is a ring in which the others are read, as in {@code imap(R, I)}. */
    IN_FIRST_RING,
    /** Names, which are not evaluated and arrive as strings. */
    NAMES,
    /** They are not evaluated. The command takes them from {@link Call#written}. */
    WRITTEN,
    /**
     * There need be none, and then no brackets either, as in {@code timer}. A word is not
     * evaluated.
     */
    BARE
  }

  /** Whom the command is there for. */
  public enum Audience {
    EVERYONE,
    /** It is listed apart, to keep the help short. */
    SINGULAR_SCRIPTS,
    /** It serves the library's procedures, and nothing else can call it. */
    LIBRARY
  }

  /** Starts a declaration. Unless it says otherwise, the command takes one argument. */
  public static Builder in(Group group, String name, String... aliases) {
    return new Builder(group, name, List.of(aliases));
  }

  @Override
  public List<Argument> read(List<Expr> written, Expressions evaluator, Scopes scopes) {
    List<Argument> arguments = new ArrayList<>(written.size());
    for (Expr expr : written) {
      for (Value value : values(expr, arguments, evaluator, scopes)) {
        arguments.add(new Argument(value, expr));
      }
    }
    return arguments;
  }

  private List<Value> values(
      Expr expr, List<Argument> earlier, Expressions evaluator, Scopes scopes) {
    if (earlier.isEmpty() && (reading == Reading.RING_FIRST || reading == Reading.IN_FIRST_RING)) {
      return List.of(evaluator.preferringRing(expr));
    }
    return switch (reading) {
      case SPREAD, RING_FIRST -> evaluator.values(List.of(expr));
      case WRITTEN -> List.of(NoValue.NONE);
      case NAMES -> evaluator.names(expr).stream().map(Value::of).toList();
      case IN_FIRST_RING -> {
        Argument first = earlier.get(0);
        if (!(first.value() instanceof RingValue ring)) {
          throw Conversions.expected("a ring as the first argument", first.value())
              .at(first.place());
        }
        yield List.of(scopes.inRing(ring, () -> evaluator.value(expr)));
      }
      case BARE ->
          List.of(expr instanceof Expr.Word word ? Value.of(word.text()) : evaluator.value(expr));
      case VALUES -> {
        // So intersect(L[1..3]) gets three arguments, but std(I[1..3]) one ideal.
        Outcome outcome =
            expr instanceof Expr.Word
                ? Outcome.of(evaluator.valueOrCommand(expr))
                : evaluator.outcome(expr);
        yield outcome instanceof Several several
                && several.together() == Type.LIST
                && mostArguments > 1
            ? several.values()
            : List.of(evaluator.one(outcome, expr));
      }
    };
  }

  @Override
  public List<Value> apply(Call call) {
    call.requireCount(fewestArguments, mostArguments, signature);
    Value result = body.apply(call);
    return List.of(
        result instanceof ReportValue report && report.command().isEmpty()
            ? report.madeBy(call.name(), call.values())
            : result);
  }

  /** A declaration in the making. */
  public static final class Builder {
    private final Group group;
    private final String name;
    private final List<String> aliases;
    private String signature = "";
    private String help = "";
    private String example = "";
    private int fewest = 1;
    private int most = 1;
    private Reading reading = Reading.VALUES;
    private Audience audience = Audience.EVERYONE;
    private String indexRefusal = "";

    private Builder(Group group, String name, List<String> aliases) {
      this.group = group;
      this.name = name;
      this.aliases = aliases;
    }

    public Builder signature(String signature) {
      this.signature = signature;
      return this;
    }

    public Builder help(String help) {
      this.help = help;
      return this;
    }

    public Builder example(String example) {
      this.example = example.strip();
      return this;
    }

    public Builder arguments(int fewest, int most) {
      this.fewest = fewest;
      this.most = most;
      return this;
    }

    public Builder reads(Reading reading) {
      this.reading = reading;
      return this;
    }

    public Builder audience(Audience audience) {
      this.audience = audience;
      return this;
    }

    /** Marks a command that is there so that Singular's scripts run. */
    public Builder forSingular() {
      return audience(Audience.SINGULAR_SCRIPTS);
    }

    public Builder neverIndexed(String why) {
      this.indexRefusal = why;
      return this;
    }

    public Command does(Function<Call, Value> body) {
      return new Command(
          group,
          name,
          aliases,
          signature,
          help,
          example,
          fewest,
          most,
          reading,
          audience,
          indexRefusal,
          body);
    }
  }
}
