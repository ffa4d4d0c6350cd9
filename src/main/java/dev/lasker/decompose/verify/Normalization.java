package dev.lasker.decompose.verify;

import dev.lasker.algebra.Kernels;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A curve or surface M/Q over F_p, as a finitely generated module over K[u] or K[u, v], by Noether
 * normalisation. It is unmixed just if it has no torsion there, which a small matrix of relations
 * shows.
 */
final class Normalization {
  static final int LARGEST_DIMENSION = 2;

  private static final int LINES_TRIED = 3;

  private final Basis basis;
  private final BitSet parameters = new BitSet();

  /** The variables are t, u, v and h. The first and the last serve only to keep vectors graded. */
  private final Ring base;

  /** The standard monomials in the other variables, which generate M/Q. */
  private final List<Monomial> generators = new ArrayList<>();

  /** The leading monomials of a Gröbner basis of the relations. */
  private final List<Monomial> corners = new ArrayList<>();

  /**
   * @param module its last variables, as many as its dimension, are the parameters. They must be a
   *     system of parameters for its forms of top degree.
   */
  Normalization(Submodule module) {
    basis = module.standardBasis();
    Ring ring = basis.ring();
    int first = ring.variableCount() - module.multiplicity().dimension();
    parameters.set(first, ring.variableCount());
    base = Ring.of(ring.coefficients(), "t", "u", "v", "h");
    List<Monomial> leads = basis.leadingMonomials();
    Set<Monomial> seen = new HashSet<>();
    List<Monomial> waiting =
        new ArrayList<>(IntStream.range(0, module.rank()).mapToObj(ring::unitMonomial).toList());
    for (int i = 0; i < waiting.size(); i++) {
      Computation.checkpoint();
      Monomial monomial = waiting.get(i);
      if (seen.add(monomial) && leads.stream().noneMatch(lead -> lead.divides(monomial))) {
        generators.add(monomial);
        corners.addAll(leastMultiples(monomial, leads));
        for (int v = 0; v < first; v++) {
          waiting.add(monomial.withExponent(v, monomial.exponent(v) + 1));
        }
      }
    }
  }

  /** The least multiples of a generator by the parameters that are leading monomials of Q. */
  private List<Monomial> leastMultiples(Monomial generator, List<Monomial> leads) {
    List<Monomial> least = new ArrayList<>();
    for (Monomial multiple :
        leads.stream()
            .filter(lead -> generatorOf(lead).divides(generator))
            .map(generator::lcm)
            .sorted(Comparator.comparingInt(Monomial::degree))
            .toList()) {
      if (least.stream().noneMatch(smaller -> smaller.divides(multiple))) {
        least.add(multiple);
      }
    }
    return least;
  }

  private Monomial generatorOf(Monomial monomial) {
    return Polys.without(monomial, parameters);
  }

  /** True is a proof. False may be bad luck with the coordinates. */
  boolean isTorsionFree(Random random) {
    // The generators that lead a relation come first. Their number is the rank of the matrix.
    Map<Monomial, Integer> rows = new HashMap<>();
    corners.forEach(corner -> rows.putIfAbsent(generatorOf(corner), rows.size()));
    int rank = rows.size();
    generators.forEach(generator -> rows.putIfAbsent(generator, rows.size()));
    List<Poly> relations = corners.stream().map(corner -> relation(corner, rows)).toList();
    int v = parameters.nextSetBit(0) + 1;
    // With a corner in u alone for each of them, a largest minor is monic in u. The rank drops on a
    // curve of torsion, which therefore meets every line v = c.
    return corners.stream().filter(m -> !parameters.get(v) || m.exponent(v) == 0).count() == rank
        && IntStream.range(0, LINES_TRIED).anyMatch(i -> isFreeOnALine(relations, rank, random))
        && hasNoAssociatedPoint(relations, rank);
  }

  /** The corner minus its normal form, with a row for each generator. */
  private Poly relation(Monomial corner, Map<Monomial, Integer> rows) {
    Poly term = basis.ring().term(BigInteger.ONE, corner);
    int u = parameters.nextSetBit(0);
    return term.minus(basis.normalForm(term))
        .map(
            base,
            m -> {
              Monomial generator = generatorOf(m);
              int v = parameters.get(u + 1) ? m.exponent(u + 1) : 0;
              int[] exponents = {
                generator.degree(), m.exponent(u), v, corner.degree() - m.degree()
              };
              return Monomial.of(exponents, rows.get(generator));
            });
  }

  private boolean isFreeOnALine(List<Poly> relations, int rank, Random random) {
    Poly c = base.constant(random.nextInt());
    List<Poly> line = List.of(base.variable(0), base.variable(1), c, base.one());
    List<Poly> restricted = relations.stream().map(r -> Polys.substitute(r, base, line)).toList();
    List<Poly> independent = Basis.of(base, restricted).elements();
    return independent.size() == rank && spanASummand(independent);
  }

  /** If the syzygies of the relations are a summand, the projective dimension is at most 1. */
  private boolean hasNoAssociatedPoint(List<Poly> relations, int rank) {
    int count = relations.size();
    if (count == rank) {
      return true;
    }
    List<Poly> sources = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sources.add(base.variable(0).power(relations.get(i).degree()).shifted(i));
    }
    // The first rows have the rank of all, so they have the same syzygies.
    List<Poly> images = relations.stream().map(r -> r.filter(m -> m.component() < rank)).toList();
    Submodule span = Submodule.zero(base, count);
    for (Poly syzygy :
        Kernels.kernel(sources, images, Submodule.zero(base, rank), span).generators()) {
      span = span.contains(syzygy) ? span : span.plus(List.of(syzygy));
    }
    return span.generators().size() == count - rank && spanASummand(span.generators());
  }

  /** Whether the columns are independent at every point with t = h = 1. */
  private boolean spanASummand(List<Poly> columns) {
    List<Poly> chart = List.of(base.one(), base.variable(1), base.variable(2), base.one());
    Map<Integer, PolyBuilder> rows = new TreeMap<>();
    for (int j = 0; j < columns.size(); j++) {
      Poly column = Polys.substitute(columns.get(j), base, chart);
      for (int i = 0; i < column.size(); i++) {
        Monomial m = column.monomial(i);
        rows.computeIfAbsent(m.component(), row -> new PolyBuilder(base))
            .add(column.coefficient(i), m.withComponent(j));
      }
    }
    return Submodule.of(
            base, columns.size(), rows.values().stream().map(PolyBuilder::build).toList())
        .isWhole();
  }
}
