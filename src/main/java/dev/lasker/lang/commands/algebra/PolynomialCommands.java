package dev.lasker.lang.commands.algebra;

import static dev.lasker.lang.eval.calls.Group.POLYNOMIALS;

import dev.lasker.lang.commands.arguments.Shapes;
import dev.lasker.lang.commands.arguments.Weights;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.Tabular;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Derivatives;
import dev.lasker.rings.Element;
import dev.lasker.rings.Generators;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The parts of a polynomial, and the polynomials derived from it. */
public final class PolynomialCommands {
  private PolynomialCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(POLYNOMIALS, "lead")
            .signature("lead(f), lead(N)")
            .help(
                """
                The leading term of a polynomial or vector, or of each generator. The leading \
                module of N is `lead(std(N))`.""")
            .example("R = ZZ[x,y]\nlead(3x y^2 + x^2)")
            .does(call -> Shapes.map(call, 0, PolynomialCommands::lead)),
        Command.in(POLYNOMIALS, "leadcoef")
            .signature("leadcoef(f)")
            .help("The coefficient of the leading term of a polynomial or vector.")
            .example("R = ZZ[x,y]\nleadcoef(3x y^2 + x^2)")
            .does(call -> new NumberValue(call.vector(0).element().leadingTerm().coefficient())),
        Command.in(POLYNOMIALS, "leadmonom")
            .signature("leadmonom(f)")
            .help("The leading term of a polynomial or vector, without its coefficient.")
            .example("R = ZZ[x,y]\nleadmonom(3x y^2 + x^2)")
            .does(call -> Shapes.map(call, 0, PolynomialCommands::leadingMonomial)),
        Command.in(POLYNOMIALS, "leadexp")
            .signature("leadexp(f)")
            .help(
                """
                The intvec of the exponents of the leading term. For a vector, the number of its \
                component follows them.""")
            .example("R = ZZ[x,y]\nleadexp(3x y^2 + x^2)")
            .does(PolynomialCommands::leadexp),
        Command.in(POLYNOMIALS, "deg")
            .signature("deg(f), deg(f, weights)")
            .help(
                """
                The largest degree of a term of a polynomial, vector, ideal, module or matrix, and \
                -1 for zero. The weights of the variables are an intvec; without it they are those \
                of the ring's ordering.""")
            .example("R = ZZ[x,y]\ndeg(x y^2 + x^2)\ndeg(x y^2 + x^2, intvec(3, 1))")
            .arguments(1, 2)
            .does(PolynomialCommands::deg),
        Command.in(POLYNOMIALS, "diff")
            .signature("diff(f, x), diff(I, J)")
            .help(
                """
                The partial derivative by a variable or parameter, of a polynomial or of each \
                entry. For two ideals it is the matrix that results when each generator of I acts \
                as a differential operator on each of J.""")
            .example("R = ZZ[x,y]\ndiff(x^3 y + y, x)")
            .arguments(2, 2)
            .does(PolynomialCommands::diff),
        Command.in(POLYNOMIALS, "jacob")
            .signature("jacob(f), jacob(I)")
            .help(
                """
                The ideal of the partial derivatives of a polynomial, or the Jacobian matrix of an \
                ideal, with a row for each generator. For a module it is the module of the \
                derivatives of its rows, by one variable after the other.""")
            .example("R = ZZ[x,y]\njacob(y^2 - x^3 - 3)")
            .does(PolynomialCommands::jacob),
        Command.in(POLYNOMIALS, "subst")
            .signature("subst(f, x, a), subst(f, x, a, y, b, …)")
            .help(
                """
                The result of putting a polynomial for a variable or parameter, in a polynomial or \
                in each entry. Several substitutions are made one after the other. In a \
                quotient ring they are made in the reduced representative.""")
            .example("R = ZZ[x,y]\nsubst(x^2 + y, x, y + 1)")
            .arguments(3, Command.MANY)
            .does(PolynomialCommands::subst),
        Command.in(POLYNOMIALS, "cleardenom")
            .signature("cleardenom(f)")
            .help(
                """
                The multiple of a polynomial or vector that has no denominators and a positive \
                leading coefficient. Over a field its content is removed too, and over GF(p) it \
                is monic.""")
            .example("R = QQ[x]\ncleardenom(x/2 + 1/3)")
            .does(call -> Shapes.map(call, 0, Generators::cleared)),
        Command.in(POLYNOMIALS, "simplify")
            .signature("simplify(N, steps)")
            .help(
                """
                The generators, tidied by the steps whose numbers add up to the second argument. \
                1 makes leading coefficients 1 where they are units. 2 removes zeros. 4 turns \
                repeated generators into zero, 8 does so with multiples by units, 16 with those \
                whose leading monomial came before, and 32 with those whose leading term is a \
                multiple of another. Steps 16 and 32 may change the module. A matrix gives the \
                module of its columns.""")
            .example("R = QQ[x,y]\nsimplify(<2x, 0, y, 2x>, 1 + 2 + 4)")
            .arguments(2, 2)
            .does(PolynomialCommands::simplify));
  }

  static Element lead(Element vector) {
    Element.Term term = vector.leadingTerm();
    return term.coefficient().times(term.monomial());
  }

  private static Element leadingMonomial(Element vector) {
    return vector.isZero() ? vector : vector.ring().one().times(vector.leadingTerm().monomial());
  }

  private static Value leadexp(Call call) {
    Element vector = call.vector(0).element();
    Monomial lead = vector.leadingTerm().monomial();
    IntStream exponents = IntStream.range(0, vector.ring().variableCount()).map(lead::exponent);
    if (call.value(0).type() == Type.VECTOR) {
      exponents =
          IntStream.concat(exponents, IntStream.of(vector.isZero() ? 0 : lead.component() + 1));
    }
    return new IntVecValue(exponents.mapToObj(BigInteger::valueOf).toList());
  }

  private static Value deg(Call call) {
    BaseModule module = call.module(0);
    List<BigInteger> weights =
        call.count() > 1
            ? call.intvec(1)
            : Weights.of(module.ring()).values().stream().map(BigInteger::valueOf).toList();
    int count = Math.min(weights.size(), module.ring().variableCount());
    return Value.of(
        module.generators().stream()
            .map(Element::numerator)
            .flatMap(poly -> IntStream.range(0, poly.size()).mapToObj(poly::monomial))
            .map(
                monomial ->
                    IntStream.range(0, count)
                        .mapToObj(
                            v -> weights.get(v).multiply(BigInteger.valueOf(monomial.exponent(v))))
                        .reduce(BigInteger.ZERO, BigInteger::add))
            .max(Comparator.naturalOrder())
            .orElse(BigInteger.ONE.negate()));
  }

  private static Value diff(Call call) {
    if (call.value(1).type() != Type.IDEAL) {
      int variable = variableOrParameter(call, 1);
      return Shapes.map(call, 0, vector -> Derivatives.of(vector, variable));
    }
    List<Element> operators = Coercions.generators(call.ideal(0));
    BaseRing ring = call.ring();
    List<Element> columns =
        Coercions.generators(call.ideal(1)).stream()
            .map(f -> ring.vector(operators.stream().map(d -> Derivatives.applied(d, f)).toList()))
            .toList();
    return new MatrixValue(Matrix.ofColumns(ring, Limits.rank(operators.size()), columns));
  }

  /** Its place among the variables of the ring's cover. */
  private static int variableOrParameter(Call call, int index) {
    Element element = call.poly(index);
    BaseRing ring = element.ring();
    for (int p = 0; p < ring.parameters().size(); p++) {
      if (element.equals(ring.parameter(p))) {
        return ring.variableCount() + p;
      }
    }
    return call.variable(index);
  }

  /** The same, but a root will do too, so that subst can conjugate. */
  private static int nameInCover(Call call, int index) {
    BaseRing ring = call.poly(index).ring();
    for (int root = 0; root < ring.roots().count(); root++) {
      if (call.value(index).type() == Type.NUMBER && call.poly(index).equals(ring.root(root))) {
        return ring.variableCount() + ring.parameters().size() + root;
      }
    }
    return variableOrParameter(call, index);
  }

  private static Value jacob(Call call) {
    Matrix matrix = Matrix.of(call.module(0));
    BaseRing ring = matrix.ring();
    int count = Limits.rank(matrix.columnCount());
    if (call.value(0).type() == Type.IDEAL) {
      return new MatrixValue(
          Matrix.of(Derivatives.jacobian(ring, matrix.columns()).columnModule()));
    }
    List<Element> rows = matrix.transpose().columns();
    List<Element> derivatives = new ArrayList<>();
    for (int v = 0; v < ring.variableCount(); v++) {
      for (Element row : rows) {
        derivatives.add(Derivatives.of(row, v));
      }
    }
    return call.like(0, BaseModule.of(ring, count, derivatives));
  }

  private static Value subst(Call call) {
    if (call.count() % 2 == 0) {
      throw call.mistake(call.count() - 1, "subst needs a value after this variable");
    }
    Function<Element, Element> all = Function.identity();
    for (int i = 1; i < call.count(); i += 2) {
      all = all.andThen(RingMap.substituting(nameInCover(call, i), call.poly(i + 1))::apply);
    }
    return Shapes.map(call, 0, all::apply);
  }

  private static Value simplify(Call call) {
    BitSet steps = BitSet.valueOf(new long[] {call.integer(1, 0, 127)});
    UnaryOperator<Element> scaling =
        steps.get(0) ? Generators::normalized : UnaryOperator.identity();
    if (!(call.value(0) instanceof Tabular)) {
      return Shapes.map(call, 0, scaling);
    }
    BaseModule module = call.module(0);
    List<Element> generators = module.generators();
    if (steps.get(5)) {
      generators = Generators.withMinimalLeads(generators);
    }
    if (steps.get(4)) {
      generators = Generators.withoutRepeats(generators, g -> g.leadingTerm().monomial());
    }
    if (steps.get(3)) {
      generators = Generators.withoutRepeats(generators, Generators::normalized);
    }
    if (steps.get(2)) {
      generators = Generators.withoutRepeats(generators, g -> g);
    }
    generators =
        generators.stream().filter(g -> !(steps.get(1) && g.isZero())).map(scaling).toList();
    return call.like(0, BaseModule.of(module.ring(), module.rank(), generators));
  }
}
