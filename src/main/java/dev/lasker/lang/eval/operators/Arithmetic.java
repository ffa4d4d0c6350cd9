package dev.lasker.lang.eval.operators;

import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr.Link;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.FractionValue;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The operators that compute. The narrower operand widens to the type of the other. */
public final class Arithmetic {
  private final Scopes scopes;
  private final ModuleOperators modules;

  public Arithmetic(Scopes scopes) {
    this.scopes = scopes;
    modules = new ModuleOperators(scopes);
  }

  static Mistake undefined(Operator operator, Value left, Value right) {
    return new Mistake(
        "`%s` is not defined for %s and %s%s"
            .formatted(
                operator.symbol(),
                left.type().withArticle(),
                right.type().withArticle(),
                advice(operator, left, right)));
  }

  private static boolean isElement(Value value) {
    return value.type().isScalar() || value.type() == Type.VECTOR;
  }

  public Value apply(Operator operator, Value first, Value second) {
    Optional<Value> integral = IntegerArithmetic.apply(operator, first, second);
    if (integral.isPresent()) {
      return integral.get();
    }
    Value left = operand(first, second);
    Value right = operand(second, first);
    Optional<Value> presented = modules.apply(operator, left, right);
    if (presented.isPresent()) {
      return presented.get();
    }
    Value result = null;
    if (IntMatArithmetic.applies(left, right)) {
      result = IntMatArithmetic.apply(operator, left, right);
    } else if (scopes.currentRing().isEmpty()
        && FractionArithmetic.isRational(left)
        && FractionArithmetic.isRational(right)) {
      result = FractionArithmetic.apply(operator, left, right);
    } else if (left.type().isAlgebraic() && right.type().isAlgebraic()) {
      result =
          switch (operator) {
            case PLUS, MINUS -> sum(operator, left, right);
            case TIMES -> times(left, right);
            case DIVIDE, DIV, MOD -> right.type().isScalar() ? divide(operator, left, right) : null;
            case COLON -> colon(left, right);
            case INTERSECT -> generated(module(left).intersect(module(right)), left, right);
            default -> null;
          };
    } else if (operator == Operator.PLUS) {
      result = concatenated(left, right);
    }
    if (result == null) {
      throw undefined(operator, left, right);
    }
    return result;
  }

  /**
   * What a value counts as beside the other: a factorization as its product, an intmat as a matrix.
   */
  Value operand(Value value, Value other) {
    if (value instanceof IntMatValue
        && !IntMatArithmetic.applies(value, other)
        && other.type().isAlgebraic()) {
      return new MatrixValue(matrix(value));
    }
    return value.type() == Type.FACTORIZATION && other.type() != Type.LIST
        ? value.standsFor()
        : value;
  }

  private static String advice(Operator operator, Value left, Value right) {
    if (operator == Operator.PLUS && (left.type() == Type.STRING || right.type() == Type.STRING)) {
      return ". Convert with string(...)";
    } else if (operator == Operator.DIVIDE && right.type().isGenerated()) {
      return ". For the quotient write I : J, and for a quotient ring R/I";
    } else if (left.type() == Type.PRESENTED_MODULE || right.type() == Type.PRESENTED_MODULE) {
      return ". See directSum and tensor; as a submodule of itself, R^n is freemodule(n)";
    } else if (operator == Operator.MOD && right.type().isGenerated()) {
      return ". For the remainder write reduce(f, I)";
    } else if (operator == Operator.IN && left.type().isGenerated()) {
      return ". For containment write I <= J";
    } else if (left.type() == Type.RING && right.type() == Type.RING) {
      return ". Modules have a direct sum: with R = ZZ, write directSum(R^1/<6>, R^1/<4>)";
    } else if (left.type() == Type.RING || right.type() == Type.RING) {
      return ". As an ideal, the whole ring is <1>";
    }
    return "";
  }

  public Value product(List<Value> factors) {
    Value product = factors.get(0);
    for (int i = 1; i < factors.size(); i++) {
      product = apply(Operator.TIMES, product, factors.get(i));
    }
    return product;
  }

  public Value negate(Value value) {
    if (value.type() == Type.FACTORIZATION
        || value.type() == Type.INTMAT
        || value instanceof FractionValue) {
      return apply(Operator.TIMES, Value.of(-1), value);
    }
    if (!value.type().isAlgebraic() && Coercions.intvec(value).isEmpty()) {
      throw new Mistake("`-` is not defined for " + value.type().withArticle());
    }
    return value.type().isAlgebraic() && value.type() != Type.INT
        ? mapped(value, Element::negated)
        : apply(Operator.MINUS, Value.of(0), value);
  }

