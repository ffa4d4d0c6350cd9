package dev.lasker.algebra;

import dev.lasker.algebra.torsion.Contraction;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Audit;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An immutable submodule N of a free module M = R^rank. One of rank 1 is always an {@link Ideal}.
 *
 * <p>Bases are computed on demand and kept. Whatever the ring's ordering, operations work in {@code
 * (dp,C)}, which is called the standard ordering here. A standard basis is the reduced basis in
 * that ordering, and has nothing to do with local orderings.
 */
public sealed class Submodule permits Ideal {
  /** A standard basis of a part of the module, and the generators that are still missing. */
  record HeadStart(Basis part, List<Poly> rest) {}

  private final Ring ring;
  private final int rank;
  private final List<Poly> generators;
  private final Map<Ordering, Basis> bases = new ConcurrentHashMap<>(2);
  private volatile HeadStart headStart;
  private volatile HilbertSeries hilbertSeries;

  /** The module over Q whose integer vectors these are, if known. It spares the basis over Z. */
  private volatile Submodule contracted;

  Submodule(Ring ring, int rank, List<Poly> generators) {
    this.ring = ring;
    this.rank = rank;
    this.generators = Polys.in(generators, ring);
    if (rank < 0 || Polys.rank(generators) > rank) {
      throw new IllegalArgumentException("a generator has more than " + rank + " entries");
    }
  }

  /** The module that the vectors generate once they are taken into the ring. */
  public static Submodule of(Ring ring, int rank, List<Poly> generators) {
    return rank == 1 ? new Ideal(ring, generators) : new Submodule(ring, rank, generators);
  }

  /** The module that a basis generates, in a ring that may be ordered differently. */
  public static Submodule ofBasis(Ring ring, int rank, Basis basis) {
    Audit.check("the basis lies in the free module", () -> fits(basis, ring, rank));
    Submodule module = of(ring, rank, basis.elements());
    module.bases.put(basis.ring().ordering(), basis);
    return module;
  }

  private static boolean fits(Basis basis, Ring ring, int rank) {
    return basis.ring().standard().equals(ring.standard())
        && basis.elements().stream().allMatch(element -> element.rank() <= rank);
  }

  public static Submodule zero(Ring ring, int rank) {
    return of(ring, rank, List.of());
  }

  public static Submodule free(Ring ring, int rank) {
    return of(ring, rank, IntStream.range(0, rank).mapToObj(ring::basisVector).toList());
  }

  public Ring ring() {
    return ring;
  }

  public int rank() {
    return rank;
  }

  /** The generators as they were given; some may be zero. */
  public List<Poly> generators() {
    return generators;
  }

  public Ideal asIdeal() {
    if (this instanceof Ideal ideal) {
      return ideal;
    }
    throw new IllegalStateException("a module of rank " + rank + " is not an ideal");
  }

  /** The reduced basis in the ring's ordering. */
  public Basis basis() {
    return basis(ring.ordering());
  }

  /** The reduced basis in {@code (dp,C)}. */
  public Basis standardBasis() {
    return basis(ring.standard().ordering());
  }

  /** Whether the standard basis is at hand, so that asking for it costs nothing. */
  public boolean hasStandardBasis() {
    return bases.containsKey(ring.standard().ordering());
  }

  /** The reduced basis in the given ordering. Its elements belong to a ring with that ordering. */
  public Basis basis(Ordering ordering) {
    Basis basis = bases.get(ordering);
    if (basis == null) {
      basis = computeBasis(ring.withOrdering(ordering));
      bases.put(ordering, basis);
    }
    return basis;
  }

  private Basis computeBasis(Ring ordered) {
    if (!ordered.equals(ring.standard())) {
      return standardBasis().reordered(ordered);
    }
    HeadStart start = headStart;
    Basis basis = start == null ? Basis.of(ordered, generators) : start.part.plus(start.rest);
    headStart = null;
    return basis;
  }

