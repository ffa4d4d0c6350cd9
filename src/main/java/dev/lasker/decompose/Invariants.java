package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import dev.lasker.control.Workers;
import dev.lasker.decompose.layered.Fibres;
import dev.lasker.decompose.verify.Primariness;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a primary decomposition of N in M determines uniquely, over Z, Z/n, Q and F_p. */
public final class Invariants {
  private Invariants() {}

  /** The associated primes of M/N, in the order of a {@link Decomposition}. */
  public static List<Ideal> ass(Submodule module) {
    return inOrder(module.ring(), Fibres.of(module).primes());
  }

  /** The minimal associated primes of M/N, in the same order. */
  public static List<Ideal> minAss(Submodule module) {
    return inOrder(module.ring(), MinimalPrimes.of(Fibres.support(module)));
  }

  private static List<Ideal> inOrder(Ring ring, List<Ideal> primes) {
    List<PrimaryPair> pairs = primes.stream().map(p -> new PrimaryPair(p, p)).toList();
    return Decomposition.assemble(Ideal.of(ring), pairs).primes();
  }

  /** The radical of the annihilator of M/N. */
  public static Ideal radical(Submodule module) {
    return MinimalPrimes.radical(Fibres.support(module)).presentable();
  }

  /** The intersection of the components of the largest dimension. */
  public static Submodule equidimMax(Submodule module) {
    Submodule input = Preimages.of(module);
    List<Ideal> primes = minAss(input);
    int dimension = primes.stream().mapToInt(Invariants::dim).max().orElse(-1);
    // Extraction at a prime of top dimension keeps its component, and perhaps others of that
    // dimension.
    List<Submodule> parts =
        Workers.map(
            primes.stream().filter(prime -> dim(prime) == dimension).toList(),
            prime -> Extraction.of(input, prime).component());
    return Intersections.of(input, parts).in(module.ring()).reduced();
  }

  /** The Krull dimension of M/N, and −1 for N = M. */
  public static int dim(Submodule module) {
    if (module.ring().coefficients().isField()) {
      return module.multiplicity().dimension();
    }
    List<Poly> basis = Preimages.of(module).standardBasis().elements();
    int generic = dimensionOfLeadingMonomials(module, basis);
    int dimension = generic < 0 ? generic : generic + 1;
    for (BigInteger modulus :
        coprimeBase(basis.stream().map(Poly::leadingCoefficient).distinct().toList())) {
      List<Poly> surviving =
          basis.stream().filter(g -> areCoprime(g.leadingCoefficient(), modulus)).toList();
      dimension = Math.max(dimension, dimensionOfLeadingMonomials(module, surviving));
    }
    return dimension;
  }

  /** M/N has the dimension of M modulo its leading terms, which is found fibre by fibre. */
  private static int dimensionOfLeadingMonomials(Submodule module, List<Poly> vectors) {
    Ring ring = module.ring().standard().withCoefficients(Coefficients.RATIONALS);
    List<Poly> leads =
        vectors.stream().map(g -> ring.term(BigInteger.ONE, g.leadingMonomial())).toList();
    return Submodule.of(ring, module.rank(), leads).multiplicity().dimension();
  }

  /** Coprime numbers of which the given ones are products: as good as primes here, and cheap. */
  private static List<BigInteger> coprimeBase(List<BigInteger> numbers) {
    List<BigInteger> base = new ArrayList<>();
    Deque<BigInteger> waiting = new ArrayDeque<>(numbers);
    while (!waiting.isEmpty()) {
      Computation.checkpoint();
      BigInteger number = waiting.pop();
      Optional<BigInteger> clash =
          base.stream().filter(member -> !areCoprime(member, number)).findFirst();
      if (clash.isPresent()) {
        base.remove(clash.get());
        BigInteger gcd = Integers.gcd(clash.get(), number);
        waiting.addAll(List.of(gcd, number.divide(gcd), clash.get().divide(gcd)));
      } else if (!number.equals(BigInteger.ONE)) {
        base.add(number);
      }
    }
    return base;
  }

  private static boolean areCoprime(BigInteger a, BigInteger b) {
    return Integers.gcd(a, b).equals(BigInteger.ONE);
  }

  /** The least height of a prime of M/N. It is dim R − dim M/N, and so dim R + 1 for N = M. */
  public static int height(Submodule module) {
    Ring ring = module.ring();
    return ring.variableCount() + (ring.coefficients().isIntegers() ? 1 : 0) - dim(module);
  }

  /** Whether M/N is a torsion-free module, not zero, over a domain R/P. For an ideal, N = P. */
  public static boolean isPrime(Submodule module) {
    Submodule input = Preimages.of(module);
    Ideal annihilator = input.annihilator();
    return MinimalPrimes.isPrime(annihilator) && Primariness.holds(input, annihilator);
  }

  /** Whether M/N has exactly one associated prime. */
  public static boolean isPrimary(Submodule module) {
    return Fibres.isPrimary(module);
  }

  /**
   * The vectors that a non-zero-divisor of R multiplies into N: the preimage of the torsion of M/N.
   * For the torsion by integers alone, see {@link Integral#torsionFree}.
   */
  public static Submodule torsion(Submodule module) {
    Ring ring = module.ring();
    Submodule input = Preimages.of(module);
    Set<BigInteger> characteristics =
        ring.coefficients().isModular()
            ? IntegerFactors.of(ring.coefficients().characteristic()).keySet()
            : Set.of(BigInteger.ZERO);
    BitSet variables = new BitSet();
    variables.set(0, ring.variableCount());
    List<Submodule> parts =
        characteristics.stream().map(p -> Extraction.of(input, p, variables).component()).toList();
    return Intersections.of(input, parts).in(ring).reduced();
  }
}
