package dev.lasker.rings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Laws that hold in every kind of base ring. */
class BaseRingTest {
  /** A ring, and a seed from which to draw its elements. */
  record Sample(BaseRing ring, int seed) {
    Draw draw() {
      return new Draw(ring, new Random(seed));
    }
  }

  record Draw(BaseRing ring, Random random) {
    Element polynomial() {
      Element sum = ring.zero();
      for (int terms = 1 + random.nextInt(2); terms > 0; terms--) {
        Element term = constant();
        for (int degree = random.nextInt(3); degree > 0; degree--) {
          term = term.times(ring.variable(random.nextInt(ring.variableCount())));
        }
        sum = sum.plus(term);
      }
      return sum;
    }

    Element constant() {
      Element integer = ring.constant(random.nextInt(9) - 4);
      if (!ring.hasParameters() || random.nextBoolean()) {
        return integer;
      }
      return ring.parameter(0).plus(integer).power(random.nextBoolean() ? 1 : -1);
    }

    Element vector(int rank) {
      return ring.vector(Stream.generate(this::polynomial).limit(rank).toList());
    }

    BaseModule module(int rank) {
      return BaseModule.of(ring, rank, List.of(vector(rank), vector(rank)));
    }

    int rank() {
      return 1 + random.nextInt(2);
    }
  }

  @Provide
  Arbitrary<Sample> samples() {
    BaseRing integers = BaseRing.of(Examples.ZXY);
    BaseRing residues = BaseRing.of(Examples.ZXY.withCoefficients(Coefficients.modulo(12)));
    Ring lexical = Ring.of(Coefficients.RATIONALS, List.of("x", "y"), Ordering.lex(0, 1));
    BaseRing functions = BaseRing.of(lexical, List.of("t"));
    BaseRing binary = BaseRing.of(Ring.of(Coefficients.modulo(2), "x", "y"), List.of("t"));
    return Combinators.combine(
            Arbitraries.of(
                integers,
                residues,
                functions,
                binary,
                quotient(integers, "x^2+5"),
                quotient(integers, "3*x*y"),
                quotient(residues, "2*x"),
                quotient(functions, "t*y^2-1")),
            Arbitraries.integers())
        .as(Sample::new);
  }

  private static BaseRing quotient(BaseRing ring, String relation) {
    return ring.modulo(ring.present(Examples.ideal(ring.cover(), relation)));
  }

  @Property(tries = 80, seed = "1")
  void arithmeticIsCanonical(@ForAll("samples") Sample sample) {
    Draw draw = sample.draw();
    Element a = draw.polynomial();
    Element b = draw.polynomial();
    Element v = draw.vector(2);
    assertEquals(a.plus(b).times(v), a.times(v).plus(b.times(v)));
    assertEquals(a.times(b).times(v), a.times(b.times(v)));
    assertEquals(a.times(a).times(a), a.power(3));
    assertEquals(
        v,
        sample.ring.sum(v.terms().stream().map(t -> t.coefficient().times(t.monomial())).toList()));
    if (!b.isZero() && BaseModule.of(sample.ring, 1, List.of(b)).syzygies().isZero()) {
      assertEquals(v, v.times(b).dividedBy(b).orElseThrow());
    }
  }

  @Property(tries = 80, seed = "2")
  void basesAndRemaindersDoNotDependOnTheGenerators(@ForAll("samples") Sample sample) {
    Draw draw = sample.draw();
    int rank = draw.rank();
    BaseModule module = draw.module(rank);
    Element first = module.generators().get(0);
    Element mixed = module.generators().get(1).plus(first.times(draw.polynomial()));
    BaseModule same = BaseModule.of(sample.ring, rank, List.of(mixed, first));
    assertEquals(module.std().generators(), same.std().generators());
    assertEquals(module, BaseModule.of(sample.ring, rank, module.std().generators()));
    assertEquals(module.lifted(), same.lifted());
    Element v = draw.vector(rank);
    assertEquals(module.normalForm(v), same.normalForm(v.plus(mixed.times(draw.polynomial()))));
  }

  @Property(tries = 80, seed = "3")
  void liftsAndSyzygiesCombineTheGenerators(@ForAll("samples") Sample sample) {
    Draw draw = sample.draw();
    BaseModule module = draw.module(draw.rank());
    Matrix generators = Matrix.of(module);
    Element tuple = draw.vector(2);
    BaseModule member = BaseModule.of(sample.ring, module.rank(), List.of(generators.apply(tuple)));
    Matrix lift = module.lift(member);
    assertEquals(Matrix.of(member), generators.times(lift));
    BaseModule syzygies = module.syzygies();
    assertTrue(generators.times(Matrix.of(syzygies)).columnModule().isZero());
    assertTrue(syzygies.contains(tuple.minus(lift.columns().get(0))));
  }

  @Property(tries = 80, seed = "4")
  void tidyingKeepsTheModule(@ForAll("samples") Sample sample) {
    Draw draw = sample.draw();
    BaseModule module = draw.module(2);
    assertEquals(module, Generators.interreduced(module));
    BaseModule pruned = Generators.pruned(module);
    assertEquals(module.annihilator(), pruned.annihilator());
    assertFalse(Matrix.of(pruned).entries().stream().anyMatch(Element::isOne));
  }

  /** Size 11 is past the point where elimination takes over from expansion. */
  @Property(tries = 16, seed = "5")
  void eliminationAgreesWithExpansion(@ForAll("samples") Sample sample) {
    Draw draw = sample.draw();
    BaseRing ring = sample.ring;
    int size = 11;
    List<Element> columns = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      Element anywhere = draw.constant().shifted(draw.random.nextInt(size));
      columns.add(anywhere.plus(ring.variable(0).shifted((3 * j + 1) % size)));
    }
    Matrix matrix = Matrix.ofColumns(ring, size, columns);
    List<Element> cofactors = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      int skipped = j;
      List<Element> others =
          IntStream.range(0, size)
              .filter(k -> k != skipped)
              .mapToObj(k -> ring.vector(columns.get(k).entries(size).subList(1, size)))
              .toList();
      Element term =
          matrix.get(0, j).times(Minors.determinant(Matrix.ofColumns(ring, size - 1, others)));
      cofactors.add(j % 2 == 0 ? term : term.negated());
    }
    assertEquals(ring.sum(cofactors), Minors.determinant(matrix));
  }
}
