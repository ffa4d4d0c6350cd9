package dev.lasker.lang.value.results;

import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Symbols;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A number or polynomial as a unit times powers of irreducibles. It serves as the list of the pairs
 * of factor and exponent, and in arithmetic as the product.
 */
public record FactorizationValue(Value product, Value unit, List<Power> powers)
    implements Value.Sequence {
  /** A factor, and how often it divides. In a fraction the exponent may be negative. */
  public record Power(Value base, int exponent) {}

  private static Formula formula(Value scalar) {
    return ((Document.Equation) scalar.document()).formula();
  }

  /** A sum needs brackets, and so does any product that is raised to a power. */
  private static Formula factor(Value base, boolean raised) {
    String text = Literals.anonymous().plain(base);
    boolean sum = text.indexOf('+') > 0 || text.indexOf('-', 1) > 0;
    return sum || (raised && text.matches(".*[*/^].*"))
        ? Notation.brackets(formula(base))
        : formula(base);
  }

  private Formula formula() {
    String unitText = Literals.anonymous().plain(unit);
    if (powers.isEmpty()) {
      return formula(unit);
    } else if (powers.size() == 1 && powers.get(0).exponent() == 1 && unitText.equals("1")) {
      return formula(powers.get(0).base());
    }
    List<Formula> factors = new ArrayList<>();
    if (!unitText.matches("-?1")) {
      factors.add(factor(unit, false));
    }
    for (Power power : powers) {
      factors.add(Notation.power(factor(power.base(), power.exponent() != 1), power.exponent()));
    }
    Formula all = new Formula.Series(factors, Symbols.DOT, "factor");
    return unitText.equals("-1") ? Notation.row(Symbols.NEGATIVE, all) : all;
  }

  @Override
  public List<Value> items() {
    return Lazy.map(powers, power -> ListValue.of(power.base(), Value.of(power.exponent())));
  }

  @Override
  public Type type() {
    return Type.FACTORIZATION;
  }

  @Override
  public Optional<BaseRing> home() {
    return product.home();
  }

  @Override
  public Document document() {
    return new Document.Equation(formula());
  }

  @Override
  public String literal(Literals literals) {
    return literals.call("factor", List.of(product));
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("product", product, "unit", unit, "factors", items());
  }

  @Override
  public Value standsFor() {
    return product;
  }
}
