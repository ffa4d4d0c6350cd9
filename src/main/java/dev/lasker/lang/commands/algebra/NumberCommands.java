package dev.lasker.lang.commands.algebra;

import static dev.lasker.lang.eval.calls.Group.POLYNOMIALS;

import dev.lasker.geometry.Resultants;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.numbers.Cyclotomic;
import dev.lasker.rings.numbers.SquareRoots;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Algebraic numbers, and the polynomials that describe roots. */
public final class NumberCommands {
  private static final int LARGEST_CYCLOTOMIC = 1_000_000;

  private NumberCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(POLYNOMIALS, "sqrt")
            .signature("sqrt(n)")
            .help(
                """
                The square root of a rational number, if it is rational or can be written with the \
                square roots that the ring was declared with. It is positive, or i times a \
                positive number. In a ring's declaration it adjoins that root.""")
            .example("R = QQ(sqrt(2), sqrt(3))[x]\nsqrt(8)\n1/(1 + sqrt(6))")
            .does(NumberCommands::sqrt),
        Command.in(POLYNOMIALS, "cyclotomic")
            .signature("cyclotomic(n, x)")
            .help("The polynomial in x whose roots are the primitive n-th roots of unity.")
            .example("R = QQ(z : cyclotomic(3, z))[x]\ncyclotomic(12, x)\nfactorize(x^3 - 1, 1)")
            .arguments(1, 2)
            .does(
                call ->
                    new PolyValue(
                        Cyclotomic.at(
                            call.integer(0, 1, LARGEST_CYCLOTOMIC),
                            call.count() > 1 ? call.poly(1) : firstVariable(call)))),
        Command.in(POLYNOMIALS, "resultant")
            .signature("resultant(f, g, x)")
            .help(
                """
                The determinant of Sylvester's matrix of f and g in the variable x. The variable \
                may be left out if no other occurs.""")
            .example("R = ZZ[x,y]\nresultant(x^2 + y^2 - 1, x - y, x)")
            .arguments(2, 3)
            .does(
                call ->
                    new PolyValue(
                        Resultants.resultant(call.poly(0), call.poly(1), variable(call, 2)))),
        Command.in(POLYNOMIALS, "discriminant")
            .signature("discriminant(f, x)")
            .help(
                """
                The discriminant of f in the variable x, which vanishes where f has a repeated \
                root. The variable may be left out if no other occurs.""")
            .example("R = ZZ[x,p,q]\ndiscriminant(x^3 + p x + q, x)")
            .arguments(1, 2)
            .does(call -> new PolyValue(Resultants.discriminant(call.poly(0), variable(call, 1)))),
        Command.in(POLYNOMIALS, "minpoly")
            .forSingular()
            .signature("minpoly")
            .help(
                """
                The polynomial of the basering's last root as a string, or 0 if it has none. The \
                statement `minpoly = f` makes the parameter of f a root of it.""")
            .example("ring r = (0,a),x,dp\nminpoly = a2 + 1\nminpoly\na^3")
            .arguments(0, 0)
            .reads(Command.Reading.BARE)
            .does(NumberCommands::minpoly));
  }

  private static Value sqrt(Call call) {
    BigInteger above;
    BigInteger below = BigInteger.ONE;
    if (call.value(0).type() == Type.INT) {
      above = call.integer(0);
      if (above.signum() >= 0 && above.sqrt().pow(2).equals(above)) {
        return Value.of(above.sqrt());
      }
    } else {
      Element number = call.poly(0);
      Poly poly = number.numerator();
      if (!poly.isConstant()
          || !number.denominator().isOne()
          || number.ring().coefficients().isModular()) {
        throw call.mistake(
            0, "sqrt takes an integer or a fraction. For other roots use solve or factor");
      }
      below = poly.denominator();
      above = poly.isZero() ? BigInteger.ZERO : poly.leadingCoefficient().multiply(below);
    }
    Optional<BaseRing> ring = call.scopes().currentRing().map(value -> value.ring());
    BigInteger radicand = above;
    BigInteger divisor = below;
    return new NumberValue(
        ring.flatMap(r -> SquareRoots.of(r, radicand))
            .flatMap(root -> root.dividedBy(root.ring().constant(divisor)))
            .orElseThrow(() -> call.mistake(0, missingRoot(ring, radicand))));
  }

  private static String missingRoot(Optional<BaseRing> ring, BigInteger radicand) {
    BigInteger reduced = radicand.divide(SquareRoots.outside(radicand).pow(2));
    String where = ring.map(r -> "declared in " + r).orElse("a rational number");
    return "sqrt(%s) is not %s. Adjoin it, as in R = QQ(sqrt(%s))[x] or R = ZZ[sqrt(%3$s)]"
        .formatted(radicand, where, reduced);
  }

  private static Element firstVariable(Call call) {
    if (call.ring().variableCount() == 0) {
      throw call.mistake(0, "cyclotomic needs a variable, and " + call.ring() + " has none");
    }
    return call.ring().variable(0);
  }

  /** The variable at that place, or else the only one in the arguments before it. */
  private static int variable(Call call, int index) {
    if (call.count() > index) {
      return call.variable(index);
    }
    BitSet occurring = new BitSet();
    for (int i = 0; i < index; i++) {
      occurring.or(call.poly(i).numerator().support().get(0, call.ring().variableCount()));
    }
    if (occurring.cardinality() != 1) {
      throw call.mistake(index - 1, call.name() + " needs the variable as its last argument");
    }
    return occurring.nextSetBit(0);
  }

  private static Value minpoly(Call call) {
    List<Poly> polynomials = call.ring().roots().polynomials();
    return polynomials.isEmpty()
        ? Value.of(0)
        : Value.of(polynomials.get(polynomials.size() - 1).toString());
  }
}
