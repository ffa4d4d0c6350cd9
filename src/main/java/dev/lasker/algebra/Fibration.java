package dev.lasker.algebra;

import dev.lasker.algebra.torsion.IntegerTorsion;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A module over Z, taken one characteristic at a time.
 *
 * <p>Let T/N be the Z-torsion of M/N. The associated primes of characteristic 0 are those of M/T,
 * and are seen over Q. If p^e kills the p-torsion, that torsion embeds in M/(N + p^e·M), where it
 * is the image of T; so the associated primes of characteristic p are seen modulo p^e.
 */
public final class Fibration {
  /** The images of N and of T over Z/n. */
  public record Fibre(Submodule image, Submodule torsion) {}

  /** A stated integer of more bits may be hard to factor, and the true exponent far smaller. */
  private static final int LONGEST_STATED_INTEGER = 100;

  private final Submodule module;
  private final Submodule generic;
  private final List<Poly> additions;
  private final BigInteger torsionBound;

  private Fibration(Submodule module, Submodule generic, List<Poly> additions, BigInteger bound) {
    this.module = module;
    this.generic = generic;
    this.additions = additions;
    torsionBound = bound;
  }

  /**
   * Over Z/n, the fibration of the preimage. No basis modulo a composite number is needed for it.
   */
  public static Fibration of(Submodule module) {
    Coefficients domain = module.ring().coefficients();
    if (domain.isModular()) {
      Ring integers = module.ring().withCoefficients(Coefficients.INTEGERS);
      return of(
          module.in(integers).plusMultiples(List.of(integers.constant(domain.characteristic()))));
    }
    if (module.contracted().isPresent()) {
      return new Fibration(module, module.contracted().get(), List.of(), BigInteger.ONE);
    }
    if (module.knownBasis().filter(Fibration::isMonic).isPresent()) {
      return new Fibration(module, Integral.extend(module), List.of(), BigInteger.ONE);
    }
    BigInteger stated = statedAnnihilator(module);
    if (stated.signum() != 0 && stated.bitLength() <= LONGEST_STATED_INTEGER) {
      Submodule free =
          Submodule.free(module.ring().withCoefficients(Coefficients.RATIONALS), module.rank());
      return new Fibration(module, free, free.generators(), stated);
    }
    IntegerTorsion torsion = IntegerTorsion.of(module);
    return new Fibration(module, torsion.rational(), torsion.additions(), torsion.exponent());
  }

  /** Then the standard monomials are a basis of M/N over Z. */
  private static boolean isMonic(Basis basis) {
    return basis.elements().stream().allMatch(g -> g.leadingCoefficient().equals(BigInteger.ONE));
  }

  public Submodule module() {
    return module;
  }

  /** N over Q. */
  public Submodule generic() {
    return generic;
  }

  /** T, over Z. */
  public Submodule torsionFree() {
    Submodule saturated =
        generic.isWhole() ? Submodule.free(module.ring(), module.rank()) : module.plus(additions);
    return saturated.contractionOf(generic);
  }

  /** A positive integer that kills T/N. It need not be the least. */
  public BigInteger torsionBound() {
    return torsionBound;
  }

  /** The fibre over Z/n. It shows all p-torsion if n holds the power of p in the torsion bound. */
  public Fibre modulo(BigInteger n) {
    Ring ring = module.ring().withCoefficients(Coefficients.modulo(n));
    Submodule image = module.in(ring);
    return new Fibre(
        image, generic.isWhole() ? Submodule.free(ring, module.rank()) : image.plus(additions));
  }

  /** An integer that kills M/N by the look of the generators, or 0. It saves the basis over Z. */
  private static BigInteger statedAnnihilator(Submodule module) {
    BigInteger[] killers = new BigInteger[module.rank()];
    Arrays.fill(killers, BigInteger.ZERO);
    for (Poly generator : module.generators()) {
      if (generator.size() == 1 && generator.isConstant()) {
        int i = generator.leadingMonomial().component();
        killers[i] = Integers.gcd(killers[i], generator.leadingCoefficient());
      }
    }
    return Arrays.stream(killers).reduce(BigInteger.ONE, Integers::lcm);
  }
}
