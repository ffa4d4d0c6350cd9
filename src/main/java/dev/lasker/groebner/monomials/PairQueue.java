package dev.lasker.groebner.monomials;

import dev.lasker.arith.Integers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The pairs still to be treated, by ascending sugar, thinned out by Gebauer and Möller's criteria.
 *
 * <p>It knows basis elements only by their leading terms, numbered in the order of arrival. A term
 * divides another if both its coefficient and its monomial do; over a field all coefficients are 1.
 */
public final class PairQueue {
  public enum Kind {
    /** The combination of two elements whose leading coefficient is the gcd of theirs. */
    GCD,
    /** The input vector numbered {@code first}. */
    GENERATOR,
    /** Over Z/n, the multiple of an element in which its leading term vanishes. */
    ANNIHILATOR,
    /** The combination of two elements in which their leading terms cancel. */
    SYZYGY
  }

  /** The two halves meet in the term {@code coefficient·monomial}. */
  public record Pair(
      Kind kind, int first, int second, int monomial, BigInteger coefficient, int sugar) {}

  private record Lead(int monomial, int component, BigInteger coefficient, int sugar) {}

  /** The lcm of an older leading term and the newest. */
  private static final class Candidate {
    final int partner;
    final long[] exponents;
    final long mask;
    final BigInteger coefficient;

    Candidate(int partner, long[] exponents, long mask, BigInteger coefficient) {
      this.partner = partner;
      this.exponents = exponents;
      this.mask = mask;
      this.coefficient = coefficient;
    }
  }

  private final MonomialTable table;
  private final Packing packing;
  private final List<Lead> leads = new ArrayList<>();
  private final BitSet redundant = new BitSet();
  private final PriorityQueue<Pair> pending;

  public PairQueue(MonomialTable table) {
    this.table = table;
    packing = table.packing;
    Comparator<Pair> order =
        (a, b) -> {
          if (a.sugar != b.sugar) {
            return Integer.compare(a.sugar, b.sugar);
          }
          if (a.monomial != b.monomial) {
            return table.compare(a.monomial, b.monomial);
          }
          return a.kind != b.kind ? a.kind.compareTo(b.kind) : Integer.compare(a.first, b.first);
        };
    pending = new PriorityQueue<>(order);
  }

  public boolean isEmpty() {
    return pending.isEmpty();
  }

  public int size() {
    return pending.size();
  }

  public Pair peek() {
    return pending.element();
  }

  public Pair next() {
    return pending.remove();
  }

  /** Whether a later element's leading term divides this element's. */
  public boolean isRedundant(int element) {
    return redundant.get(element);
  }

  public void addGenerator(int number, int lead, int sugar) {
    pending.add(new Pair(Kind.GENERATOR, number, number, lead, BigInteger.ONE, sugar));
  }

  /** Adds an element of a known basis, which needs no pairs with those before it. */
  public void addKnown(int monomial, BigInteger coefficient, int sugar) {
    leads.add(new Lead(monomial, table.component(monomial), coefficient, sugar));
  }

  /** Adds an element whose leading term no earlier one divides, with the pairs that it needs. */
  public void add(int monomial, BigInteger coefficient, int sugar) {
    int newest = leads.size();
    addKnown(monomial, coefficient, sugar);
    Lead lead = leads.get(newest);
    pending.removeIf(pair -> isChainedThrough(pair, lead));
    List<Candidate> minimal = new ArrayList<>();
    for (int older = 0; older < newest; older++) {
      Lead other = leads.get(older);
      if (other.component == lead.component && !redundant.get(older)) {
        Candidate candidate = candidate(older, lead);
        keepMinimal(minimal, candidate, lead);
        if (!candidate.coefficient.equals(coefficient)
            && !candidate.coefficient.equals(other.coefficient)) {
          enqueue(Kind.GCD, older, newest, Integers.gcd(coefficient, other.coefficient));
        }
        if (table.divides(monomial, other.monomial) && divides(coefficient, other.coefficient)) {
          redundant.set(older);
        }
      }
    }
    for (Candidate candidate : minimal) {
      if (!isCoprime(candidate, lead)) {
        enqueue(Kind.SYZYGY, candidate.partner, newest, candidate.coefficient);
      }
    }
    BigInteger modulus = packing.ring().coefficients().characteristic();
    if (modulus.signum() != 0 && !coefficient.equals(BigInteger.ONE)) {
      enqueue(Kind.ANNIHILATOR, newest, newest, modulus);
    }
  }

