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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The substitution of elements of one base ring for the variables and parameters of another. It
 * acts on reduced representatives, so it also lifts from Z/n to Z and from a quotient ring.
 */
public final class RingMap {
  private final BaseRing source;
  private final BaseRing target;

  /** One for each variable of the source's cover. */
  private final List<Element> images;

  private RingMap(BaseRing source, BaseRing target, Stream<Element> images) {
    this.source = source;
    this.target = target;
    this.images = images.toList();
    this.images.forEach(image -> target.require(image.ring()));
  }

  /** Missing images are 0. A parameter goes to whatever has its name in the target. */
  public static RingMap of(BaseRing source, BaseRing target, List<Element> images) {
    if (images.size() > source.variableCount()) {
      throw new ArithmeticException(
          images.size() + " images are given, but " + source + " has fewer variables");
    }
    Stream<Element> padded =
        IntStream.range(0, source.variableCount())
            .mapToObj(v -> v < images.size() ? images.get(v) : target.zero());
    Stream<Element> parameters = source.parameters().stream().map(name -> named(target, name));
    return new RingMap(source, target, Stream.concat(padded, parameters));
  }

  /** Each variable and parameter goes to whatever has its name in the target, or else to 0. */
  public static RingMap byName(BaseRing source, BaseRing target) {
    return new RingMap(
        source, target, source.cover().variables().stream().map(name -> named(target, name)));
  }

  /** Variables and parameters go to those in the same places, or else to 0. */
  public static RingMap byPosition(BaseRing source, BaseRing target) {
    Stream<Element> variables =
        IntStream.range(0, source.variableCount())
            .mapToObj(v -> v < target.variableCount() ? target.variable(v) : target.zero());
    Stream<Element> parameters =
        IntStream.range(0, source.parameters().size())
            .mapToObj(p -> p < target.parameters().size() ? target.parameter(p) : target.zero());
    return new RingMap(source, target, Stream.concat(variables, parameters));
  }

  /** Puts a value for one variable of the cover: a variable of the ring, or a parameter. */
  public static RingMap substituting(int variable, Element value) {
    BaseRing ring = value.ring();
    return new RingMap(
        ring,
        ring,
        IntStream.range(0, ring.cover().variableCount())
            .mapToObj(v -> v == variable ? value : ring.element(ring.cover().variable(v))));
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
        if (exponent > 0) {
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
    if (!domain.equals(target.coefficients()) || !parametersKept) {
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
