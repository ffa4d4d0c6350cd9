package dev.lasker.lang.requests;

import dev.lasker.lang.eval.Interpreter;
import dev.lasker.lang.eval.calls.Catalog;
import dev.lasker.lang.eval.calls.NameResolver;
import dev.lasker.lang.eval.context.Console;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Phrases.Name;
import dev.lasker.lang.syntax.parser.Phrases.Phrase;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Spellings;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.Element;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Evaluates polynomials and rings where no name has a value, and only roots can be called for. */
final class Sandbox {
  static final String SQUARE_ROOT = "sqrt";

  /** Words that mean something even here. */
  static final Set<String> SPECIAL =
      Stream.concat(
              NameResolver.SETTINGS.stream(),
              Vocabulary.words("who help newline in option listvar").stream())
          .collect(Collectors.toUnmodifiableSet());

  private final Interpreter interpreter;

  Sandbox(Catalog commands, Console console) {
    interpreter =
        new Interpreter(
            new Catalog(
                Stream.of(SQUARE_ROOT, "cyclotomic")
                    .map(commands::find)
                    .flatMap(Optional::stream)
                    .toList(),
                List::of));
    interpreter.remarks().sendTo(console);
  }

  static void requireOrdinary(Name name) {
    if (SPECIAL.contains(name.stem())) {
      throw new Mistake(name.span(), "`" + name.stem() + "` is a word of the language, not a name");
    }
  }

  RingValue ring(Expr written) {
    if (interpreter.evaluator().value(written) instanceof RingValue ring) {
      return ring;
    }
    throw new Mistake(written.span(), "expected a ring, such as QQ, GF(7), ZZ/6 or ZZ[x,y]");
  }

  Element polynomial(Phrase phrase, RingValue home) {
    phrase.names().forEach(name -> requireKnown(name, home));
    // A ring value of its own, since the session's holds the session's names.
    if (interpreter.scopes().currentRing().filter(r -> r.ring().equals(home.ring())).isEmpty()) {
      interpreter.scopes().setRing(new RingValue(home.ring(), home.ordering()));
    }
    try {
      Value value = interpreter.evaluator().value(phrase.expr());
      return new Conversions(home::ring).poly(value);
    } catch (Mistake mistake) {
      throw reworded(mistake.at(phrase.expr().span()), home);
    }
  }

  /** The language's advice on a failed division is to use div, which cannot be written here. */
  private static Mistake reworded(Mistake mistake, RingValue home) {
    if (!mistake.place().orElseThrow().text().equals("/")) {
      return mistake;
    }
    return new Mistake(
        mistake.place().orElseThrow(),
        "this division is not possible in "
            + home.ring()
            + (home.ring().coefficients().isIntegers()
                ? ". Clear the denominators, or for rational coefficients choose the ring QQ"
                : ""));
  }

  private static void requireKnown(Name name, RingValue home) {
    requireOrdinary(name);
    Spellings spellings = home.spellings();
    String word = name.stem();
    if (spellings.value(word) == null
        && !spellings.hasFamily(word)
        && !word.equals(SQUARE_ROOT)
        && Mistake.located(name.span(), () -> spellings.split(word)).isEmpty()) {
      throw new Mistake(name.span(), "`" + word + "` is no variable of " + home.ring());
    }
  }
}
