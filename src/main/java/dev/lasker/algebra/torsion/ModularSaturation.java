package dev.lasker.algebra.torsion;

import dev.lasker.algebra.hilbert.BasisNumerators;
import dev.lasker.algebra.hilbert.SparseSeries;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/**
 * Saturates a graded module S over Z by an integer n, with bases modulo n only.
 *
 * <p>In each degree the quotient is a finitely generated group, which has no n-torsion just if it
 * is as large modulo n as over Q. In the first degree where it is larger, a relation among the
 * generators modulo n gives a vector of S that n divides, and the quotient of that division is a
 * new generator. The modulus need not be prime: it acts like one until a leading coefficient splits
 * it.
 */
final class ModularSaturation {
  private static final int SPARE_ROOM = 64;

  /** One more relation joins each time that the number of rounds has grown by this factor. */
  private static final int PATIENCE = 4;

  private static final int LONGEST_SPARSE_CANDIDATE = 40;

  /** Single candidates give shorter forms, so up to this length they get the first round. */
  private static final int LONGEST_CANDIDATE_TRIED = 600;

  private final int rank;
  private final SparseSeries target;
  private final List<Poly> forms;
  private final Ring modular;

  private ModularSaturation(GradedModule module, List<Poly> forms, BigInteger modulus) {
    this.forms = forms;
    rank = module.rank();
    target = module.numerator();
    modular = module.ring().withCoefficients(Coefficients.modulo(modulus));
  }

  /** Forms that generate S : n^∞ together with S, at least in all high degrees. */
  static List<Poly> additions(GradedModule module, BigInteger n) {
    List<Poly> forms = new ArrayList<>(module.forms());
    Deque<BigInteger> moduli = new ArrayDeque<>(List.of(n));
    while (!moduli.isEmpty()) {
      BigInteger modulus = moduli.pop();
      try {
        new ModularSaturation(module, forms, modulus).run();
      } catch (ZeroDivisorFound split) {
        moduli.push(split.divisor());
        BigInteger rest = Content.withoutPower(modulus, split.divisor());
        if (!rest.equals(BigInteger.ONE)) {
          moduli.push(rest);
        }
      }
    }
    return List.copyOf(forms.subList(module.forms().size(), forms.size()));
  }

  private void run() {
    Basis basis = Basis.of(modular, forms);
    Cofactors cofactors = new Cofactors(forms, modular, rank, 0);
    while (true) {
      basis.elements().forEach(ZeroDivisorFound::unlessLeadIsUnit);
      SparseSeries excess = BasisNumerators.ofLeadingMonomials(basis, rank).minus(target, 0);
      // What is missing in finitely many degrees only is lost when the last variable is set to 1.
      if (excess.pole(modular.variableCount()).order() <= 0) {
        return;
      }
      int degree = Math.toIntExact(excess.lowestExponent());
      int count = excess.lowestCoefficient().intValueExact();
      if (cofactors.room() < count) {
        cofactors = new Cofactors(forms, modular, rank, count + SPARE_ROOM);
      }
      cofactors.completeUpTo(degree, basis);
      List<Poly> found = missing(cofactors, degree, count);
      forms.addAll(found);
      basis = basis.plus(found);
    }
  }

  /**
   * So many forms of the saturation in one degree, independent modulo S + n·M. A relation that
   * holds over Z can be divided for ever, so the relations take turns, and more join later. Random
   * combinations of the candidates are likelier to serve, but spoil sparse ones.
   */
  private List<Poly> missing(Cofactors cofactors, int degree, int count) {
    List<Cofactors.Candidate> candidates = cofactors.candidates(degree);
    Random random = new Random(0);
    long length = cofactors.meanLength(candidates);
    boolean mixed = candidates.size() > count + 1 && length > LONGEST_SPARSE_CANDIDATE;
    int firstMixed = !mixed ? Integer.MAX_VALUE : length > LONGEST_CANDIDATE_TRIED ? 0 : 1;
    Deque<Cofactors.Relation> relations = new ArrayDeque<>();
    if (firstMixed > 0) {
      candidates.forEach(candidate -> relations.add(cofactors.relation(candidate)));
    }
    List<Poly> found = new ArrayList<>();
    int nextSpare = 2;
    for (int round = 0; found.size() < count; round++) {
      if (round == firstMixed) {
        relations.clear();
      }
      if (round >= firstMixed && (relations.size() < count - found.size() || round == nextSpare)) {
        nextSpare *= round == nextSpare ? PATIENCE : 1;
        do {
          relations.add(cofactors.relation(cofactors.mixture(candidates, random)));
        } while (relations.size() < count - found.size());
      }
      if (relations.isEmpty()) {
        throw new IllegalStateException("the relations do not account for the Hilbert series");
      }
      for (int i = relations.size(); i > 0 && found.size() < count; i--) {
        Computation.checkpoint();
        Cofactors.Relation relation = relations.pop();
        relation.step().ifPresent(found::add);
        if (!relation.hasEnded()) {
          relations.add(relation);
        }
      }
    }
    return found;
  }
}