  public static boolean isSumOfElements(List<Value> operands, List<Link> links) {
    boolean inRing = false;
    for (int i = 0; i < operands.size(); i++) {
      Operator operator = i == 0 ? Operator.PLUS : links.get(i - 1).operator();
      if ((operator != Operator.PLUS && operator != Operator.MINUS)
          || !isElement(operands.get(i))) {
        return false;
      }
      inRing |= operands.get(i).home().isPresent();
    }
    return inRing;
  }

  /** Adds all at once: one by one, a long sum would take quadratic time. */
  public Value sumOfElements(List<Value> operands, List<Link> links) {
    List<Element> terms = new ArrayList<>(operands.size());
    for (int i = 0; i < operands.size(); i++) {
      Element term = element(operands.get(i));
      terms.add(i > 0 && links.get(i - 1).operator() == Operator.MINUS ? term.negated() : term);
    }
    return widest(scopes.ring().sum(terms), operands);
  }

  private Value sum(Operator operator, Value left, Value right) {
    boolean plus = operator == Operator.PLUS;
    if (isElement(left) && isElement(right)) {
      Element sum = plus ? element(left).plus(element(right)) : element(left).minus(element(right));
      return widest(sum, List.of(left, right));
    }
    if (plus && left instanceof IdealValue ideal && right.type().isScalar()) {
      return ideal.with(ideal.columns().plus(element(right), 1));
    } else if (plus && left instanceof ModuleValue module && right instanceof VectorValue vector) {
      return module.with(module.columns().plus(vector.element(), vector.rank()));
    }
    if (plus && (left.type().isGenerated() || right.type().isGenerated())) {
      return generated(module(left).plus(module(right)), left, right);
    }
    if (left.type() != Type.MATRIX && right.type() != Type.MATRIX) {
      return null;
    }
    Matrix a = summand(left, right);
    Matrix b = summand(right, left);
    return new MatrixValue(plus ? a.plus(b) : a.minus(b));
  }

  /** Beside a matrix, a scalar stands on the diagonal. */
  public Matrix summand(Value value, Value other) {
    return value.type().isScalar() ? diagonal(element(value), matrix(other)) : matrix(value);
  }

  static Matrix diagonal(Element entry, Matrix shape) {
    List<Element> columns = new ArrayList<>();
    for (int j = 0; j < shape.columnCount(); j++) {
      columns.add(j < shape.rowCount() ? entry.shifted(j) : shape.ring().zero());
    }
    return Matrix.ofColumns(shape.ring(), shape.rowCount(), columns);
  }

  private Value times(Value left, Value right) {
    if (left.type().isScalar() || right.type().isScalar()) {
      Value scalar = left.type().isScalar() ? left : right;
      Value other = left.type().isScalar() ? right : left;
      Element factor = element(scalar);
      return isElement(other)
          ? widest(Powers.checked(factor.times(element(other))), List.of(left, right))
          : mapped(other, element -> Powers.checked(factor.times(element)));
    }
    if (left.type() == Type.IDEAL || right.type() == Type.IDEAL) {
      Limits.length((long) module(left).generators().size() * module(right).generators().size());
      BaseModule product = module(left).times(module(right));
      product.generators().forEach(Powers::checked);
      return generated(product, left, right);
    }
    if (left.type() != Type.MATRIX && right.type() != Type.MATRIX) {
      return null;
    }
    Matrix a = matrix(left);
    // A vector such as gen(1) does not say how many entries it has.
    Matrix b =
        right instanceof VectorValue vector && vector.open() && vector.rank() < a.columnCount()
            ? Matrix.of(module(right).withRank(a.columnCount()))
            : matrix(right);
    Matrix product = a.times(b);
    product.columns().forEach(Powers::checked);
    return new MatrixValue(product);
  }

  private Value divide(Operator operator, Value left, Value right) {

    Element divisor = element(right);
    UnaryOperator<Element> division =
        dividend ->
            switch (operator) {
              case DIV -> dividend.div(divisor);
              case MOD -> dividend.mod(divisor);
              default -> dividend.dividedBy(divisor).orElseThrow(() -> inexact(divisor));
            };
    return isElement(left)
        ? widest(division.apply(element(left)), List.of(left, right))
        : mapped(left, division);
  }

  private Mistake inexact(Element divisor) {
    boolean fractionsHelp = divisor.isConstant() && divisor.ring().coefficients().isIntegers();
    return new Mistake(
        "`/` is exact, and this division leaves a remainder in %s. Use div to drop it%s"
            .formatted(scopes.ring(), fractionsHelp ? ", or a ring over QQ for fractions" : ""));
  }

