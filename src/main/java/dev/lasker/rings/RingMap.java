package dev.lasker.rings;

import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The substitution of elements of one base ring for the variables and parameters of another. It
 * acts on reduced representatives, so it also lifts from Z/n to Z and from a quotient ring.
 */
public final class RingMap {
  private final BaseRing source;
  private final BaseRing target;

  /** One for each variable of the source's cover; null for a root that has no image. */
  private final List<Element> images;

  private RingMap(BaseRing source, BaseRing target, Stream<Element> images) {
    this.source = source;
    this.target = target;
    this.images = images.toList();
    this.images.stream().filter(Objects::nonNull).forEach(image -> target.require(image.ring()));
  }

  /**
   * The map that sends each root to the one proposed for it, if that satisfies the root's
   * polynomial or is a variable or parameter, to which the root is lifted.
   */
  private static RingMap withRoots(
      BaseRing source, BaseRing target, Stream<Element> others, IntUnaryOperator proposal) {
    List<Element> images = new ArrayList<>(others.toList());
    int firstRoot = target.cover().variableCount() - target.roots().count();
    for (int root = 0; root < source.roots().count(); root++) {
      int index = proposal.applyAsInt(root);
      images.add(index < 0 ? null : target.element(target.cover().variable(index)));
      Poly polynomial = source.rootPolynomials().get(root);
      boolean defined = polynomial.support().stream().allMatch(v -> images.get(v) != null);
      if (index >= firstRoot
          && !(defined
              && new RingMap(source, target, images.stream()).substituted(polynomial).isZero())) {
        images.set(images.size() - 1, null);
      }
    }
    return new RingMap(source, target, images.stream());
  }

  private static IntUnaryOperator rootsByName(BaseRing source, BaseRing target) {
    return root -> target.cover().variables().indexOf(source.roots().names().get(root));
  }

  /** Missing images are 0. A parameter or root goes to whatever has its name in the target. */
  public static RingMap of(BaseRing source, BaseRing target, List<Element> images) {
    if (images.size() > source.variableCount()) {
      throw new ArithmeticException(
          images.size() + " images are given, but " + source + " has fewer variables");
    }
    Stream<Element> padded =
        IntStream.range(0, source.variableCount())
            .mapToObj(v -> v < images.size() ? images.get(v) : target.zero());
    Stream<Element> parameters = source.parameters().stream().map(name -> named(target, name));
    return withRoots(
        source, target, Stream.concat(padded, parameters), rootsByName(source, target));
  }

  /** Each variable and parameter goes to whatever has its name in the target, or else to 0. */
  public static RingMap byName(BaseRing source, BaseRing target) {
    return of(
        source, target, source.variables().stream().map(name -> named(target, name)).toList());
  }

  /** Variables, parameters and roots go to those in the same places, or else to 0. */
  public static RingMap byPosition(BaseRing source, BaseRing target) {
    Stream<Element> variables =
        IntStream.range(0, source.variableCount())
            .mapToObj(v -> v < target.variableCount() ? target.variable(v) : target.zero());
    int count = source.parameters().size();
    int numbers = target.cover().variableCount() - target.variableCount();
    Stream<Element> parameters =
        IntStream.range(0, count).mapToObj(p -> p < numbers ? target.parameter(p) : target.zero());
    return withRoots(
        source,
        target,
        Stream.concat(variables, parameters),
        root -> count + root < numbers ? target.variableCount() + count + root : -1);
  }

  /** Puts a value for one variable of the cover: a variable of the ring, parameter or root. */
  public static RingMap substituting(int variable, Element value) {
    return substituting(value.ring(), Map.of(variable, value));
  }

  private static Element named(BaseRing ring, String name) {
    int index = ring.cover().variables().indexOf(name);
    return index < 0 ? ring.zero() : ring.element(ring.cover().variable(index));
  }

  /** Puts values for several variables of the cover, all at once. */
  public static RingMap substituting(BaseRing ring, Map<Integer, Element> values) {
    return new RingMap(
        ring,
        ring,
        IntStream.range(0, ring.cover().variableCount())
            .mapToObj(v -> values.getOrDefault(v, ring.element(ring.cover().variable(v)))));
  }

  public BaseRing source() {
    return source;
  }

  public BaseRing target() {
    return target;
  }

