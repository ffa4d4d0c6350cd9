package dev.lasker.decompose.layered;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The modules R/J of full dimension in a filtration of U/N. Lengths add up along a filtration, and
 * most of the J are radical, so they show each prime's part of the degree at little cost.
 */
final class CyclicPieces {
  /** A prime's part of the degree of U/N, and the vectors that with N generate U at the prime. */
  record Share(BigInteger degree, List<Poly> generators) {}

  private record Piece(Poly generator, Ideal ideal, List<Ideal> primes) {}

  private final List<Piece> pieces = new ArrayList<>();
  private BigInteger missing;

  CyclicPieces(BigInteger degree) {
    missing = degree;
  }

  /** Adds the R/J that a vector generates, with all of its primes of full dimension. */
  void add(Poly generator, Ideal ideal, List<Ideal> primes) {
    pieces.add(new Piece(generator, ideal, primes));
    missing = missing.subtract(degree(ideal));
  }

  boolean areComplete() {
    return missing.signum() == 0;
  }

  /** The prime's share, if all pieces are known. */
  Optional<Share> shareOf(Thickening thickening) {
    if (!areComplete()) {
      return Optional.empty();
    }
    List<Piece> own =
        pieces.stream().filter(piece -> piece.primes.contains(thickening.residuePrime())).toList();
    BigInteger degree =
        own.stream()
            .map(piece -> shareIn(piece, thickening))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return Optional.of(new Share(degree, own.stream().map(Piece::generator).toList()));
  }

  private static BigInteger shareIn(Piece piece, Thickening thickening) {
    BigInteger least = thickening.primeDegree();
    BigInteger spare =
        piece.primes.stream()
            .map(CyclicPieces::degree)
            .reduce(degree(piece.ideal), BigInteger::subtract);
    BigInteger most = least.add(spare.subtract(spare.mod(least)));
    if (piece.primes.size() == 1) {
      return most;
    }
    List<Poly> generators = thickening.generators();
    int dimension = piece.ideal.multiplicity().dimension();
    BigInteger share = least;
    for (int k = 2; share.compareTo(most) < 0; k = Thickening.raised(k)) {
      int exponent = k;
      Ideal thick = piece.ideal.plus(generators.stream().map(g -> g.power(exponent)).toList());
      BigInteger next = thick.multiplicity().degreeInDimension(dimension);
      // By Nakayama's lemma, what stays the same at P for one step stays so for ever.
      if (next.equals(share)) {
        break;
      }
      share = next;
    }
    return share;
  }

  private static BigInteger degree(Ideal ideal) {
    return ideal.multiplicity().degree();
  }
}
