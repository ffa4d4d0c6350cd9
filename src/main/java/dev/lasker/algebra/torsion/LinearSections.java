package dev.lasker.algebra.torsion;

import dev.lasker.algebra.BuchsbaumRim;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.algebra.hilbert.BasisNumerators;
import dev.lasker.algebra.hilbert.SparseSeries;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.control.Workers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Finds the suspects for torsion on small linear sections, if M/N is Cohen–Macaulay over Q by the
 * bound c of {@link BuchsbaumRim}.
 *
 * <p>Torsion at p then needs a component of the support modulo p of codimension below c. So the
 * Hilbert series of the graded quotient modulo p exceeds that over Q, by a pole of order at least n
 * − c + 2. A hyperplane lowers that order by at most 1, unless over Q it has a kernel of such a
 * size. A section in c variables therefore still has torsion at p.
 */
final class LinearSections {
  private static final int MOST_TRIES = 6;
  private static final int SECTIONS_USED = 2;
  private static final int LARGEST_WEIGHT = 3;

  private final GradedModule module;
  private final int codimension;
  private final SparseSeries numerator;
  private final Coefficients finite;
  private final Random random = new Random(0);

  private LinearSections(GradedModule module, int codimension) {
    this.module = module;
    this.codimension = codimension;
    numerator = module.numerator();
    finite = Integral.goodReduction(module.rational().standardBasis());
  }

  /**
   * An integer that every prime with torsion in M/N divides, if sections can show one.
   *
   * @param graded the homogenised generators of N
   * @param rational N over Q, with any generators
   */
  static Optional<BigInteger> suspects(Submodule module, GradedModule graded, Submodule rational) {
    int codimension = BuchsbaumRim.expectedHeight(module);
    boolean applies =
        codimension >= 2
            && codimension <= module.ring().variableCount()
            && (rational.isWhole()
                || BuchsbaumRim.isExpected(module, rational.multiplicity().dimension()));
    return applies ? new LinearSections(graded, codimension).commonSuspects() : Optional.empty();
  }

  /** Each section adds primes by chance. A gcd removes the large ones, and a trial the small. */
  private Optional<BigInteger> commonSuspects() {
    List<GradedModule> sections =
        Stream.generate(this::randomSection)
            .limit(MOST_TRIES)
            .flatMap(Optional::stream)
            .limit(SECTIONS_USED)
            .toList();
    if (sections.size() < SECTIONS_USED) {
      return Optional.empty();
    }
    BigInteger common =
        Workers.map(sections, GradedModule::denominators).stream()
            .reduce(BigInteger.ZERO, Integers::gcd);
    return Optional.of(
        GradedModule.atAGlance(common).stream()
            .filter(n -> sections.stream().allMatch(section -> mayHaveTorsion(section, n)))
            .reduce(BigInteger.ONE, BigInteger::multiply));
  }

  private static boolean mayHaveTorsion(GradedModule section, BigInteger n) {
    Ring modular = section.ring().withCoefficients(Coefficients.modulo(n));
    return !modular.coefficients().isField()
        || !BasisNumerators.ofLeadingMonomials(Basis.of(modular, section.forms()), section.rank())
            .minus(section.numerator(), 0)
            .isZero();
  }

  private Optional<GradedModule> randomSection() {
    Ring ring = module.ring();
    List<Poly> forms = module.forms();
    while (ring.variableCount() > codimension) {
      Ring smaller = Ring.of(ring.coefficients()).extended(ring.variableCount() - 1);
      List<Poly> images = randomHyperplane(smaller);
      ring = smaller;
      forms =
          forms.stream()
              .map(form -> Polys.substitute(form, smaller, images))
              .filter(form -> !form.isZero())
              .toList();
      if (hasLargeKernel(ring, forms)) {
        return Optional.empty();
      }
    }
    return Optional.of(GradedModule.ofForms(ring, module.rank(), forms));
  }

  /** The first variable becomes a linear form in the others, so the homogenising one stays last. */
  private List<Poly> randomHyperplane(Ring smaller) {
    List<Poly> images = new ArrayList<>();
    Poly form = smaller.zero();
    for (int v = 0; v < smaller.variableCount(); v++) {
      int weight = random.nextInt(1, LARGEST_WEIGHT + 1) * (random.nextBoolean() ? 1 : -1);
      images.add(smaller.variable(v));
      form = form.plus(smaller.variable(v).times(BigInteger.valueOf(weight)));
    }
    images.add(0, form);
    return images;
  }

  /** Kernels show in the Hilbert numerator, and are no smaller modulo a prime than over Q. */
  private boolean hasLargeKernel(Ring ring, List<Poly> forms) {
    Basis basis = Basis.of(ring.withCoefficients(finite), forms);
    SparseSeries change =
        BasisNumerators.ofLeadingMonomials(basis, module.rank()).minus(numerator, 0);
    return change.pole(ring.variableCount()).order() > ring.variableCount() - codimension;
  }
}