  private void enqueue(Kind kind, int first, int second, BigInteger coefficient) {
    Lead a = leads.get(first);
    Lead b = leads.get(second);
    int lcm = table.lcm(a.monomial, b.monomial);
    int excess = Math.max(a.sugar - table.degree(a.monomial), b.sugar - table.degree(b.monomial));
    pending.add(new Pair(kind, first, second, lcm, coefficient, table.degree(lcm) + excess));
  }

  private Candidate candidate(int partner, Lead lead) {
    Lead other = leads.get(partner);
    long[] exponents = new long[packing.words];
    Arrays.setAll(exponents, w -> lcmWord(other, lead, w));
    long mask = table.mask(other.monomial) | table.mask(lead.monomial);
    return new Candidate(partner, exponents, mask, lcm(other.coefficient, lead.coefficient));
  }

  /** Of equal lcms one is kept: a coprime one if there is any, as it disposes of them all. */
  private void keepMinimal(List<Candidate> minimal, Candidate candidate, Lead lead) {
    for (Candidate kept : minimal) {
      if (divides(kept, candidate) && !(divides(candidate, kept) && isCoprime(candidate, lead))) {
        return;
      }
    }
    minimal.removeIf(kept -> divides(candidate, kept));
    minimal.add(candidate);
  }

  /** The product criterion. It holds for ideals only, and needs coprime coefficients too. */
  private boolean isCoprime(Candidate candidate, Lead lead) {
    Lead other = leads.get(candidate.partner);
    for (int w = 0; w < packing.words; w++) {
      long product = table.word(other.monomial, w) + table.word(lead.monomial, w);
      if ((product & packing.exponentFields[w]) != candidate.exponents[w]) {
        return false;
      }
    }
    return packing.rank() == 1
        && candidate.coefficient.equals(other.coefficient.multiply(lead.coefficient));
  }

  /** The chain criterion: the pair follows from two with smaller lcms through the new element. */
  private boolean isChainedThrough(Pair pair, Lead lead) {
    return pair.kind == Kind.SYZYGY
        && (table.mask(lead.monomial) & ~table.mask(pair.monomial)) == 0
        && leads.get(pair.first).component == lead.component
        && table.divides(lead.monomial, pair.monomial)
        && divides(lead.coefficient, pair.coefficient)
        && !hasLcm(pair, leads.get(pair.first), lead)
        && !hasLcm(pair, leads.get(pair.second), lead);
  }

  private boolean hasLcm(Pair pair, Lead a, Lead b) {
    for (int w = 0; w < packing.words; w++) {
      if (lcmWord(a, b, w) != (table.word(pair.monomial, w) & packing.exponentFields[w])) {
        return false;
      }
    }
    return lcm(a.coefficient, b.coefficient).equals(pair.coefficient);
  }

  private long lcmWord(Lead a, Lead b, int word) {
    return packing.lcmExponents(table.word(a.monomial, word), table.word(b.monomial, word), word);
  }

  private boolean divides(Candidate a, Candidate b) {
    if ((a.mask & ~b.mask) != 0) {
      return false;
    }
    for (int w = 0; w < packing.words; w++) {
      if (!packing.fieldsAtMost(a.exponents[w], b.exponents[w], w)) {
        return false;
      }
    }
    return divides(a.coefficient, b.coefficient);
  }

  public static boolean divides(BigInteger a, BigInteger b) {
    if (b.bitLength() < Long.SIZE) {
      return a.bitLength() <= b.bitLength() && b.longValue() % a.longValue() == 0;
    }
    return b.remainder(a).signum() == 0;
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || a.equals(b)) {
      return b;
    }
    return b.equals(BigInteger.ONE) ? a : Integers.lcm(a, b);
  }
}
