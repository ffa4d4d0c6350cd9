package dev.lasker.homology.schreyer;

import dev.lasker.arith.WordModulus;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;

/** F_p for p below 2^31, as residues about zero: Java keeps the small ones ready boxed. */
final class WordScalars implements Scalars<Integer> {
  private final WordModulus modulus;
  private final IntegerScalars integers;

  WordScalars(BaseRing ring) {
    modulus = new WordModulus(ring.coefficients().characteristic().intValueExact());
    integers = new IntegerScalars(ring);
  }

  private int residue(int a) {
    return a + ((a >> 31) & modulus.value());
  }

  private Integer balanced(int residue) {
    return residue > modulus.value() / 2 ? residue - modulus.value() : residue;
  }

  @Override
  public Integer one() {
    return 1;
  }

  @Override
  public boolean isZero(Integer a) {
    return a == 0;
  }

  @Override
  public Integer plus(Integer a, Integer b) {
    return balanced(modulus.add(residue(a), residue(b)));
  }

  @Override
  public Integer negated(Integer a) {
    return balanced(modulus.negate(residue(a)));
  }

  @Override
  public Integer times(Integer a, Integer b) {
    return balanced(modulus.multiply(residue(a), residue(b)));
  }

  @Override
  public Integer inverse(Integer a) {
    return balanced(modulus.inverse(residue(a)));
  }

  @Override
  public void forEachTerm(Element vector, BiConsumer<Monomial, Integer> action) {
    integers.forEachTerm(vector, (monomial, value) -> action.accept(monomial, value.intValue()));
  }

  @Override
  public Element sum(List<Monomial> monomials, List<Integer> coefficients) {
    return integers.sum(monomials, coefficients.stream().map(c -> BigInteger.valueOf(c)).toList());
  }
}