  private Value colon(Value left, Value right) {
    boolean byIdeal = right.type().isScalar() || right.type() == Type.IDEAL;
    if (!byIdeal) {
      return new IdealValue(module(left).colon(module(right)));
    }
    return generated(module(left).quotient(module(right)), left, right);
  }

  private static Value concatenated(Value left, Value right) {
    if (left instanceof StringValue a && right instanceof StringValue b) {
      return Value.of(a.text() + b.text());
    }
    return left instanceof Value.Sequence first && right instanceof Value.Sequence second
        ? ListValue.copyOf(first).followedBy(second.items())
        : null;
  }

  public Value power(Value given, Value power) {
    Value base = operand(given, power);
    BigInteger exponent =
        Coercions.wholeNumber(power)
            .orElseThrow(() -> Conversions.notAnInteger("an integer as the exponent", power));

    Optional<BigInteger> integer = Coercions.integer(base);
    if (integer.isPresent()
        && (exponent.signum() >= 0 || integer.get().abs().equals(BigInteger.ONE))) {
      return new IntValue(Powers.of(integer.get(), exponent), IntegerArithmetic.isBig(base));
    } else if (scopes.currentRing().isEmpty() && FractionArithmetic.isRational(base)) {
      return FractionArithmetic.power(base, exponent);
    } else if (base instanceof IntMatValue intmat) {
      return IntMatArithmetic.of(Powers.of(intmat.overIntegers(), exponent));
    } else if (base.type().isScalar()) {
      return exponent.equals(BigInteger.ONE)
          ? base
          : widest(Powers.of(element(base), exponent), List.of(base));
    } else if (base instanceof IdealValue ideal) {
      return new IdealValue(Powers.of(ideal.module(), exponent));
    } else if (base instanceof MatrixValue matrix) {
      return new MatrixValue(Powers.of(matrix.matrix(), exponent));
    }
    if (base.type() == Type.RING || base.type() == Type.PRESENTED_MODULE) {
      return modules.power(base, exponent);
    }
    throw new Mistake("`^` is not defined for " + base.type().withArticle());
  }

  /** The value with the map applied to each polynomial in it. A list stays a list. */
  public static Value substituted(Value value, RingMap map) {
    Value plain = value.type() == Type.FACTORIZATION ? value.standsFor() : value;
    if (!plain.type().isAlgebraic() && plain.type() != Type.LIST) {
      throw Conversions.expected(
          "a polynomial, vector, ideal, module, matrix or list to put values in", plain);
    }
    return plain.under(map);
  }

  /** A power of a variable or parameter. */
  public static Value power(Value variable, int exponent) {
    if (exponent == 1) {
      return variable;
    }
    Element base = Coercions.poly(variable, variable.home()::orElseThrow).orElseThrow();
    return widest(Powers.of(base, BigInteger.valueOf(exponent)), List.of(variable));
  }

  /** The value with each of its elements replaced. */
  private Value mapped(Value value, UnaryOperator<Element> change) {
    if (isElement(value)) {
      return widest(change.apply(element(value)), List.of(value));
    }
    BaseModule module = module(value);
    BaseModule changed =
        BaseModule.of(
            module.ring(), module.rank(), module.generators().stream().map(change).toList());
    return value.type() == Type.MATRIX
        ? new MatrixValue(Matrix.ofColumns(changed.ring(), changed.rank(), changed.generators()))
        : generated(changed, value, value);
  }

  /** The element, in the widest type and the largest rank among the operands. */
  private static Value widest(Element element, List<Value> operands) {
    int rank = 0;
    boolean open = true;
    boolean number = true;
    for (Value operand : operands) {
      if (operand instanceof VectorValue vector) {
        rank = Math.max(rank, vector.rank());
        open &= vector.open();
      }
      number &= operand.type() != Type.POLY;
    }
    return rank > 0
        ? new VectorValue(element, rank, open)
        : number ? NumberValue.orPoly(element) : new PolyValue(element);
  }

  private static Value generated(BaseModule module, Value left, Value right) {
    boolean ideal =
        Stream.of(left, right).allMatch(v -> v.type().isScalar() || v.type() == Type.IDEAL);
    return ideal ? new IdealValue(module) : new ModuleValue(module);
  }

  private Element element(Value value) {
    return value instanceof VectorValue vector
        ? vector.element()
        : Coercions.poly(value, scopes::ring).orElseThrow();
  }

  private BaseModule module(Value value) {
    return Coercions.module(value, scopes::ring).orElseThrow();
  }

  private Matrix matrix(Value value) {
    return Coercions.matrix(value, scopes::ring).orElseThrow();
  }
}
