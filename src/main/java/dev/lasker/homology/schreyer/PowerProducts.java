package dev.lasker.homology.schreyer;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the power products of one complex, apart from their components. A resolution has many
 * terms but few power products, so a product is nearly always one look-up.
 */
final class PowerProducts {
  static final int ONE = 0;

  private final List<Monomial> monomials = new ArrayList<>();
  private final Map<Monomial, Integer> ids = new HashMap<>();

  /** A bit for each variable that occurs, folded into one word. */
  private long[] supports = new long[16];

  private final RecentResults products =
      new RecentResults((a, b) -> id(monomial(a).times(monomial(b))));
  private final RecentResults colons = new RecentResults(this::freshColon);

  PowerProducts(Ring ring) {
    id(ring.unitMonomial(0));
  }

  int id(Monomial monomial) {
    Monomial bare = monomial.withComponent(0);
    Integer known = ids.get(bare);
    if (known != null) {
      return known;
    }
    int id = monomials.size();
    if (id == supports.length) {
      supports = Arrays.copyOf(supports, 2 * id);
    }
    for (int v = 0; v < bare.variableCount(); v++) {
      supports[id] |= bare.exponent(v) > 0 ? 1L << v : 0;
    }
    monomials.add(bare);
    ids.put(bare, id);
    return id;
  }

  Monomial monomial(int id) {
    return monomials.get(id);
  }

  int product(int a, int b) {
    return a == ONE || b == ONE ? a + b : products.get(a, b);
  }

  /** A divisor has no bit that its multiple lacks. */
  long support(int id) {
    return supports[id];
  }

  boolean divides(int a, int b) {
    return (supports[a] & ~supports[b]) == 0 && colon(a, b) == ONE;
  }

  /** a / gcd(a, b), which is a / b where b divides a. */
  int colon(int a, int b) {
    return (supports[a] & supports[b]) == 0 ? a : colons.get(a, b);
  }

  private int freshColon(int a, int b) {
    int[] exponents = monomial(a).exponents();
    Monomial divisor = monomial(b);
    for (int v = 0; v < exponents.length; v++) {
      exponents[v] = Math.max(0, exponents[v] - divisor.exponent(v));
    }
    return id(Monomial.of(exponents, 0));
  }

  /** By the exponent of the last variable, then of the one before it, and so on. */
  int compareBackwards(int a, int b) {
    Monomial left = monomial(a);
    Monomial right = monomial(b);
    for (int v = left.variableCount() - 1; v >= 0; v--) {
      if (left.exponent(v) != right.exponent(v)) {
        return Integer.compare(left.exponent(v), right.exponent(v));
      }
    }
    return 0;
  }
}
