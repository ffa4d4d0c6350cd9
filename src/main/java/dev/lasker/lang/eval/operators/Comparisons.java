package dev.lasker.lang.eval.operators;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.TruthValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operators that give truth values. Shorter vectors are padded with zeros. */
public final class Comparisons {
  private final Supplier<BaseRing> ring;
  private final Arithmetic arithmetic;

  public Comparisons(Supplier<BaseRing> ring, Arithmetic arithmetic) {
    this.ring = ring;
    this.arithmetic = arithmetic;
  }

  public boolean test(Operator operator, Value first, Value second) {
    boolean membership = operator == Operator.IN || operator == Operator.NOT_IN;
    if (!membership && first instanceof IntValue a && second instanceof IntValue b) {
      return holds(operator, a.value().compareTo(b.value()));
    }
    Value left = membership ? first : arithmetic.operand(first, second);
    Value right = membership ? second : arithmetic.operand(second, first);
    if (!membership
        && FractionArithmetic.isRational(left)
        && FractionArithmetic.isRational(right)) {
      return holds(operator, FractionArithmetic.compare(left, right));
    }
    if ((left instanceof TruthValue
        && right.home().isPresent()
        && right.type() != Type.LIST
        && right.type() != Type.REPORT)) {
      throw new Mistake(
          "this compares a truth value with "
              + right.type().withArticle()
              + ". Join two comparisons with &&");
    }
    Optional<Boolean> answer =
        switch (operator) {
          case EQUAL -> equal(left, right);
          case UNEQUAL -> equal(left, right).map(holds -> !holds);
          case IN -> member(left, right);
          case NOT_IN -> member(left, right).map(holds -> !holds);
          case AT_MOST -> below(left, right, false);
          case LESS -> below(left, right, true);
          case AT_LEAST -> below(right, left, false);
          default -> below(right, left, true);
        };
    return answer.orElseThrow(() -> Arithmetic.undefined(operator, left, right));
  }

  private static boolean holds(Operator comparison, int order) {
    return switch (comparison) {
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
      case AT_MOST -> order <= 0;
      case LESS -> order < 0;
      case AT_LEAST -> order >= 0;
      default -> order > 0;
    };
  }

  private Optional<Boolean> equal(Value left, Value right) {
    Computation.checkpoint();
    if (left.type() == Type.BETTI_TABLE && right.type() == Type.INTMAT) {
      return Optional.of(left.standsFor().equals(right));
    }
    if (IntMatArithmetic.applies(left, right)) {
      return Optional.of(
          IntMatArithmetic.matrix(left, right).equals(IntMatArithmetic.matrix(right, left)));
    }
    if (Coercions.intvec(left).isPresent() && Coercions.intvec(right).isPresent()) {
      boolean alike =
          left.type() != Type.INTVEC
              || right.type() != Type.INTVEC
              || length(left) == length(right);
      return Optional.of(alike && compareIntegers(left, right) == 0);
    }
    if (left instanceof PresentedValue presented && isZero(right)) {
      return Optional.of(presented.module().isZero());
    } else if (right instanceof PresentedValue && isZero(left)) {
      return equal(/* left= */ right, /* right= */ left);
    }
    if (left.type().isGenerated() || right.type().isGenerated()) {
      return modules(left, right).map(both -> both.get(0).equals(both.get(1)));
    }
    if (left instanceof MatrixValue || right instanceof MatrixValue) {
      return modules(left, right).map(both -> equalMatrices(left, right));
    }
    Optional<List<Element>> elements = elements(left, right);
    if (elements.isPresent()) {
      return elements.map(both -> both.get(0).equals(both.get(1)));
    }
    Optional<List<Value>> first = Coercions.list(left);
    Optional<List<Value>> second = Coercions.list(right);
    if (first.isPresent() && second.isPresent()) {
      return Optional.of(equalItems(first.get(), second.get()));
    }
    return left.type() == right.type()
        ? Optional.of(left.sameAs(right) && equalItems(left.ingredients(), right.ingredients()))
        : Optional.empty();
  }

  private static boolean isZero(Value value) {
    return Coercions.integer(value).filter(integer -> integer.signum() == 0).isPresent();
  }

