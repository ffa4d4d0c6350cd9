package dev.lasker.decompose.verify;

import dev.lasker.algebra.BuchsbaumRim;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Kernels;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.PowerSearch;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Computation;
import dev.lasker.control.Workers;
import dev.lasker.decompose.Separators;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether the components of one characteristic cut a module U down to N, over a field or
 * Z/p^k. U is intersected with them by descending dimension. What is left before each step holds a
 * vector outside each needed component of that step, from which a witness is made.
 */
final class FibreCheck {
  private final Submodule module;
  private final List<LocalPair> pairs;
  private final List<Submodule> components;
  private final List<Integer> dimensions;
  private final Separators separators;

  /** For each dimension, what the components of higher dimension leave. */
  private final Map<Integer, Submodule> leftAbove = new HashMap<>();

  private final Optional<Poly> excess;

  FibreCheck(Submodule module, Submodule larger, List<LocalPair> pairs) {
    this.module = module;
    this.pairs = pairs;
    this.components = pairs.stream().map(pair -> pair.primaryIn(module.ring())).toList();
    this.dimensions = pairs.stream().map(pair -> pair.prime().multiplicity().dimension()).toList();
    this.separators = new Separators(pairs.stream().map(LocalPair::prime).toList());
    this.excess = cutDown(larger);
  }

  private Optional<Poly> cutDown(Submodule larger) {
    Submodule left = larger;
    for (int dimension :
        dimensions.stream().distinct().sorted(Comparator.reverseOrder()).toList()) {
      leftAbove.put(dimension, left);
      List<Submodule> layer = new ArrayList<>();
      IntStream.range(0, pairs.size())
          .filter(i -> dimensions.get(i) == dimension)
          .forEach(i -> layer.add(components.get(i)));
      if (dimension == 0 && lengthsAddUp(left, layer)) {
        return Optional.empty();
      }
      left = left.isWhole() ? intersection(layer, dimension) : cut(left, layer);
    }
    return Residues.firstOutside(left, module);
  }

  private Submodule intersection(List<Submodule> layer, int dimension) {
    return BuchsbaumRim.showsCohenMacaulay(module) && degreesAddUp(dimension, layer)
        ? module
        : Intersections.of(module, layer).reduced();
  }

  /** U/N has few generators, so one component at a time is cheaper than their intersection. */
  private Submodule cut(Submodule larger, List<Submodule> layer) {
    Submodule left = larger;
    for (Submodule component : layer) {
      left = Kernels.intersectionAbove(module, left, component);
    }
    return left;
  }

  /**
   * Components at distinct maximal ideals are comaximal, so U/N maps onto the sum of the (U+Q)/Q.
   * It is injective just if the lengths agree.
   */
  private boolean lengthsAddUp(Submodule larger, List<Submodule> layer) {
    Multiplicity source = difference(module, larger);
    List<BigInteger> targets = Workers.map(layer, q -> difference(q, q.plus(larger)).degree());
    return source.dimension() <= 0
        && source.degree().equals(targets.stream().reduce(BigInteger.ZERO, BigInteger::add));
  }

  /** Then N and the intersection agree at the primes of their dimension. */
  private boolean degreesAddUp(int dimension, List<Submodule> layer) {
    BigInteger sum =
        layer.stream().map(q -> q.multiplicity().degree()).reduce(BigInteger.ZERO, BigInteger::add);
    return module.multiplicity().equals(new Multiplicity(dimension, sum));
  }

  private static Multiplicity difference(Submodule smaller, Submodule larger) {
    return smaller.hilbertSeries().minus(larger.hilbertSeries()).multiplicity();
  }

  /** N, over this fibre's coefficients. */
  Submodule module() {
    return module;
  }

  /** A vector that the components leave although it is not in N. */
  Optional<Poly> excess() {
    return excess;
  }

  boolean has(LocalPair pair) {
    return pairs.contains(pair);
  }

  Submodule component(LocalPair pair) {
    return components.get(pairs.indexOf(pair));
  }

  List<Submodule> components() {
    return components;
  }

  /** The components whose primes lie inside the pair's. Locally at its prime no others remain. */
  List<Submodule> below(LocalPair pair) {
    int own = pairs.indexOf(pair);
    return IntStream.range(0, pairs.size())
        .filter(
            i ->
                dimensions.get(i) > dimensions.get(own)
                    && pair.prime().contains(pairs.get(i).prime()))
        .mapToObj(components::get)
        .toList();
  }

  /** A vector outside Q and in the components below it. There is one just if Q is needed. */
  Optional<Poly> start(LocalPair pair) {
    int own = pairs.indexOf(pair);
    return Residues.firstOutside(leftAbove.get(dimensions.get(own)), components.get(own));
  }

  /**
   * A multiple v of such a start that lies in every other component and has Q : v = P.
   *
   * @param modulus a part of N over the start's own coefficients, by which products are reduced
   */
  Poly witness(LocalPair pair, Poly start, Submodule modulus) {
    int own = pairs.indexOf(pair);
    return intoOtherComponents(intoSocle(start, own, modulus), own, modulus);
  }

  /** Multiplies by elements of P for as long as the vector stays outside Q. */
  private Poly intoSocle(Poly start, int own, Submodule modulus) {
    Poly vector = start;
    for (Poly element : pairs.get(own).primeGenerators(modulus.ring())) {
      vector = lastOutside(own, vector, element, modulus);
    }
    return vector;
  }

  /** Multiplies by elements outside P, which are no zero divisors modulo Q. */
  private Poly intoOtherComponents(Poly start, int own, Submodule modulus) {
    BitSet others = new BitSet();
    for (int i = 0; i < pairs.size(); i++) {
      others.set(i, i != own && !liesIn(i, start));
    }
    Poly vector = start;
    for (Poly factor : separators.factors(own, others)) {
      for (int other : others.stream().filter(i -> separators.holds(i, factor)).toArray()) {
        if (!liesIn(other, vector)) {
          vector = product(factor, lastOutside(other, vector, factor, modulus), modulus);
        }
        others.clear(other);
      }
    }
    return vector;
  }

  private Poly lastOutside(int component, Poly start, Poly factor, Submodule modulus) {
    return PowerSearch.of(
            start, List.of(factor), (v, f) -> product(f, v, modulus), v -> liesIn(component, v))
        .last();
  }

  private boolean liesIn(int component, Poly vector) {
    Computation.checkpoint();
    return components.get(component).contains(vector.in(module.ring()));
  }

  private static Poly product(Poly factor, Poly vector, Submodule modulus) {
    Poly product = modulus.normalForm(factor.in(modulus.ring()).times(vector));
    return modulus.ring().coefficients().isField() ? product.primitive() : product;
  }

  /** The least power of p that multiplies a vector over Z into all the components. */
  BigInteger powerAbsorbing(Poly vector) {
    BigInteger power = BigInteger.ONE;
    for (int i = 0; i < pairs.size(); i++) {
      while (!liesIn(i, vector.times(power))) {
        power = power.multiply(pairs.get(i).characteristic());
      }
    }
    return power;
  }
}