  /** The images of the source's variables. */
  public List<Element> images() {
    return images.subList(0, source.variableCount());
  }

  public Element apply(Element element) {
    source.require(element.ring());
    Element numerator = substituted(element.numerator());
    BigInteger integer = element.numerator().denominator();
    if (element.denominator().isOne() && integer.equals(BigInteger.ONE)) {
      return numerator;
    }
    Element denominator = substituted(element.denominator().times(integer));
    String refusal = "the denominator " + element.denominator().times(integer);
    if (denominator.isZero()) {
      throw new ArithmeticException(refusal + " becomes zero in " + target);
    }
    return numerator
        .dividedBy(denominator)
        .orElseThrow(() -> new ArithmeticException(refusal + " has no inverse in " + target));
  }

  public BaseModule apply(BaseModule module) {
    return BaseModule.of(
        target, module.rank(), module.generators().stream().map(this::apply).toList());
  }

  public Matrix apply(Matrix matrix) {
    return Matrix.of(apply(matrix.columnModule()));
  }

  /** The image of a vector of the cover, once it is multiplied by its integer denominator. */
  private Element substituted(Poly vector) {
    List<Map<Integer, Element>> powers = new ArrayList<>();
    images.forEach(image -> powers.add(new HashMap<>()));
    List<Element> terms = new ArrayList<>();
    for (int i = 0; i < vector.size(); i++) {
      Computation.checkpoint();
      Monomial monomial = vector.monomial(i);
      Element product = target.constant(vector.coefficient(i));
      for (int v = 0; v < images.size(); v++) {
        int exponent = monomial.exponent(v);
        if (exponent > 0 && images.get(v) == null) {
          throw new ArithmeticException(
              "the number %s of %s has no counterpart in %s"
                  .formatted(source.cover().variables().get(v), source.roots(), target));
        } else if (exponent > 0) {
          product = product.times(powers.get(v).computeIfAbsent(exponent, images.get(v)::power));
        }
      }
      terms.add(product.shifted(monomial.component()));
    }
    return target.sum(terms);
  }

  /** The vectors of the source that are sent into a module of the target. */
  public BaseModule preimage(BaseModule module) {
    target.require(module.ring());
    requireHomomorphism();
    int outer = target.cover().variableCount();
    int inner = source.variableCount();
    Ring both = target.cover().extended(inner);
    List<Poly> graph = new ArrayList<>();
    for (int v = 0; v < inner; v++) {
      Element image = images.get(v);
      Poly scaled = both.variable(outer + v).times(image.denominator().in(both));
      graph.add(scaled.minus(image.numerator().in(both)));
    }
    BitSet eliminated = new BitSet();
    eliminated.set(0, target.variableCount());
    eliminated.set(outer - target.roots().count() + source.roots().count(), outer);
    Submodule kept = module.covering().in(both).plusMultiples(graph).eliminate(eliminated);
    Ring cover = source.cover();
    List<Poly> back =
        IntStream.range(0, both.variableCount())
            .mapToObj(
                v ->
                    v >= outer
                        ? cover.variable(v - outer)
                        : eliminated.get(v)
                            ? cover.zero()
                            : cover.variable(inner + v - target.variableCount()))
            .toList();
    List<Poly> generators =
        kept.generators().stream().map(g -> Polys.substitute(g, cover, back)).toList();
    return source.present(Submodule.of(cover, module.rank(), generators)).std();
  }

  private void requireHomomorphism() {
    Coefficients domain = source.coefficients();
    boolean parametersKept =
        source.parameters().size() == target.parameters().size()
            && IntStream.range(0, source.parameters().size())
                .allMatch(p -> images.get(source.variableCount() + p).equals(target.parameter(p)));
    boolean rootsKept =
        IntStream.range(0, source.roots().count())
            .allMatch(
                i ->
                    i < target.roots().count()
                        && target
                            .root(i)
                            .equals(images.get(images.size() - source.roots().count() + i)));
    if (!domain.equals(target.coefficients()) || !parametersKept || !rootsKept) {
      throw new ArithmeticException(
          "a preimage needs the same coefficients in both rings, unlike "
              + source
              + " and "
              + target);
    }
    for (Element relation : source.relations()) {
      if (!substituted(relation.numerator()).isZero()) {
        throw new ArithmeticException(
            "this is no ring map: it does not send the relation " + relation + " to zero");
      }
    }
  }
}
