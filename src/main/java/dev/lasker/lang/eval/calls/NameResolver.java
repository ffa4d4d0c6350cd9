package dev.lasker.lang.eval.calls;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.ResolvedName;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.eval.operators.Arithmetic;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.Roots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a word means here and now. */
public final class NameResolver {
  /** Singular's switches. They can be set, and only the timers have an effect. */
  public static final Set<String> SETTINGS =
      Set.of("short", "printlevel", "echo", "TRACE", "pagewidth", "timer", "rtimer");

  private static final Pattern SUBSCRIPTED = Pattern.compile("(.+)_(\\d+)");

  private final Scopes scopes;
  private final Catalog catalog;
  private final Expressions evaluator;

  public NameResolver(Scopes scopes, Catalog catalog, Expressions evaluator) {
    this.scopes = scopes;
    this.catalog = catalog;
    this.evaluator = evaluator;
  }

  /**
   * The command that the call makes, or null. A procedure, map or indexed family hides any command.
   * One that is not {@linkplain Catalog#isOriginal original} also gives way wherever the call can
   * be read as a product. Calls in the library give way to its own names alone.
   */
  public Command command(Expr.Call call) {
    if (!(call.head() instanceof Expr.Word word)) {
      return null;
    }
    String name = word.text();
    boolean hidden;
    if (name.contains("::")) {
      return qualified(name).orElse(null) instanceof CommandValue named ? named.command() : null;
    } else if (scopes.isRestoring(call.span())) {
      hidden = scopes.isVariableFamily(name);
    } else if (name.equals("sqrt")
        && scopes.currentRing().filter(NameResolver::hasSquareRoots).isPresent()) {
      // It is how the ring's own numbers are written.
      hidden = false;
    } else {
      Value named = scopes.value(scopes.resolve(word));
      hidden =
          (named != null && Callable.of(named) != null)
              || (scopes.inLibrary()
                  ? scopes.isNameFamily(name)
                  : scopes.hasFamily(name)
                      || (!Catalog.isOriginal(name) && isProduct(call, named)));
    }
    return hidden ? null : catalog.find(name, scopes.inLibrary());
  }

  private static boolean hasSquareRoots(RingValue ring) {
    return ring.ring().roots().names().stream().anyMatch(name -> Roots.radicand(name).isPresent());
  }

  private boolean isProduct(Expr.Call call, Value named) {
    if (call.arguments().size() != 1) {
      return false;
    }
    try {
      return named == null ? !split((Expr.Word) call.head()).isEmpty() : named.type().isAlgebraic();
    } catch (Mistake splitsInTwoWays) {
      return false;
    }
  }

  /** The value of a name or variable that is written at this place, or null. */
  Value named(ResolvedName name, Expr place) {
    if (scopes.isRestoring(place.span())) {
      if (scopes.isVariable(name.text())) {
        return variable(name.text());
      } else if (scopes.ringNamed(name.text()).isPresent()) {
        return scopes.ringNamed(name.text()).orElseThrow();
      }
    }
    return scopes.value(name);
  }

  private Value variable(String name) {
    return scopes.basering().spellings().value(name);
  }

  /** The one value that the word names, or else the powers of variables that it splits into. */
  public List<Value> pieces(Expr.Word word) {

    Value value = named(scopes.resolve(word), word);
    if (value == null) {
      value = builtIn(word);
    }
    if (value != null) {
      return List.of(value);
    }
    List<Value> pieces = split(word);
    if (!pieces.isEmpty()) {
      return pieces;
    }
    return isBare(word.text())
        ? List.of(bareCall(word))
        : List.of(
            respelt(word.text())
                .or(() -> qualified(word.text()))
                .orElseThrow(() -> undefined(word.text())));
  }

  /** The command that the word names, as a value, if it means nothing else. */
  public Optional<Value> commandValue(Expr.Word word) {
    if (scopes.value(scopes.resolve(word)) != null || scopes.hasFamily(word.text())) {
      return Optional.empty();
    }
    return split(word).isEmpty()
        ? Optional.ofNullable(catalog.find(word.text(), scopes.inLibrary()))
            .filter(command -> command.reading() != Reading.BARE)
            .map(command -> new CommandValue(word.text(), command))
        : Optional.empty();
  }

