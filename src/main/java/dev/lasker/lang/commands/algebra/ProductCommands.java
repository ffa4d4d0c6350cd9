package dev.lasker.lang.commands.algebra;

import dev.lasker.arith.IntegerFactors;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.value.FractionValue;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.results.FactorizationValue;
import dev.lasker.lang.value.results.FactorizationValue.Power;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.divisors.Divisibility;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Numbers and polynomials as products, the way they are written on a blackboard. */
public final class ProductCommands {
  private ProductCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(Group.POLYNOMIALS, "factor")
            .signature("factor(f), factor(n)")
            .help(
                """
                A polynomial, integer or fraction as a product of irreducibles. Over ZZ the prime \
                numbers are among them. Item i of the result F is the pair `F[i]` of a factor and \
                its exponent; a sign or other unit is shown, but is no item. In arithmetic, F is \
                the product.""")
            .example("R = ZZ[x,y]\nF = factor(12(x+1)^3 (x-y)^2)\nF\nF[1]\nfactor(360)")
            .does(ProductCommands::factor));
  }

  private static Value factor(Call call) {
    Value given = call.value(0).standsFor();
    if (given instanceof IntValue integer) {
      return rational(given, integer.value(), BigInteger.ONE);
    } else if (given instanceof FractionValue fraction) {
      return rational(given, fraction.numerator(), fraction.denominator());
    }
    Element polynomial = call.poly(0);
    BaseRing ring = polynomial.ring();
    if (given instanceof NumberValue
        && ring.isPlain()
        && !ring.coefficients().isModular()
        && !polynomial.isZero()) {
      return rational(
          given, polynomial.numerator().leadingCoefficient(), polynomial.numerator().denominator());
    }
    if (ring.coefficients().isIntegers()
        && call.written(0).span().text().matches("(?s).*(\\bmod\\b|%).*")) {
      call.note("this factors over ZZ. For the factors modulo p, work in a ring such as GF(5)[x].");
    }
    FactorCommands.noteRepresentatives(call);
    Divisibility.Factored factored = Divisibility.factor(polynomial);
    Value unit = new NumberValue(factored.constant());
    List<Power> powers = new ArrayList<>();
    if (ring.coefficients().isIntegers() && factored.constant().asInteger().isPresent()) {
      BigInteger content = factored.constant().asInteger().orElseThrow();
      unit = Value.of(content.signum());
      powers.addAll(primePowers(content, 1));
    }
    factored
        .powers()
        .forEach(power -> powers.add(new Power(new PolyValue(power.base()), power.exponent())));
    return new FactorizationValue(given, unit, powers);
  }

  private static Value rational(Value given, BigInteger numerator, BigInteger denominator) {
    List<Power> powers = new ArrayList<>(primePowers(numerator, 1));
    powers.addAll(primePowers(denominator, -1));
    return new FactorizationValue(given, Value.of(numerator.signum()), powers);
  }

  private static List<Power> primePowers(BigInteger integer, int sign) {
    List<Power> powers = new ArrayList<>();
    if (integer.signum() != 0) {
      IntegerFactors.of(integer.abs())
          .forEach((prime, count) -> powers.add(new Power(Value.of(prime), sign * count)));
    }
    return powers;
  }
}
