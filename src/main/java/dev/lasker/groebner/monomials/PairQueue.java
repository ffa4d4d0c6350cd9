package dev.lasker.groebner.monomials;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The pairs still to be treated, by ascending sugar, thinned out by Gebauer and Möller's criteria.
 * It knows the elements only by their leading terms, and numbers them in the order of arrival.
 *
 * <p>Three of the criteria rest on one fact. If the leading term of k divides lcm(i, j), then the
 * S-polynomial of (i, j) is a combination of those of (i, k) and (j, k), and needs no treatment if
 * they get one. The trap in each is a circle: with equal lcms, three pairs could excuse one
 * another. Over Z and Z/n "term", "divides" and "lcm" take in the coefficients.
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

  /** The reasons for which an S-polynomial is not formed. */
  public enum Criterion {
    /**
     * An element whose leading term a later one divides gets no further pairs. The pairs that it
     * has already must stay, since they are all that ties it to the others.
     */
    REDUNDANT,
    /**
     * Of the pairs with a new element, one is dropped if the lcm of another divides its own. Of
     * those with equal lcms one must stay; it is a coprime one if there is any, so that all go.
     */
    MINIMAL_LCM,
    /**
     * With coprime leading terms, the S-polynomial is a combination of the two elements with
     * smaller terms. That needs their product, so it fails unless both lie wholly in one component.
     * It must come after MINIMAL_LCM, for a coprime pair still excuses others.
     */
    COPRIME,
    /**
     * A waiting pair is dropped if a later leading term divides its lcm. The two pairs with that
     * element must have properly smaller lcms, or MINIMAL_LCM may have dropped them for this one.
     */
    CHAIN
  }

  /** The two halves meet in the monomial. The first element is the older. */
  public record Pair(Kind kind, int first, int second, int monomial, int sugar) {}

  /** The surplus is that of the sugar over the leading monomial's degree. */
  private record Member(LeadingTerms terms, int place, int surplus, boolean inOneComponent) {}

  private final MonomialTable table;
  private final LeadingTerms[] components;
  private final List<Member> members = new ArrayList<>();
  private final PriorityQueue<Pair> pending = new PriorityQueue<>(this::compare);

  // How many S-polynomials each criterion has saved.
  private long redundant;
  private long notMinimal;
  private long coprime;
  private long chained;

  /** Whether the first pair has passed the chain criterion, with nothing changed since. */
  private boolean isChecked;

  // The places of the newest element's partners so far.
  private int[] partners = new int[16];
  private int partnerCount;

  /** By place: the variables in which that term exceeds the newest. */
  private long[] excesses = new long[16];

  /** The queue files each element in the list for its component; the lists start empty. */
  public PairQueue(MonomialTable table, LeadingTerms[] components) {
    this.table = table;
    this.components = components;
  }

  private int compare(Pair a, Pair b) {
    if (a.sugar != b.sugar) {
      return Integer.compare(a.sugar, b.sugar);
    }
    if (a.monomial != b.monomial) {
      return table.compare(a.monomial, b.monomial);
    }
    return a.kind != b.kind ? a.kind.compareTo(b.kind) : Integer.compare(a.first, b.first);
  }

  /** The leading terms in the monomial's component. */
  public LeadingTerms termsBeside(int monomial) {
    return components[table.component(monomial)];
  }

  /**
   * The chain criterion is applied when a pair's turn comes, which costs no search of the queue.
   */
  public boolean isEmpty() {
    while (!pending.isEmpty() && !isChecked) {
      if (isChained(pending.element())) {
        Computation.checkpoint();
        chained++;
        pending.remove();
      } else {
        isChecked = true;
      }
    }
    return pending.isEmpty();
  }

  /** An upper bound, as it counts pairs that the chain criterion has yet to drop. */
  public int size() {
    return pending.size();
  }

  /** The next pair. Only {@link #isEmpty} drops those before it, so ask that first. */
  public Pair peek() {
    return pending.element();
  }

  /** Takes out the pair that {@link #peek} shows. */
  public Pair next() {
    isChecked = false;
    return pending.remove();
  }

  /** How many S-polynomials the criterion has saved so far. */
  public long savedBy(Criterion criterion) {
    return switch (criterion) {
      case REDUNDANT -> redundant;
      case MINIMAL_LCM -> notMinimal;
      case COPRIME -> coprime;
      case CHAIN -> chained;
    };
  }

  /** Whether a later element's leading term divides this element's. */
  public boolean isRedundant(int element) {
    Member member = members.get(element);
    return member.terms.isRedundant(member.place);
  }

  public void addGenerator(int number, int lead, int sugar) {
    isChecked = false;
    pending.add(new Pair(Kind.GENERATOR, number, number, lead, sugar));
  }

  /** Adds an element of a known basis, which needs no pairs with those before it. */
  public void addKnown(int[] monomials, BigInteger coefficient, int sugar) {
    int lead = monomials[0];
    LeadingTerms terms = termsBeside(lead);
    int place = terms.add(members.size(), lead, coefficient);
    boolean inOneComponent = components.length == 1 || table.areInOneComponent(monomials);
    members.add(new Member(terms, place, sugar - table.degree(lead), inOneComponent));
    isChecked = false;
  }

  /** Adds an element whose leading term no earlier one divides, with the pairs that it needs. */
  public void add(int[] monomials, BigInteger coefficient, int sugar) {
    Computation.checkpoint();
    addKnown(monomials, coefficient, sugar);
    LeadingTerms terms = termsBeside(monomials[0]);
    int newest = terms.size() - 1;
    choosePartners(terms, newest);
    for (int i = 0; i < partnerCount; i++) {
      if (isCoprime(terms, partners[i], newest)) {
        coprime++;
      } else {
        enqueue(Kind.SYZYGY, terms, partners[i], newest);
      }
    }
    terms.markMultiplesOf(newest);
    if (table.packing.ring().coefficients().isModular() && !coefficient.equals(BigInteger.ONE)) {
      enqueue(Kind.ANNIHILATOR, terms, newest, newest);
    }
  }

  /**
   * The pairs with the least lcms excuse most others, so they are found first. One whose lcm is the
   * newest term times a variable excuses all that need more of that variable, without a search.
   */
  private void choosePartners(LeadingTerms terms, int newest) {
    if (excesses.length < newest) {
      excesses = new long[2 * newest];
    }
    partnerCount = 0;
    long steps = 0;
    for (int older = 0; older < newest; older++) {
      if (terms.isRedundant(older)) {
        redundant++;
        excesses[older] = 0;
        continue;
      }
      if (!terms.haveComparableCoefficients(older, newest)) {
        enqueue(Kind.GCD, terms, older, newest);
      }
      excesses[older] = terms.excess(older, newest);
      if (Long.bitCount(excesses[older]) <= 1) {
        notMinimal += keepMinimal(terms, older, newest);
        steps |= terms.isOneStepFrom(older, newest) ? excesses[older] : 0;
      }
    }
    for (int older = 0; older < newest; older++) {
      if (Long.bitCount(excesses[older]) > 1) {
        notMinimal += (excesses[older] & steps) != 0 ? 1 : keepMinimal(terms, older, newest);
      }
    }
  }

  /** Offers one more partner, and returns how many were dropped, this one included. */
  private int keepMinimal(LeadingTerms terms, int offered, int newest) {
    for (int i = 0; i < partnerCount; i++) {
      if (excuses(terms, partners[i], offered, newest)) {
        if (excuses(terms, offered, partners[i], newest) && isCoprime(terms, offered, newest)) {
          partners[i] = offered;
        }
        return 1;
      }
    }
    int before = partnerCount;
    partnerCount = 0;
    for (int i = 0; i < before; i++) {
      if (!excuses(terms, offered, partners[i], newest)) {
        partners[partnerCount++] = partners[i];
      }
    }
    if (partnerCount == partners.length) {
      partners = Arrays.copyOf(partners, 2 * partnerCount);
    }
    partners[partnerCount++] = offered;
    return before + 1 - partnerCount;
  }

  private boolean excuses(LeadingTerms terms, int a, int b, int newest) {
    return (excesses[a] & ~excesses[b]) == 0 && terms.dividesLcm(a, b, newest);
  }

  private boolean isCoprime(LeadingTerms terms, int a, int b) {
    return terms.areCoprime(a, b)
        && members.get(terms.element(a)).inOneComponent
        && members.get(terms.element(b)).inOneComponent;
  }

  private boolean isChained(Pair pair) {
    if (pair.kind != Kind.SYZYGY) {
      return false;
    }
    LeadingTerms terms = members.get(pair.first).terms;
    int i = members.get(pair.first).place;
    int j = members.get(pair.second).place;
    for (int k = terms.nextDivisor(j + 1, pair.monomial);
        k < terms.size();
        k = terms.nextDivisor(k + 1, pair.monomial)) {
      if (terms.dividesLcm(k, i, j) && !terms.dividesLcm(j, i, k) && !terms.dividesLcm(i, j, k)) {
        return true;
      }
    }
    return false;
  }

  private void enqueue(Kind kind, LeadingTerms terms, int a, int b) {
    int first = terms.element(a);
    int second = terms.element(b);
    int lcm = table.lcm(terms.monomial(a), terms.monomial(b));
    int surplus = Math.max(members.get(first).surplus, members.get(second).surplus);
    pending.add(new Pair(kind, first, second, lcm, table.degree(lcm) + surplus));
  }
}