  private List<Value> split(Expr.Word word) {
    return scopes.pieces(
        scopes.resolve(word), piece -> Arithmetic.power(variable(piece.name()), piece.exponent()));
  }

  private Value builtIn(Expr.Word word) {
    String text = word.text();
    return switch (text) {
      case "true", "false" -> Value.of(text.equals("true"));
      case "none" -> NoValue.NONE;
      case "basering" -> scopes.basering();
      case "newline" -> Value.of("\n");
      case "_" -> last();
      case "timer", "rtimer", "who", "help" -> bareCall(word);
      default -> SETTINGS.contains(text) ? scopes.setting(text).orElse(Value.of(0)) : null;
    };
  }

  private boolean isBare(String name) {
    return catalog.find(name).filter(command -> command.reading() == Reading.BARE).isPresent();
  }

  private Value bareCall(Expr.Word word) {
    return evaluator.value(new Expr.Call(word, List.of(), word.span()));
  }

  private Value last() {
    Value last =
        scopes
            .last()
            .orElseThrow(
                () -> new Mistake("`_` is the last value shown, and none has been shown yet"));
    scopes.requireAtHome(last, "`_`, the last value shown,");
    return last;
  }

  /** A pasted f₁ arrives as f_1, and may mean a name that was typed as f1 or f(1). */
  private Optional<Value> respelt(String text) {
    Matcher subscripted = SUBSCRIPTED.matcher(text);
    return subscripted.matches()
        ? Optional.ofNullable(scopes.value(subscripted.replaceFirst("$1$2")))
            .or(() -> Optional.ofNullable(scopes.value(subscripted.replaceFirst("$1($2)"))))
        : Optional.empty();
  }

  /** {@code Top::n} is a name of the session. Any other package holds the commands. */
  private Optional<Value> qualified(String text) {
    String name = Vocabulary.unqualified(text);
    if (name.equals(text)) {
      return Optional.empty();
    }
    Binding binding =
        text.startsWith("Top::")
            ? scopes.top().get(name)
            : text.startsWith("Current::") ? scopes.get(name) : null;
    return binding != null
        ? Optional.of(binding.value())
        : catalog.find(name).map(command -> new CommandValue(name, command));
  }

  /** See {@link Expressions#names(Expr, LongConsumer)}. */
  public List<String> names(Expr expr, LongConsumer limit) {
    if (expr instanceof Expr.Word word) {
      if (word.text().contains("::")) {
        throw new Mistake(
            expr.span(),
            Unsupported.sentence("packages")
                + ". Leave out the part up to `::`, and use export in a proc");
      }
      return List.of(word.text());
    } else if (expr instanceof Expr.Call call) {
      return indexed(names(call.head(), limit), call, limit);
    } else if (expr instanceof Expr.Refused refused) {
      throw new Mistake(expr.span(), refused.reason());
    }
    throw new Mistake(expr.span(), "expected a name, such as x or x(1..3)");
  }

  /** Each stem with each of the indices that the call's arguments give. */
  List<String> indexed(List<String> stems, Expr.Call call, LongConsumer limit) {
    List<String> names = stems;
    String separator = "(";
    for (Expr argument : call.arguments()) {
      Value value = evaluator.value(argument);
      List<BigInteger> indices =
          Coercions.intvec(value)
              .orElseThrow(
                  () ->
                      Conversions.notAnInteger("an integer as the index of a name", value)
                          .at(argument.span()));
      limit.accept((long) names.size() * indices.size());
      List<String> longer = new ArrayList<>();
      for (String name : names) {
        for (BigInteger index : indices) {
          Computation.checkpoint();
          longer.add(name + separator + index);
        }
      }
      names = longer;
      separator = ",";
    }
    if (call.arguments().isEmpty()) {
      throw new Mistake(call.span(), "expected an index between the brackets");
    }
    return names.stream().map(name -> name + ")").toList();
  }

  public Mistake undefined(String name) {
    return new Mistake(new UndefinedWord(scopes, catalog).explain(name));
  }
}