  private boolean equalMatrices(Value left, Value right) {
    Matrix a = arithmetic.summand(left, right);
    Matrix b = arithmetic.summand(right, left);
    boolean padded = left.type() == Type.VECTOR || right.type() == Type.VECTOR;
    return padded ? a.columns().equals(b.columns()) : a.equals(b);
  }

  private boolean equalItems(List<Value> first, List<Value> second) {
    return first.size() == second.size()
        && IntStream.range(0, first.size())
            .allMatch(i -> equal(first.get(i), second.get(i)).orElse(false));
  }

  private Optional<Boolean> member(Value item, Value whole) {
    if (whole.type().isGenerated()) {
      return item.type().isScalar() || Coercions.column(item).type() == Type.VECTOR
          ? below(item, whole, false)
          : Optional.empty();
    }
    Optional<List<Value>> items =
        whole.type() == Type.INTVEC ? Coercions.members(whole) : Coercions.list(whole);
    return items.map(all -> all.stream().anyMatch(other -> equal(item, other).orElse(false)));
  }

  private Optional<Boolean> below(Value left, Value right, boolean strictly) {
    if (left.type().isGenerated() || right.type().isGenerated()) {
      return modules(left, right)
          .map(
              both ->
                  both.get(1).contains(both.get(0))
                      && !(strictly && both.get(0).contains(both.get(1))));
    }
    Optional<Integer> order;
    if (Coercions.intvec(left).isPresent() && Coercions.intvec(right).isPresent()) {
      order = Optional.of(compareIntegers(left, right));
    } else if (left instanceof StringValue a && right instanceof StringValue b) {
      order = Optional.of(a.text().compareTo(b.text()));
    } else if (Stream.of(left, right)
        .anyMatch(v -> v.type() == Type.NUMBER && Coercions.isResidue(v))) {
      throw new Mistake(
          "residue classes have no order. To divide ints, use div; to lift a residue class, int(...)");
    } else {
      order = elements(left, right).map(both -> compareLeads(both.get(0), both.get(1)));
    }
    return order.map(sign -> strictly ? sign < 0 : sign <= 0);
  }

  private static int length(Value integers) {
    return Coercions.intvec(integers).orElseThrow().size();
  }

  private static int compareIntegers(Value left, Value right) {
    int length = Math.max(length(left), length(right));
    int order = 0;
    for (int i = 0; i < length && order == 0; i++) {
      order = IntegerArithmetic.entry(left, i).compareTo(IntegerArithmetic.entry(right, i));
    }
    return order;
  }

  /** As in Singular: by the leading monomials, and then by their coefficients. */
  private static int compareLeads(Element left, Element right) {
    Element.Term a = left.leadingTerm();
    Element.Term b = right.leadingTerm();
    int order = left.ring().cover().ordering().compare(a.monomial(), b.monomial());
    if (order != 0 || a.coefficient().equals(b.coefficient())) {
      return order;
    }
    return crossed(a.coefficient(), b.coefficient())
        .compareTo(crossed(b.coefficient(), a.coefficient()));
  }

  /** The numerator of one rational number times the denominator of the other. */
  private static BigInteger crossed(Element number, Element other) {
    Poly numerator = number.numerator();
    if (!numerator.isConstant() || !number.denominator().isOne()) {
      throw new Mistake(
          "coefficients with "
              + (number.ring().hasParameters() ? "parameters" : "roots")
              + " have no order");
    }
    return numerator.isZero()
        ? BigInteger.ZERO
        : numerator.leadingCoefficient().multiply(other.numerator().denominator());
  }

  private Optional<List<Element>> elements(Value left, Value right) {
    if (left.home().isEmpty() && right.home().isEmpty()) {
      return Optional.empty();
    }
    return Coercions.vector(left, ring)
        .map(VectorValue::element)
        .flatMap(a -> Coercions.vector(right, ring).map(b -> List.of(a, b.element())));
  }

  /** Both as modules of one rank. */
  private Optional<List<BaseModule>> modules(Value left, Value right) {
    return Coercions.module(left, ring)
        .flatMap(
            a ->
                Coercions.module(right, ring)
                    .map(
                        b ->
                            List.of(
                                a.withRank(Math.max(a.rank(), b.rank())),
                                b.withRank(Math.max(a.rank(), b.rank())))));
  }
}
