package dev.lasker.lang.commands.singular;

import static dev.lasker.lang.eval.calls.Group.POLYNOMIALS;

import dev.lasker.control.Computation;
import dev.lasker.lang.commands.arguments.NamedArguments;
import dev.lasker.lang.commands.arguments.Shapes;
import dev.lasker.lang.commands.arguments.Weights;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Polys;
import dev.lasker.render.notation.Lazy;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Takes the terms of polynomials apart: by their degrees, or by the powers of some variables. */
public final class TermCommands {
  private TermCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(POLYNOMIALS, "jet")
            .signature("jet(f, d), jet(f, d, weights)")
            .help(
                """
                The terms of degree at most d, of a polynomial or of each entry. Without an intvec \
                of weights every variable has degree 1.""")
            .example("R = QQ[x,y]\njet((1 + x + y^2)^3, 2)")
            .arguments(2, 3)
            .forSingular()
            .does(TermCommands::jet),
        Command.in(POLYNOMIALS, "homog")
            .signature("homog(N), homog(N, t)")
            .help(
                """
                Whether each generator is homogeneous, for the weights of the ring's ordering. The \
                basis vectors of a module may have any degrees, which `attrib(N, "isHomog")` \
                gives. With a variable t of weight 1, it makes each generator homogeneous by \
                powers of t.""")
            .example("R = QQ[x,y,t]\nhomog(<x^2 + y>)\nhomog(<x^2 + y>, t)")
            .arguments(1, 2)
            .forSingular()
            .does(TermCommands::homog),
        Command.in(POLYNOMIALS, "qhweight")
            .signature("qhweight(I)")
            .help(
                "An intvec of positive weights for which each generator is homogeneous, or of zeros if there are none.")
            .example("R = QQ[x,y,z]\nqhweight(<y^3 - z^2, x^3 - z>)")
            .forSingular()
            .does(call -> new IntVecValue(PositiveWeights.of(call.ideal(0)))),
        Command.in(POLYNOMIALS, "coef")
            .signature("coef(f, x*y), coef(I, x*y)")
            .help(
                """
                A matrix whose first row holds the monomials in the given variables that occur, \
                descending. Below them stand their coefficients, in a row for each generator.""")
            .example("R = QQ[x,y]\ncoef(x^2 y + x^2 + 3y, x)")
            .arguments(2, 2)
            .forSingular()
            .does(TermCommands::coef),
        Command.in(POLYNOMIALS, "coeffs")
            .signature("coeffs(N, x), coeffs(N, x, T), coeffs(N, K), coeffs(N, K, x*y)")
            .help(
                """
                A matrix with a column for each generator, which holds its coefficients of 1, x, \
                x^2 and so on, entry after entry. The declared matrix T receives these powers, so \
                that T times the result is N. With an ideal or module K of monomials, in all \
                variables or the given ones, the rows hold the coefficients of those.""")
            .example("R = QQ[x,y]\ncoeffs(x^2 y + x^2 + 3y, x)\ncoeffs(2x + 5, <x, y, 1>)")
            .arguments(2, 3)
            .forSingular()
            .does(call -> call.value(1).type().isGenerated() ? inBasis(call) : inPowers(call)));
  }

  private static Value jet(Call call) {
    BigInteger bound = call.integer(1);
    Weights weights = Weights.given(call, 2);
    Predicate<Element.Term> low =
        term -> BigInteger.valueOf(weights.degree(term.monomial())).compareTo(bound) <= 0;
    return Shapes.map(
        call,
        0,
        vector ->
            vector
                .ring()
                .sum(
                    vector.terms().stream()
                        .filter(low)
                        .map(term -> term.coefficient().times(term.monomial()))
                        .toList()));
  }

  private static Value homog(Call call) {
    Weights weights = Weights.of(call.ring());
    if (call.count() == 1) {
      return Value.of(weights.shiftsFor(call.module(0)).isPresent());
    }
    int variable = call.variable(1);
    if (weights.values().get(variable) != 1) {
      throw call.mistake(1, "homog needs a variable of weight 1 here");
    }
    return Shapes.map(call, 0, vector -> homogenized(vector, variable, weights));
  }

  private static Element homogenized(Element vector, int variable, Weights weights) {
    List<Element.Term> terms = vector.terms();
    long top = terms.stream().mapToLong(term -> weights.degree(term.monomial())).max().orElse(0);
    List<Element> raised = new ArrayList<>();
    for (Element.Term term : terms) {
      Computation.checkpoint();
      Monomial monomial = term.monomial();
      long exponent = monomial.exponent(variable) + top - weights.degree(monomial);
      raised.add(
          term.coefficient()
              .times(
                  monomial.withExponent(variable, Limits.exponent(BigInteger.valueOf(exponent)))));
    }
    return vector.ring().sum(raised);
  }

  private static Value coef(Call call) {
    BaseRing ring = call.ring();
    BitSet variables = variablesOf(call, 1);
    List<Map<Monomial, Element>> rows =
        Coercions.generators(call.ideal(0)).stream().map(f -> collected(f, variables)).toList();
    List<Monomial> monomials =
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .sorted(ring.cover().ordering().reversed())
            .toList();
    List<Element> columns = new ArrayList<>();
    for (Monomial monomial :
        monomials.isEmpty() ? List.of(ring.cover().unitMonomial(0)) : monomials) {
      List<Element> entries = new ArrayList<>(List.of(ring.one().times(monomial)));
      rows.forEach(row -> entries.add(row.getOrDefault(monomial, ring.zero())));
      columns.add(ring.vector(entries));
    }
    return new MatrixValue(Matrix.ofColumns(ring, Limits.rank(rows.size() + 1), columns));
  }

  private static Value inPowers(Call call) {
    BaseModule module = call.module(0);
    BaseRing ring = module.ring();
    int variable = call.variable(1);
    int degree =
        module.generators().stream()
            .mapToInt(generator -> generator.numerator().degreeIn(variable))
            .reduce(0, Math::max);
    Limits.rank(BigInteger.valueOf((degree + 1L) * module.rank()));
    List<Monomial> powers = new ArrayList<>();
    for (int component = 0; component < module.rank(); component++) {
      for (int exponent = 0; exponent <= degree; exponent++) {
        powers.add(ring.cover().unitMonomial(component).withExponent(variable, exponent));
      }
    }
    if (call.count() > 2) {
      List<Element> columns = powers.stream().map(ring.one()::times).toList();
      NamedArguments.store(
          call, 2, new MatrixValue(Matrix.ofColumns(ring, module.rank(), columns)));
    }
    BitSet variables = new BitSet();
    variables.set(variable);
    return coefficients(module, powers, variables);
  }

  private static Value inBasis(Call call) {
    BitSet variables = new BitSet();
    variables.set(0, call.ring().variableCount());
    List<Element> basis = Coercions.generators(call.module(1));
    if (basis.stream().anyMatch(each -> !each.isZero() && !isMonomial(each))) {
      throw call.mistake(1, "coeffs needs monomials here, as kbase gives them");
    }
    return coefficients(
        call.module(0),
        Lazy.map(basis, each -> each.isZero() ? null : each.leadingTerm().monomial()),
        call.count() > 2 ? variablesOf(call, 2) : variables);
  }

  /** A row for each of the monomials, of which null occurs nowhere. */
  private static Value coefficients(BaseModule module, List<Monomial> monomials, BitSet variables) {
    BaseRing ring = module.ring();
    int rows = Limits.rank(monomials.size());
    List<Element> columns = new ArrayList<>();
    for (Element generator : Coercions.generators(module)) {
      Map<Monomial, Element> parts = collected(generator, variables);
      columns.add(ring.vector(Lazy.map(monomials, m -> parts.getOrDefault(m, ring.zero()))));
    }
    return new MatrixValue(Matrix.ofColumns(ring, rows, columns));
  }

  /** For each monomial in the variables and basis vectors, its coefficient in the other ones. */
  private static Map<Monomial, Element> collected(Element vector, BitSet variables) {
    Map<Monomial, List<Element>> summands = new HashMap<>();
    for (Element.Term term : vector.terms()) {
      Computation.checkpoint();
      Monomial rest = Polys.without(term.monomial(), variables).withComponent(0);
      summands
          .computeIfAbsent(term.monomial().dividedBy(rest), unused -> new ArrayList<>())
          .add(term.coefficient().times(rest));
    }
    Map<Monomial, Element> sums = new HashMap<>();
    summands.forEach((monomial, terms) -> sums.put(monomial, vector.ring().sum(terms)));
    return sums;
  }

  private static BitSet variablesOf(Call call, int index) {
    Element product = call.poly(index);
    if (!isMonomial(product) || product.isConstant()) {
      throw call.mistake(index, call.name() + " needs a variable or a product of variables here");
    }
    return product.numerator().support();
  }

  private static boolean isMonomial(Element vector) {
    return vector.numerator().size() == 1 && vector.leadingTerm().coefficient().isOne();
  }
}
