package dev.lasker.lang.eval.calls;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.eval.operators.Arithmetic;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Nearest;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Spellings;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a word means here and now, and what to say if it means nothing. */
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
   * A command that is not {@link Catalog#isOriginal} also gives way wherever the call can be read
   * as a product. The library's own calls give way to its own names alone.
   */
  public Command command(Expr.Call call) {
    if (!(call.head() instanceof Expr.Word word)) {
      return null;
    }
    String name = word.text();
    boolean ownCall = scopes.inLibrary();
    boolean hidden;
    if (scopes.isRestoring(call.span())) {
      hidden = scopes.isVariableFamily(name);
    } else {
      Value named = named(name);
      hidden =
          (named != null && Callable.of(named) != null)
              || (ownCall ? scopes.isNameFamily(name) : scopes.hasFamily(name))
              || (!ownCall && !Catalog.isOriginal(name) && isProduct(name, named, call));
    }
    return hidden ? null : catalog.find(name, scopes.inLibrary());
  }

  private boolean isProduct(String word, Value named, Expr.Call call) {
    return call.arguments().size() == 1
        && (named == null
            ? scopes.currentRing().filter(ring -> ring.spellings().splits(word)).isPresent()
            : named.type().isAlgebraic());
  }

  /** The value of a name or variable, or null. */
  public Value named(String name) {
    return scopes.value(name);
  }

  /** As {@link #named}, for a name that is written at this place. */
  public Value named(String name, Expr place) {
    if (!scopes.isRestoring(place.span())) {
      return named(name);
    }
    return scopes.isVariable(name)
        ? variable(name)
        : scopes.ringNamed(name).map(Value.class::cast).orElseGet(() -> named(name));
  }

  private Value variable(String name) {
    return scopes.currentRing().map(ring -> ring.spellings().value(name)).orElse(null);
  }

  /** The one value that the word names, or else the powers of variables that it splits into. */
  public List<Value> pieces(Expr.Word word) {
    String text = word.text();
    Value value = named(text, word);
    if (value == null) {
      value = builtIn(word);
    }
    if (value != null) {
      return List.of(value);
    }
    List<Spellings.Piece> pieces =
        scopes.currentRing().map(ring -> ring.spellings().split(text)).orElse(List.of());
    if (pieces.isEmpty()) {
      return List.of(
          isBare(text) ? bareCall(word) : respelt(text).orElseThrow(() -> undefined(text)));
    }
    return pieces.stream()
        .map(piece -> Arithmetic.power(variable(piece.name()), piece.exponent()))
        .toList();
  }

  private Value builtIn(Expr.Word word) {
    String text = word.text();
    return switch (text) {
      case "true", "false" -> Value.of(text.equals("true"));
      case "none" -> NoValue.NONE;
      case "basering" -> scopes.basering();
      case "newline" -> Value.of("\n");
      case "_" -> last();
      default -> {
        if (Catalog.isOriginal(text) && isBare(text)) {
          yield bareCall(word);
        }
        yield SETTINGS.contains(text) ? scopes.setting(text).orElse(Value.of(0)) : null;
      }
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
        ? Optional.ofNullable(named(subscripted.replaceFirst("$1$2")))
            .or(() -> Optional.ofNullable(named(subscripted.replaceFirst("$1($2)"))))
        : Optional.empty();
  }

  /** See {@link Expressions#names(Expr, LongConsumer)}. */
  public List<String> names(Expr expr, LongConsumer limit) {
    if (expr instanceof Expr.Word word) {
      return List.of(word.text());
    } else if (expr instanceof Expr.Call call) {
      return indexed(names(call.head(), limit), call, limit);
    }
    throw new Mistake(expr.span(), "expected a name, such as x or x(1..3)");
  }

  /** Each stem with each of the indices that the call's arguments give. */
  public List<String> indexed(List<String> stems, Expr.Call call, LongConsumer limit) {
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
    String shown = "`" + (name.length() > 40 ? name.substring(0, 37) + "..." : name) + "`";
    if (scopes.hasFamily(name)) {
      return new Mistake(shown + " needs an index, as in " + name + "(1)");
    }
    Optional<Command> command = catalog.find(name);
    return new Mistake(
        elsewhere(name)
            .or(() -> command.map(c -> shown + " is a command, to be called as " + c.signature()))
            .or(() -> Unsupported.about(name))
            .orElseGet(() -> shown + " is not defined" + advice(name)));
  }

  private Optional<String> elsewhere(String name) {
    Map<RingValue, String> rings = scopes.namedRings();
    rings.remove(scopes.currentRing().orElse(null));
    for (Map.Entry<RingValue, String> entry : rings.entrySet()) {
      RingValue ring = entry.getKey();
      String where =
          "%s, but %s. Use `setring %s`"
              .formatted(scopes.describe(ring), scopes.whichBasering(), entry.getValue());
      if (scopes.namespaces(ring).stream()
              .anyMatch(names -> names.get(name) != null || names.hasFamily(name))
          && scopes.top().get(name) == null) {
        return Optional.of(
            "`%s` belongs to the ring %s, or bring it here with imap(%s, %s)"
                .formatted(name, where, entry.getValue(), name));
      }
      if (ring.spellings().declares(name) || ring.spellings().hasFamily(name)) {
        return Optional.of("`" + name + "` is a variable of the ring " + where);
      }
    }
    return Optional.empty();
  }

  private String advice(String name) {
    if (name.equals("#")) {
      return ". It holds a proc's further arguments; a comment starts with //";
    } else if (name.equals("Z") || name.equals("Q")) {
      return ". For the "
          + (name.equals("Z") ? "integers" : "rationals")
          + ", write "
          + name
          + name;
    }
    List<String> known = new ArrayList<>(catalog.words(scopes).keySet());
    String hint = Nearest.hint(name, known);
    if (!hint.isEmpty() && !name.endsWith(")")) {
      return hint;
    }
    return scopes
        .currentRing()
        .map(
            ring ->
                ring.ring().cover().variableCount() > 12
                    ? ""
                    : " in the ring " + scopes.describe(ring))
        .orElse(
            name.length() > 3
                ? ""
                : ". If it is a variable, declare a ring first, such as R = ZZ[x,y]");
  }
}
