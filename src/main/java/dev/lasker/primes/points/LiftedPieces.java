package dev.lasker.primes.points;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.FiniteQuotient;
import dev.lasker.linalg.Coordinates;
import dev.lasker.linalg.Vectors;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the pieces of a finite algebra over Q from their images modulo a few primes. The pieces
 * often have far shorter numbers than the whole, whose multiplication is then never needed over Q.
 */
final class LiftedPieces {
  private static final int PRIMES_ALWAYS_TRIED = 4;

  /** More primes are tried while the pieces' numbers may be no longer than those of the whole. */
  private static final int BITS_FOR_A_PRIME = 12;

  /**
   * An ideal I + ⟨f⟩, which is the annihilator of the cofactor.
   *
   * @param equations generators of that ideal
   */
  record Piece(List<Poly> equations, Coordinates cofactor) {}

  private final Basis basis;
  private final Map<Piece, Map<List<Monomial>, ResidueBasis>> residues = new HashMap<>();
  private final Map<Piece, Basis> lifted = new HashMap<>();

  private LiftedPieces(Basis basis) {
    this.basis = basis;
  }

  /**
   * For some of the pieces, the basis of an ideal that is proved to contain it and is likely it.
   */
  static Map<Piece, Basis> of(Basis basis, int colength, List<Piece> pieces) {
    LiftedPieces search = new LiftedPieces(basis);
    List<Piece> open = new ArrayList<>(pieces);
    BigInteger p = ResidueBasis.PRIMES_FROM;
    int bits =
        basis.elements().stream().mapToInt(g -> g.leadingCoefficient().bitLength()).max().orElse(0);
    for (int i = 0; i < PRIMES_ALWAYS_TRIED + bits / BITS_FOR_A_PRIME && !open.isEmpty(); i++) {
      p = p.nextProbablePrime();
      Coefficients field = Coefficients.modulo(p);
      Optional<Basis> image = ResidueBasis.image(basis, field);
      if (image.isPresent()) {
        search.learn(image.get(), Vectors.over(field, colength), open);
        open.removeIf(search.lifted::containsKey);
      }
    }
    return search.lifted;
  }

  private <V> void learn(Basis image, Vectors<V> vectors, List<Piece> pieces) {
    FiniteQuotient<V> algebra = new FiniteQuotient<>(image, vectors);
    for (Piece piece : pieces) {
      Basis modular =
          algebra.annihilator(vectors.of(piece.cofactor), vectors.of(Coordinates.zero())).basis();
      Optional<List<Poly>> guesses =
          residues
              .computeIfAbsent(piece, none -> new HashMap<>())
              .merge(modular.leadingMonomials(), ResidueBasis.of(modular), ResidueBasis::with)
              .guessAll(basis.ring());
      if (guesses.isPresent()) {
        Basis guessed = Basis.of(basis.ring(), guesses.get());
        if (guessed.leadingMonomials().equals(modular.leadingMonomials())
            && piece.equations.stream().allMatch(guessed::contains)) {
          lifted.put(piece, guessed);
        }
      }
    }
  }
}