  /** This module with other generators that are known to generate it; its bases are kept. */
  public Submodule generatedBy(List<Poly> others) {
    Submodule module = of(ring, rank, others);
    module.bases.putAll(bases);
    module.hilbertSeries = hilbertSeries;
    module.contracted = contracted;
    module.headStart = new HeadStart(Basis.of(ring.standard(), List.of()), generators);
    return module;
  }

  /** Notes that this module over Z is the contraction of one over Q, and returns it. */
  Submodule contractionOf(Submodule rational) {
    contracted = rational;
    return this;
  }

  /** Whether this module over Z is already known to be the contraction of the given one. */
  public boolean isKnownContractionOf(Submodule rational) {
    return contracted().filter(rational::equals).isPresent();
  }

  Optional<Submodule> contracted() {
    return Optional.ofNullable(contracted)
        .map(rational -> rational.in(ring.withCoefficients(Coefficients.RATIONALS)));
  }

  /** The standard basis, if it has been computed. */
  Optional<Basis> knownBasis() {
    return Optional.ofNullable(bases.get(ring.standard().ordering()));
  }

  /**
   * The same module, generated by its reduced basis, unless it is a large contraction from Q. That
   * keeps its few generators, as its strong basis would be far longer and dearer.
   */
  public Submodule presentable() {
    return contracted == null || Contraction.isSmall(contracted) ? reduced() : this;
  }

  /** The same module, generated by its reduced basis. */
  public Submodule reduced() {
    return generatedBy(basis().elements());
  }

  /** The module that the generators give in another ring; see {@link Poly#in}. */
  public Submodule in(Ring target) {
    if (target.equals(ring)) {
      return this;
    }
    Submodule module = of(target, rank, generators);
    if (target.standard().equals(ring.standard())) {
      module.bases.putAll(bases);
      module.contracted = contracted;
    }
    return module;
  }

  /** The canonical remainder for the ring's ordering. */
  public Poly normalForm(Poly vector) {
    return basis().normalForm(vector);
  }

  public boolean contains(Poly vector) {
    return contracted == null
        ? standardBasis().contains(vector)
        : contracted.contains(vector.in(contracted.ring.standard()));
  }

  public boolean contains(Submodule other) {
    requireSameFreeModule(other);
    return other.generators.stream().allMatch(this::contains);
  }

  public boolean isZero() {
    return generators.stream().allMatch(Poly::isZero);
  }

  /** Whether N = M. */
  public boolean isWhole() {
    if (contracted != null) {
      return contracted.isWhole();
    }
    return standardBasis().elements().stream()
            .filter(g -> g.isConstant() && g.leadingCoefficient().bitLength() == 1)
            .count()
        == rank;
  }

  public Submodule plus(Submodule other) {
    requireSameFreeModule(other);
    return plus(other.generators);
  }

  public Submodule plus(List<Poly> vectors) {
    List<Poly> all = new ArrayList<>(generators);
    all.addAll(vectors);
    Submodule sum = of(ring, rank, all);
    Basis known = bases.get(ring.standard().ordering());
    if (known != null) {
      sum.headStart = new HeadStart(known, List.copyOf(vectors));
    }
    return sum;
  }

  /** N + ⟨f1, …, fk⟩·M. */
  public Submodule plusMultiples(List<Poly> polynomials) {
    List<Poly> multiples = new ArrayList<>();
    for (Poly polynomial : polynomials) {
      IntStream.range(0, rank).forEach(i -> multiples.add(polynomial.shifted(i)));
    }
    return plus(multiples);
  }

  public Submodule times(Ideal ideal) {
    List<Poly> products = new ArrayList<>();
    for (Poly generator : generators) {
      ideal.in(ring).generators().forEach(factor -> products.add(factor.times(generator)));
    }
    return of(ring, rank, products.stream().distinct().toList());
  }

  public Submodule intersect(Submodule other) {
    requireSameFreeModule(other);
    return Kernels.intersection(this, other);
  }

  /** N : f, the vectors that f multiplies into N. */
  public Submodule quotient(Poly polynomial) {
    return Kernels.quotient(this, List.of(polynomial));
  }

  /** N : I, the vectors that I multiplies into N. */
  public Submodule quotient(Ideal ideal) {
    return Kernels.quotient(this, ideal.generators());
  }

