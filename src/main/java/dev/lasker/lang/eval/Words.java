package dev.lasker.lang.eval;

import dev.lasker.control.Computation;
import dev.lasker.lang.commands.Command;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Nearest;
import dev.lasker.lang.syntax.Outside;
import dev.lasker.lang.value.Coercions;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Spellings;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.Value.NoValue;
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
final class Words {
  /** Singular's switches. They can be set, and only the timers have an effect. */
  static final Set<String> SETTINGS =
      Set.of("short", "printlevel", "echo", "TRACE", "pagewidth", "timer", "rtimer");

  private static final Pattern SUBSCRIPTED = Pattern.compile("(.+)_(\\d+)");

  private final Interpreter session;
  private final Scopes scopes;

  Words(Interpreter session) {
    this.session = session;
    this.scopes = session.scopes;
  }

  /** The value of a name or variable, or null. */
  Value named(String name) {
    Binding binding = scopes.get(name);
    return binding == null ? variable(name) : binding.value();
  }

  /** As {@link #named}, for a name that is written at this place. */
  Value named(String name, Expr place) {
    if (!session.isRestoring(place.span())) {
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
  List<Value> pieces(Expr.Word word) {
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
      return List.of(respelt(text).orElseThrow(() -> undefined(text)));
    }
    return pieces.stream()
        .map(piece -> session.arithmetic.power(variable(piece.name()), Value.of(piece.exponent())))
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
      case "timer", "rtimer", "who", "help" ->
          session.calls.resolve(new Expr.Call(word, List.of(), word.span())).values().get(0);
      default -> SETTINGS.contains(text) ? scopes.setting(text).orElse(Value.of(0)) : null;
    };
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

  /** The names that a word or an indexed word such as {@code x(1..3)} spells. */
  List<String> names(Expr expr) {
    return names(expr, Limits::length);
  }

  /** The limit is shown the number of names before they are made. */
  List<String> names(Expr expr, LongConsumer limit) {
    if (expr instanceof Expr.Word word) {
      return List.of(word.text());
    } else if (expr instanceof Expr.Call call) {
      return indexed(names(call.head(), limit), call, limit);
    }
    throw new Mistake(expr.span(), "expected a name, such as x or x(1..3)");
  }

  /** Each stem with each of the indices that the call's arguments give. */
  List<String> indexed(List<String> stems, Expr.Call call, LongConsumer limit) {
    List<String> names = stems;
    String separator = "(";
    for (Expr argument : call.arguments()) {
      Value value = session.evaluator.value(argument);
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

  Mistake undefined(String name) {
    String shown = "`" + (name.length() > 40 ? name.substring(0, 37) + "..." : name) + "`";
    if (scopes.hasFamily(name)) {
      return new Mistake(shown + " needs an index, as in " + name + "(1)");
    }
    Optional<Command> command = session.catalog.find(name);
    return new Mistake(
        elsewhere(name)
            .or(() -> command.map(c -> shown + " is a command, to be called as " + c.signature()))
            .or(() -> Outside.about(name))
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
    List<String> known = new ArrayList<>(session.lookup().words().keySet());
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
