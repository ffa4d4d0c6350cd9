package dev.lasker.algebra;

import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A minimal Gröbner basis over K(u). A basis over K[u] whose ordering compares the parameters u
 * last is a basis over K(u) too, in which some elements have become needless.
 */
public record ParametricBasis(List<Member> members) {
  /** A basis element, with its leading monomial over K(u) and that monomial's coefficient. */
  public record Member(Poly vector, Monomial lead, Poly coefficient) {}

  public static ParametricBasis of(Basis basis, BitSet parameters) {
    List<Member> members = new ArrayList<>();
    for (Poly element : basis.elements()) {
      Computation.checkpoint();
      Monomial lead = Polys.without(element.leadingMonomial(), parameters);
      if (members.stream().noneMatch(earlier -> earlier.lead.divides(lead))) {
        members.add(new Member(element, lead, Polys.leadingCoefficientOver(element, parameters)));
      }
    }
    return new ParametricBasis(List.copyOf(members));
  }

  /** The first member whose leading monomial divides a monomial that is free of the parameters. */
  public Optional<Member> divisorOf(Monomial monomial) {
    return members.stream().filter(member -> member.lead.divides(monomial)).findFirst();
  }

  public List<Poly> vectors() {
    return members.stream().map(Member::vector).toList();
  }

  /** Polynomials in the parameters. */
  public List<Poly> leadingCoefficients() {
    return members.stream().map(Member::coefficient).toList();
  }
}
