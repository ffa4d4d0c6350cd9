package dev.lasker.decompose.verify;

import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Submodule;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Linear forms that, with the homogenising variable, are a system of parameters of the homogenised
 * module. Each is one of the variables, minus a random form in the others.
 *
 * @param seed of those random forms
 * @param length of what they leave. It is the degree just if that module is Cohen–Macaulay.
 */
record ParameterSystem(Submodule module, BitSet variables, long seed, BigInteger length) {
  private static final int LARGEST_SLOPE = 1 << 14;

  /**
   * One draw, which over a small field often fails.
   *
   * @param variables as many as the module's dimension
   */
  static Optional<ParameterSystem> draw(Submodule module, BitSet variables, long seed) {
    Ring ring = module.ring().standard();
    // Dividing by the homogenising variable leaves the forms of top degree.
    List<Poly> forms = new ArrayList<>();
    for (Poly element : module.standardBasis().elements()) {
      int degree = element.degree();
      forms.add(element.filter(monomial -> monomial.degree() == degree));
    }
    if (forms.stream().anyMatch(form -> form.degree() > Projection.MOST_POINTS)) {
      return Optional.empty();
    }
    Multiplicity rest =
        space(ring, variables, seed, ring::zero).cut(forms, module.rank()).multiplicity();
    return rest.dimension() == 0
        ? Optional.of(new ParameterSystem(module, variables, seed, rest.degree()))
        : Optional.empty();
  }

  private static LinearSpace space(Ring ring, BitSet variables, long seed, Supplier<Poly> offsets) {
    BitSet others = (BitSet) variables.clone();
    others.flip(0, ring.variableCount());
    Random random = new Random(seed);
    return new LinearSpace(
        Basis.of(ring, List.of()),
        variables,
        others,
        offsets,
        () -> ring.constant(random.nextInt(LARGEST_SLOPE)));
  }

  /** The module in coordinates whose last ones are general combinations of these forms. */
  Submodule asLastVariables() {
    Ring ring = module.ring().standard();
    Random random = new Random(~seed);
    Supplier<Poly> slopes = () -> ring.constant(random.nextInt(LARGEST_SLOPE));
    Iterator<Poly> own =
        variables.stream()
            .mapToObj(
                v ->
                    ring.variable(v)
                        .plus(LinearSpace.linearForm(ring, variables.get(0, v), slopes)))
            .iterator();
    LinearSpace shear = space(ring, variables, seed, own::next);
    List<Integer> order =
        IntStream.range(0, ring.variableCount())
            .boxed()
            .sorted(Comparator.comparing(variables::get))
            .toList();
    List<Poly> moved = new ArrayList<>();
    for (Poly element : module.standardBasis().elements()) {
      moved.add(
          shear
              .restricted(element)
              .map(
                  ring,
                  m -> Monomial.of(order.stream().mapToInt(m::exponent).toArray(), m.component())));
    }
    return Submodule.of(ring, module.rank(), moved);
  }
}
