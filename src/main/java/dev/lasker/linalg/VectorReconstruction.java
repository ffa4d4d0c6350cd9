package dev.lasker.linalg;

import dev.lasker.arith.Fraction;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Guesses a vector of fractions from its residues, entry by entry. The entries share most of their
 * denominators, so few of them need a rational reconstruction. The caller must prove the guess.
 */
public final class VectorReconstruction {
  /** A fraction is believed if it is this many bits shorter than the modulus allows. */
  private static final int SPARE_BITS = 12;

  private final BigInteger modulus;
  private final int room;
  private final List<BigInteger> numerators = new ArrayList<>();
  private BigInteger denominator = BigInteger.ONE;

  public VectorReconstruction(BigInteger modulus) {
    this.modulus = modulus;
    room = modulus.bitLength() - SPARE_BITS;
  }

  /**
   * Appends an entry, and tells whether the modulus was long enough for it.
   *
   * @param cleared the residue of least magnitude of the entry times {@link #denominator()}
   */
  public boolean add(BigInteger cleared) {
    Computation.checkpoint();
    if (cleared.bitLength() <= room) {
      return numerators.add(cleared);
    }
    int denominatorBits = (room - denominator.bitLength()) / 2;
    Optional<Fraction> fraction =
        denominatorBits <= 0
            ? Optional.empty()
            : Fraction.congruentTo(cleared, modulus, room - denominatorBits, denominatorBits);
    if (fraction.isEmpty()) {
      return false;
    }
    BigInteger factor = fraction.get().denominator();
    numerators.replaceAll(factor::multiply);
    denominator = denominator.multiply(factor);
    return numerators.add(fraction.get().numerator());
  }

  /** The common denominator of the entries so far. */
  public BigInteger denominator() {
    return denominator;
  }

  public BigInteger[] numerators() {
    return numerators.toArray(BigInteger[]::new);
  }
}