  /** N : v, the polynomials that multiply v into N. */
  public Ideal colon(Poly vector) {
    return Kernels.colon(this, List.of(vector));
  }

  /** N : U, the polynomials that multiply U into N. */
  public Ideal colon(Submodule other) {
    requireSameFreeModule(other);
    return Kernels.colon(this, other.generators);
  }

  /** The annihilator of M/N. */
  public Ideal annihilator() {
    return rank == 1 ? asIdeal() : colon(free(ring, rank));
  }

  /** N : f^∞. */
  public Submodule saturate(Poly polynomial) {
    return Saturator.byPolynomial(this, polynomial);
  }

  /** N : (f1⋯fk)^∞. One factor at a time is far cheaper than the product. */
  public Submodule saturateByProduct(List<Poly> factors) {
    Submodule saturated = this;
    for (Poly factor : factors) {
      saturated = saturated.saturate(factor);
    }
    return saturated;
  }

  /** N : I^∞. */
  public Submodule saturate(Ideal ideal) {
    return saturationWithIndex(ideal).module();
  }

  public Saturation saturationWithIndex(Poly polynomial) {
    return Saturator.withIndex(this, polynomial);
  }

  public Saturation saturationWithIndex(Ideal ideal) {
    return Saturator.byRepeatedQuotients(this, ideal.generators());
  }

  /** The module generated by the vectors of N in which none of the variables occurs. */
  public Submodule eliminate(BitSet variables) {
    List<Poly> elements = basis(Ordering.eliminating(variables, ring.variableCount())).elements();
    List<Poly> free = elements.stream().filter(g -> !g.support().intersects(variables)).toList();
    return ofBasis(ring, rank, Basis.trusted(ring.standard(), free));
  }

  /** The relations among the generators. */
  public Submodule syzygies() {
    return zero(ring, rank).kernelOf(generators);
  }

  /** The tuples (a1, …, ak) for which a1·v1 + … + ak·vk lies in N. */
  public Submodule kernelOf(List<Poly> vectors) {
    return Kernels.kernel(this, vectors);
  }

  /** The Hilbert series of M/N, filtered by degree. Over Z it is the series over Q. */
  public HilbertSeries hilbertSeries() {
    if (hilbertSeries == null) {
      hilbertSeries =
          contracted == null ? HilbertSeries.of(standardBasis(), rank) : contracted.hilbertSeries();
    }
    return hilbertSeries;
  }

  /** The dimension and degree of M/N. Over Z they are those over Q. */
  public Multiplicity multiplicity() {
    return hilbertSeries().multiplicity();
  }

  private void requireSameFreeModule(Submodule other) {
    if (rank != other.rank || !ring.standard().equals(other.ring.standard())) {
      throw new IllegalArgumentException("the modules lie in different free modules");
    }
  }

  /** Equality as modules, which computes bases. */
  @Override
  public final boolean equals(Object other) {
    return this == other
        || (other instanceof Submodule that
            && rank == that.rank
            && ring.standard().equals(that.ring.standard())
            && hasTheVectorsOf(that));
  }

  private boolean hasTheVectorsOf(Submodule other) {
    if (contracted == null) {
      return other.contracted == null
          ? standardBasis().elements().equals(other.standardBasis().elements())
          : other.hasTheVectorsOf(this);
    }
    return other.contracted == null
        ? contains(other) && other.contains(this)
        : contracted.equals(other.contracted);
  }

  @Override
  public final int hashCode() {
    if (ring.coefficients().isIntegers()) {
      // A contraction has no basis over Z at hand, so whatever is not torsion is hashed over Q.
      Submodule rational = Integral.extend(this);
      if (!rational.isWhole()) {
        return rational.hashCode();
      }
    }
    return standardBasis().elements().hashCode();
  }

  @Override
  public String toString() {
    return generators.stream()
        .map(g -> rank == 1 ? g.toString() : g.entries(rank).toString().replace(" ", ""))
        .collect(Collectors.joining(", ", "<", ">"));
  }
}
