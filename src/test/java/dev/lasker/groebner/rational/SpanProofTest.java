package dev.lasker.groebner.rational;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.ChineseRemainder;
import dev.lasker.arith.WordModulus;
import dev.lasker.groebner.f4.MacaulayMatrix;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.linalg.SparseRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpanProofTest {
  private static List<WordModulus> primes(int count) {
    return IntStream.range(0, count).mapToObj(LiftingPrimes::prime).toList();
  }

  private static SparseRow<IntegerVector> line(int lead, BigInteger... values) {
    return new SparseRow<>(
        IntStream.range(lead, lead + values.length).toArray(), new IntegerVector(values));
  }

  /**
   * The reducers a·e(i) − b·e(i+1) span a^n·e(0) − b^n·e(n), with multipliers far longer than their
   * own entries. The error is added to that row's last entry.
   */
  private static MacaulayMatrix<IntegerVector> chain(
      int n, BigInteger a, BigInteger b, BigInteger error, int copies) {
    List<SparseRow<IntegerVector>> reducers = new ArrayList<>();
    IntStream.range(0, n).forEach(i -> reducers.add(line(i, a, b.negate())));
    reducers.add(null);
    List<SparseRow<IntegerVector>> rows = new ArrayList<>();
    for (int copy = 1; copy <= copies; copy++) {
      BigInteger last = b.pow(n).negate().add(copy == copies ? error : BigInteger.ZERO);
      rows.add(
          new SparseRow<>(new int[] {0, n}, new IntegerVector(new BigInteger[] {a.pow(n), last})));
    }
    return new MacaulayMatrix<>(reducers, rows);
  }

  @Property(tries = 100, seed = "64")
  void provesTrueCombinationsAndNoOthers(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a = new BigInteger(60, random).add(BigInteger.ONE);
    BigInteger b = new BigInteger(60, random).add(BigInteger.ONE);
    int n = 1 + random.nextInt(8);
    int copies = 1 + random.nextInt(3);
    BigInteger hidden = ChineseRemainder.of(primes(random.nextInt(30))).modulus();
    assertTrue(SpanProof.reducersSpanPendingRows(chain(n, a, b, BigInteger.ZERO, copies)));
    assertFalse(SpanProof.reducersSpanPendingRows(chain(n, a, b, hidden, copies)));
  }

  /** The remainder is a product of more primes than the short entries call for. */
  @Test
  void aRemainderThatVanishesModuloAllTheFirstPrimesIsFound() {
    BigInteger b = BigInteger.valueOf(2);
    List<SparseRow<IntegerVector>> reducers = new ArrayList<>();
    List<WordModulus> primes = primes(12);
    for (WordModulus prime : primes) {
      reducers.add(line(reducers.size(), b, BigInteger.valueOf(prime.value())));
    }
    reducers.add(null);
    assertFalse(
        SpanProof.reducersSpanPendingRows(
            new MacaulayMatrix<>(reducers, List.of(line(0, BigInteger.ONE)))));
  }

  @Test
  void aBlockTooLargeToHoldIsProvedInParts() {
    int n = 100_000;
    assertTrue(SpanProof.reducersSpanPendingRows(padded(n, BigInteger.ZERO)));
    assertFalse(
        SpanProof.reducersSpanPendingRows(padded(n, ChineseRemainder.of(primes(9)).modulus())));
  }

  /** A short chain with long numbers, beside many reducers that no row needs. */
  private static MacaulayMatrix<IntegerVector> padded(int count, BigInteger error) {
    MacaulayMatrix<IntegerVector> chain =
        chain(4, BigInteger.TEN.pow(30), BigInteger.valueOf(7), error, 15);
    List<SparseRow<IntegerVector>> reducers = new ArrayList<>();
    IntStream.range(0, chain.width).forEach(column -> reducers.add(chain.reducer(column)));
    IntegerVector one = new IntegerVector(new BigInteger[] {BigInteger.ONE});
    while (reducers.size() < count) {
      reducers.add(new SparseRow<>(new int[] {reducers.size()}, one));
    }
    return new MacaulayMatrix<>(reducers, chain.pending);
  }

  @Test
  void aRowTooLargeToHoldIsGivenUp() {
    assertThrows(
        LiftingPrimes.Exhausted.class,
        () ->
            SpanProof.reducersSpanPendingRows(
                chain(50_000, BigInteger.ONE, BigInteger.TWO, BigInteger.ZERO, 1)));
  }

  @Property(tries = 1000, seed = "65")
  void theSizeTestPassesSmallNumbersOnly(@ForAll long seed) {
    Random random = new Random(seed);
    List<WordModulus> primes = primes(3 + random.nextInt(20));
    ChineseRemainder remainder = ChineseRemainder.of(primes);
    int bits = 2 + random.nextInt(remainder.modulus().bitLength() - 30);
    SizeTest test = new SizeTest(primes, remainder, bits);
    BigInteger bound = remainder.modulus().shiftRight(bits).add(BigInteger.ONE);
    for (BigInteger large : List.of(bound, bound.negate())) {
      BigInteger small = large.shiftRight(26 + random.nextInt(50));
      assertFalse(test.isSmall(primes.stream().mapToInt(p -> p.reduce(large)).toArray(), bits));
      assertTrue(test.isSmall(primes.stream().mapToInt(p -> p.reduce(small)).toArray(), bits));
    }
  }
}
