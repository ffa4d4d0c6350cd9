package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.generic.Sections.Section;
import java.util.List;

/**
 * Random values from a finite field for the independent variables of a prime. What is computed
 * there is cheap, and is nearly always what holds at the prime; but it is only a guess.
 */
public final class RandomFibre {
  private final Ring ring;
  private final Section section;

  /** For a prime of positive dimension over a field. */
  public RandomFibre(Ideal prime) {
    ring = FiniteImage.of(prime).ideal().ring();
    section = new Sections(ring).fibre(prime.independentSet());
  }

  public Poly restrict(Poly poly) {
    return section.restricted(poly.primitive().in(ring));
  }

  /** The ideal of the fibre's ring that restricted polynomials generate. */
  public Ideal ideal(List<Poly> restricted) {
    return section.cut(List.of()).plus(restricted);
  }
}
