package dev.lasker.lang.requests;

import dev.lasker.arith.Coefficients;
import dev.lasker.lang.eval.context.Console;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.parser.Phrases;
import dev.lasker.lang.syntax.parser.Phrases.Name;
import dev.lasker.lang.syntax.parser.Phrases.Phrase;
import dev.lasker.lang.value.RingValue;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Greek;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The ring of one call. Where no variables are stated, they are the names in the arguments.
 *
 * @param symbols names that are each one variable, however they are spelt
 * @param first those of them that come first, in this order
 */
record RingChoice(
    String ring,
    Optional<List<String>> variables,
    Optional<String> ordering,
    List<String> symbols,
    List<String> first) {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** By the alphabet, but x2 before x10. */
  private static final Comparator<String> NATURAL =
      Comparator.comparing(RingChoice::padded).thenComparing(Comparator.naturalOrder());

  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(n -> "0".repeat(Math.max(0, 20 - n.group().length())) + n.group());
  }

  RingValue make(List<Name> occurring, Sandbox sandbox, Console console) {
    Phrase written = Phrases.ring(ring);
    written.names().forEach(Sandbox::requireOrdinary);
    RingValue base = sandbox.ring(written.expr());
    List<String> more =
        variables.orElseGet(
            () -> base.ring().variableCount() > 0 ? List.of() : found(base, occurring, console));
    if (more.equals(base.ring().variables())) {
      more = List.of();
    }
    if (more.isEmpty() && ordering.isEmpty()) {
      return base;
    }
    return sandbox.ring(extended(written.expr(), more.stream().map(RingChoice::word).toList()));
  }

  private static Expr word(String name) {
    Sandbox.requireOrdinary(Phrases.name(name));
    return Phrases.polynomial(name).expr();
  }

  private Expr extended(Expr base, List<Expr> more) {
    if (base instanceof Expr.RingForm form && form.ordering().isEmpty()) {
      return new Expr.RingForm(
          form.domain(),
          form.parameters(),
          Stream.concat(form.variables().stream(), more.stream()).toList(),
          ordering.map(RingChoice::blocks).orElse(List.of()),
          form.span());
    } else if (ordering.isPresent()) {
      throw new Mistake(
          base.span(), "this ring takes its ordering within it, as in ring(0,(x,y),lp)/<x^2>");
    }
    return new Expr.Index(new Expr.Group(List.of(base), base.span()), more, base.span());
  }

  private static List<Expr> blocks(String ordering) {
    Phrase written = Phrases.ordering(ordering);
    written.names().forEach(Sandbox::requireOrdinary);
    return written.expr() instanceof Expr.Group group ? group.items() : List.of(written.expr());
  }

  private List<String> found(RingValue base, List<Name> occurring, Console console) {
    Set<String> certain = new HashSet<>(symbols);
    certain.addAll(base.ring().cover().variables());
    Set<String> names = new HashSet<>(certain);
    List<Name> guessed = new ArrayList<>();
    for (Name name : occurring) {
      boolean known = certain.contains(name.stem()) || name.stem().equals(Sandbox.SQUARE_ROOT);
      if (!known && !isCall(name) && names.add(name.text())) {
        guessed.add(name);
      }
    }
    Limits.variables(names.size());
    for (Name name : occurring) {
      if (isCall(name)
          && !name.stem().equals(Sandbox.SQUARE_ROOT)
          && !names.contains(name.stem())
          && !names.contains(name.text())) {
        throw new Mistake(
            name.span(),
            "a polynomial holds no function. If `%s` is a variable, write the product with *"
                .formatted(name.stem()));
      }
    }
    guessed.forEach(name -> checkGuess(name, names, console));
    Set<String> ordered = new LinkedHashSet<>(first);
    names.stream().sorted(NATURAL).forEach(ordered::add);
    base.ring().cover().variables().forEach(ordered::remove);
    return List.copyOf(ordered);
  }

  /** Tells {@code sin(x)} and {@code exp(1)} from {@code x(1)}. */
  private static boolean isCall(Name name) {
    return name.indices().isEmpty() ? name.applied() : isLong(name.stem());
  }

  private static boolean isLong(String word) {
    return word.codePoints().filter(Character::isLetter).count() > 1
        && !word.contains("_")
        && Greek.named(DIGITS.matcher(word).replaceAll("")).isEmpty();
  }

  /** In a cell xy is a product, and in other systems it is a name. */
  private static void checkGuess(Name name, Set<String> names, Console console) {
    String word = name.text();
    List<String> parts =
        names.stream().filter(other -> !other.equals(word) && word.contains(other)).toList();
    BaseRing ofParts = BaseRing.of(Ring.of(Coefficients.INTEGERS, parts.toArray(String[]::new)));
    if (!Mistake.located(name.span(), () -> new RingValue(ofParts, "dp").spellings().split(word))
        .isEmpty()) {
      throw new Mistake(
          name.span(),
          "`%s` may be a variable of its own, or made of the others. Write * and ^, or state the variables"
              .formatted(word));
    } else if (isLong(name.stem())) {
      console.note(
          "`%s` is read as one variable. For a product write *, or state the variables."
              .formatted(word));
    }
  }
}
