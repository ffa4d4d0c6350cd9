package dev.lasker.lang.commands.algebra;

import static dev.lasker.lang.eval.calls.Group.POLYNOMIALS;

import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import dev.lasker.factor.Gcd;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.divisors.Divisibility;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** Factors and common divisors of integers and polynomials. */
public final class FactorCommands {
  private FactorCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(POLYNOMIALS, "factorize")
            .signature("factorize(f), factorize(f, form)")
            .help(
                """
                The irreducible factors of a polynomial. The result is a list: the ideal of a \
                constant and the factors, and the intvec of their multiplicities. Over ZZ the \
                constant is left unfactored. Form 1 is the ideal of the factors alone, form 2 the \
                list without the constant, and form 3 the product of the distinct factors.""")
            .example("R = ZZ[x,y]\nfactorize(6x^3 y^2 - 6x y^4)")
            .arguments(1, 2)
            .does(FactorCommands::factorize),
        Command.in(POLYNOMIALS, "gcd")
            .signature("gcd(a, b, …)")
            .help(
                """
                The greatest common divisor of integers or polynomials, given one by one, as an \
                intvec or as an ideal. Over ZZ it includes the integer content.""")
            .example("R = ZZ[x]\ngcd(6x^2 - 6, 4x + 4)\ngcd(12, 18)")
            .arguments(1, Command.MANY)
            .does(call -> folded(call, Integers::gcd, Gcd::of, Divisibility::gcd)),
        Command.in(POLYNOMIALS, "lcm")
            .signature("lcm(a, b, …)")
            .help(
                """
                The least common multiple of integers or polynomials, given one by one, as an \
                intvec or as an ideal. Zeros among an ideal's generators are left out.""")
            .example("R = ZZ[y]\nlcm(18y, y^3)")
            .arguments(1, Command.MANY)
            .does(call -> folded(call, FactorCommands::lcm, Gcd::lcm, Divisibility::lcm)),
        Command.in(POLYNOMIALS, "primefactors")
            .signature("primefactors(n), primefactors(n, bound)")
            .help(
                """
                The prime factors of an integer. The result is a list of three: the primes, their \
                multiplicities, and the cofactor that is left. With a bound, only the primes up to \
                it are sought.""")
            .example("primefactors(-360)")
            .arguments(1, 2)
            .does(FactorCommands::primefactors));
  }

  private static Value factorize(Call call) {
    Element polynomial = call.poly(0);
    BaseRing ring = polynomial.ring();
    int form = call.count() > 1 ? call.integer(1, 0, 3) : 0;
    noteRepresentatives(call);
    Divisibility.Factored factored = Divisibility.factor(polynomial);
    List<Divisibility.Power> powers = new ArrayList<>(factored.powers());
    if (form == 0 || polynomial.isZero()) {
      powers.add(0, new Divisibility.Power(factored.constant(), 1));
    } else if (powers.isEmpty()) {
      powers.add(new Divisibility.Power(ring.one(), 1));
    }
    List<Element> bases = powers.stream().map(Divisibility.Power::base).toList();
    Value ideal = new IdealValue(BaseModule.of(ring, 1, bases));
    return switch (form) {
      case 1 -> ideal;
      case 3 -> new PolyValue(bases.stream().reduce(ring.one(), Element::times));
      default ->
          ListValue.of(
              ideal,
              new IntVecValue(powers.stream().map(p -> BigInteger.valueOf(p.exponent())).toList()));
    };
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return Limits.integer(Integers.lcm(a, b));
  }

  private static Value folded(
      Call call,
      BinaryOperator<BigInteger> onIntegers,
      BinaryOperator<Poly> onParameters,
      BinaryOperator<Element> onPolynomials) {
    if (call.values().stream().allMatch(value -> Coercions.intvec(value).isPresent())) {
      return Value.of(
          fold(
              IntStream.range(0, call.count())
                  .mapToObj(call::intvec)
                  .flatMap(List::stream)
                  .toList(),
              onIntegers,
              call));
    }
    List<Element> operands = new ArrayList<>();
    for (int i = 0; i < call.count(); i++) {
      boolean single = call.value(i).type().isScalar();
      call.ideal(i).generators().stream().filter(g -> single || !g.isZero()).forEach(operands::add);
    }
    BaseRing ring = call.ring();
    if (operands.isEmpty()) {
      return new PolyValue(ring.zero());
    }
    boolean numbers =
        call.values().stream().allMatch(v -> v.type() == Type.NUMBER || v.type() == Type.INT);
    // As numbers, integers and polynomials in the parameters do not count as units.
    if (numbers && operands.stream().allMatch(a -> a.asInteger().isPresent())) {
      List<BigInteger> integers = operands.stream().map(a -> a.asInteger().orElseThrow()).toList();
      return new NumberValue(ring.constant(fold(integers, onIntegers, call)));
    }
    if (numbers && !ring.hasRoots() && operands.stream().allMatch(a -> a.denominator().isOne())) {
      List<Poly> numerators = operands.stream().map(Element::numerator).toList();
      return new NumberValue(ring.element(fold(numerators, onParameters, call)));
    }
    noteRepresentatives(call);
    return new PolyValue(fold(operands, onPolynomials, call));
  }

  /** Starts with the first operand twice, so that a lone one is normalised too. */
  private static <T> T fold(List<T> operands, BinaryOperator<T> operation, Call call) {
    if (operands.isEmpty()) {
      throw call.mistake(0, call.name() + " needs at least one number");
    }
    T result = operands.get(0);
    for (T operand : operands) {
      Computation.checkpoint();
      result = operation.apply(result, operand);
    }
    return result;
  }

  static void noteRepresentatives(Call call) {
    BaseRing ring = call.ring();
    if (!ring.relations().isEmpty()) {
      call.note(
          "%s works in %s, without the relations; primdec takes them into account"
              .formatted(call.name(), ring.ambient()));
    }
  }

  private static Value primefactors(Call call) {
    BigInteger number = call.integer(0);
    SortedMap<BigInteger, Integer> factors =
        number.signum() == 0
            ? new TreeMap<>()
            : call.count() > 1
                ? factorsUpTo(number.abs(), call.integer(1, 0, Integer.MAX_VALUE))
                : IntegerFactors.of(number.abs());
    BigInteger cofactor = number;
    for (Map.Entry<BigInteger, Integer> factor : factors.entrySet()) {
      cofactor = cofactor.divide(factor.getKey().pow(factor.getValue()));
    }
    return ListValue.of(
        ListValue.of(factors.keySet().stream().map(Value::of).toList()),
        ListValue.of(factors.values().stream().map(count -> Value.of((long) count)).toList()),
        Value.of(cofactor));
  }

  private static SortedMap<BigInteger, Integer> factorsUpTo(BigInteger number, int bound) {
    SortedMap<BigInteger, Integer> factors = new TreeMap<>();
    BigInteger rest = number;
    for (long trial = 2; trial <= bound && !rest.equals(BigInteger.ONE); trial++) {
      Computation.checkpoint();
      BigInteger divisor = BigInteger.valueOf(trial);
      while (rest.remainder(divisor).signum() == 0) {
        Computation.checkpoint();
        factors.merge(divisor, 1, Integer::sum);
        rest = rest.divide(divisor);
      }
    }
    return factors;
  }
}
