package dev.lasker.lang.syntax.foreign;

import dev.lasker.lang.syntax.Nearest;
import dev.lasker.lang.syntax.Vocabulary;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What Macaulay2, Sage, OSCAR, Magma and SymPy call the things that Lasker has. */
public final class ForeignNames {
  /**
   * Each line has our command or expression, and then its other names. Case and underscores do not
   * count, so one entry serves for primaryDecomposition and primary_decomposition.
   */
  private static final String TABLE =
      """
      primdec = primaryDecomposition completePrimaryDecomposition primaryDecompositionComplete
      absPrimdec = absolutePrimaryDecomposition
      ass = associatedPrimes primes
      minAss = minimalPrimes minimalAssociatedPrimes minPrimes decompose radicalDecomposition
      minAss = irreducibleComponents primeComponents components
      radical = rad
      equidimMax = topComponents equidimensionalHull equidimensionalPart
      equidim = equidimensionalDecomposition equidimensionalDecompositionWeak
      std = gb groebnerBasis standardBasis grobner grobnerBasis gröbner
      reduce = normalForm reduced rem remainder
      sat = saturate saturation
      sat_with_exp = saturationWithIndex
      quotient = colon colonIdeal idealQuotient
      intersect = intersection meet cap
      eliminate = eliminationIdeal elimination
      ann = annihilator
      height = codim codimension
      dim = dimension krullDimension krullDim
      vdim = vectorSpaceDimension vectorSpaceDim quotientDimension
      kbase = normalBasis monomialBasis basis
      syz = syzygies syzygyModule syzygyGenerators syzygyMatrix
      res = resolution freeResolution minimalFreeResolution gradedFreeResolution
      betti = bettiTable bettiNumbers minimalBettiTable
      hilbert = hilbertSeries hilbertPolynomial hilbertFunction hilbertNumerator poincare
      coker = cokernel
      ker = kernel nullspace rightKernel
      tensor = tensorProduct
      fitting = fittingIdeal
      smith = smithForm smithNormalForm snf
      invariants = elementaryDivisors invariantFactors abelianInvariants
      trim = mingens minimalGenerators minimalGeneratingSet minimalBasis
      prune = minimalPresentation
      solve = variety zeros roots realSolutions rationalSolutions solvePolySystem
      factor = factorization factorisation factorise factorList factorint factorInteger
      size = len length cardinality
      ncols = numgens ngens numColumns numberOfGenerators numberOfColumns
      nrows = numRows numberOfRows
      subst = sub subs substitute evaluate
      diff = derivative
      jacob = jacobian jacobianMatrix jacobianIdeal gradient
      minor = minors
      det = determinant
      absValue = abs
      extgcd = xgcd gcdex extendedGcd
      division = divide divmod quoRem quotientRemainder
      homog = homogenize homogenise isHomogeneous
      coeffs = coefficients
      charpoly = characteristicPolynomial eigenvalues
      unitmat = identityMatrix eye
      lead = leadTerm leadingTerm LT
      leadcoef = leadCoefficient leadingCoefficient LC
      leadmonom = leadMonomial leadingMonomial LM
      deg = totalDegree
      gcd = greatestCommonDivisor
      lcm = leastCommonMultiple
      product = prod
      typeof = type class parent
      latex = tex texMath
      string = str toString
      print = println show pprint display
      draw = implicitPlot plotImplicit
      I[i] for one generator, and matrix(I) for the row of them all = gens generators
      lead(std(I)) = leadingIdeal initialIdeal leadingMonomialIdeal
      radical(I) == I = isRadical
      I <= J = isSubset subset subseteq
      isPrime(I) and dim(I) == 0 = isMaximal
      isPrime(<f>) = isIrreducible
      <v, w>, for the module that v and w generate = span
      Hom(M, R) = dual
      f in I = isMember idealMembership contains
      R = QQ[x,y] = polynomialRing polyRing symbols Symbol
      R/I = quotientRing quo
      QQ = Rationals RationalField
      ZZ, or ZZ/n = Integers IntegerRing Zmod IntegerModRing residueRing
      GF(q) = FiniteField GaloisField
      QQ(sqrt(2)), or QQ(a : a^3-2) = NumberField QuadraticField toField
      L + list(v) = append push
      a..b, with both ends included = range
      the polynomial itself, which is always expanded = expand
      """;

  private static final Map<String, String> OURS = new HashMap<>();

  static {
    for (String line : TABLE.lines().toList()) {
      int sign = line.lastIndexOf(" = ");
      for (String name : Vocabulary.words(line.substring(sign + " = ".length()))) {
        OURS.put(Nearest.fold(name), line.substring(0, sign));
      }
    }
  }

  private ForeignNames() {}

  /** Our command for another system's word, or else how the thing is written here. */
  public static Optional<String> ours(String word) {
    return Optional.ofNullable(OURS.get(Nearest.fold(word)));
  }
}
