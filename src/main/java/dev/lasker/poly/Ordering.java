package dev.lasker.poly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A module ordering: keys that are compared in turn.
 *
 * <p>Blocks name their variables by index and are joined by {@link #then}, so {@code (c,lp)} in two
 * variables is {@code components(true).then(lex(0, 1))}.
 */
public final class Ordering implements Comparator<Monomial> {
  /** One number read off a monomial. The larger wins, unless the key is reversed. */
  public sealed interface Key {
    long valueAt(Monomial monomial);

    default boolean reversed() {
      return false;
    }
  }

  /** A weighted degree. The weights are not negative, and missing ones are 0. */
  public record Degree(List<Integer> weights) implements Key {
    @Override
    public long valueAt(Monomial monomial) {
      long sum = 0;
      for (int i = 0; i < weights.size(); i++) {
        sum += (long) weights.get(i) * monomial.exponent(i);
      }
      return sum;
    }

    /** Whether all weights are 1. */
    public boolean isPlain() {
      return Collections.frequency(weights, 1) == weights.size();
    }
  }

  /** The exponent of one variable. */
  public record Exponent(int variable, boolean reversed) implements Key {
    @Override
    public long valueAt(Monomial monomial) {
      return monomial.exponent(variable);
    }
  }

  /** The component; reversed, the first basis vector is the largest. */
  public record Component(boolean reversed) implements Key {
    @Override
    public long valueAt(Monomial monomial) {
      return monomial.component();
    }
  }

  /** 1 in the components from {@code first} on, and 0 below them. */
  public record UpperComponents(int first) implements Key {
    @Override
    public long valueAt(Monomial monomial) {
      return monomial.component() >= first ? 1 : 0;
    }
  }

  private static final int MOST_VARIABLES_SHARED = 64;
  private static final Map<Integer, Ordering> STANDARD = new ConcurrentHashMap<>();

  private final List<Key> keys;
  private final Key[] keyArray;

  /** By key: its variable if it is an exponent, otherwise −1; and −1 if it is reversed, else 1. */
  private final int[] variables;

  private final int[] signs;

  /** The keys written out as numbers, which are far quicker to compare than records. */
  private final int[] code;

  private final int hash;

  /** The number of variables if the first key is their plain sum, which monomials know already. */
  private final int leadingDegreeSpan;

  private Ordering(List<Key> keys) {
    this.keys = List.copyOf(keys);
    keyArray = keys.toArray(new Key[0]);
    variables = new int[keyArray.length];
    signs = new int[keyArray.length];
    int length = 0;
    for (int k = 0; k < keyArray.length; k++) {
      variables[k] = keyArray[k] instanceof Exponent exponent ? exponent.variable() : -1;
      signs[k] = keyArray[k].reversed() ? -1 : 1;
      length += keyArray[k] instanceof Degree degree ? 2 + degree.weights().size() : 2;
    }
    code = encoded(keyArray, length);
    hash = Arrays.hashCode(code);
    leadingDegreeSpan =
        !keys.isEmpty() && keys.get(0) instanceof Degree degree && degree.isPlain()
            ? degree.weights().size()
            : -1;
  }

  /** Each key is its kind and one number. For a degree that counts the weights, which follow. */
  private static int[] encoded(Key[] keys, int length) {
    int[] code = new int[length];
    int at = 0;
    for (Key key : keys) {
      int sign = key.reversed() ? -1 : 1;
      if (key instanceof Exponent exponent) {
        code[at++] = sign;
        code[at++] = exponent.variable();
      } else if (key instanceof Degree degree) {
        code[at++] = 2;
        code[at++] = degree.weights().size();
        for (int weight : degree.weights()) {
          code[at++] = weight;
        }
      } else {
        code[at++] = key instanceof Component ? 3 * sign : 4;
        code[at++] = key instanceof UpperComponents upper ? upper.first() : 0;
      }
    }
    return code;
  }

  /** {@code (dp,C)} on all variables: the ordering in which bases are usually cheapest. */
  public static Ordering standard(int variableCount) {
    return variableCount <= MOST_VARIABLES_SHARED
        ? STANDARD.computeIfAbsent(variableCount, Ordering::newStandard)
        : newStandard(variableCount);
  }

  private static Ordering newStandard(int variableCount) {
    return degRevLex(range(0, variableCount)).then(components(false));
  }

  /** The other variables by {@code dp}, then the component, then the parameters by {@code dp}. */
  public static Ordering over(BitSet parameters, int variableCount) {
    int[] main = IntStream.range(0, variableCount).filter(v -> !parameters.get(v)).toArray();
    return degRevLex(main).then(components(false)).then(degRevLex(parameters.stream().toArray()));
  }

  /** An ordering in which a vector is free of the variables as soon as its leading term is. */
  public static Ordering eliminating(BitSet variables, int variableCount) {
    int[] kept = IntStream.range(0, variableCount).filter(v -> !variables.get(v)).toArray();
    return degRevLex(variables.stream().toArray()).then(degRevLex(kept)).then(components(false));
  }

  /** The variable indices from {@code first} up to but without {@code end}. */
  public static int[] range(int first, int end) {
    return IntStream.range(first, end).toArray();
  }

  /** {@code lp}. */
  public static Ordering lex(int... variables) {
    return new Ordering(
        Arrays.stream(variables).<Key>mapToObj(v -> new Exponent(v, false)).toList());
  }

  /** {@code Dp}. */
  public static Ordering degLex(int... variables) {
    return weightedLex(variables, ones(variables.length));
  }

  /** {@code dp}. */
  public static Ordering degRevLex(int... variables) {
    return weightedRevLex(variables, ones(variables.length));
  }

  /** {@code Wp}, with a positive weight for each variable. */
  public static Ordering weightedLex(int[] variables, int[] weights) {
    return degree(variables, weights).then(lex(variables));
  }

  /** {@code wp}, with a positive weight for each variable. */
  public static Ordering weightedRevLex(int[] variables, int[] weights) {
    List<Key> backwards = new ArrayList<>();
    for (int i = variables.length - 1; i >= 0; i--) {
      backwards.add(new Exponent(variables[i], true));
    }
    return degree(variables, weights).then(new Ordering(backwards));
  }

  /** {@code c} if the first basis vector is to be the largest, otherwise {@code C}. */
  public static Ordering components(boolean firstIsLargest) {
    return new Ordering(List.of(new Component(firstIsLargest)));
  }

  /** A block that puts the components from {@code first} on above all others. */
  public static Ordering upperComponents(int first) {
    return new Ordering(List.of(new UpperComponents(first)));
  }

  private static Ordering degree(int[] variables, int[] weights) {
    if (variables.length == 0) {
      return new Ordering(List.of());
    }
    int[] spread = new int[Arrays.stream(variables).max().orElseThrow() + 1];
    for (int i = 0; i < variables.length; i++) {
      if (weights[i] <= 0) {
        throw new IllegalArgumentException("weights must be positive");
      }
      spread[variables[i]] = weights[i];
    }
    return new Ordering(List.of(new Degree(Arrays.stream(spread).boxed().toList())));
  }

  private static int[] ones(int length) {
    int[] ones = new int[length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** This block, with ties broken by the next. */
  public Ordering then(Ordering next) {
    List<Key> joined = new ArrayList<>(keys);
    joined.addAll(next.keys);
    return new Ordering(joined);
  }

  public List<Key> keys() {
    return keys;
  }

  /** Whether total degree is compared before anything else. */
  public boolean isGraded(int variableCount) {
    return variableCount == 0 || leadingDegreeSpan == variableCount;
  }

  @Override
  public int compare(Monomial a, Monomial b) {
    int first = 0;
    if (leadingDegreeSpan == a.exponents.length) {
      if (a.degree != b.degree) {
        return a.degree < b.degree ? -1 : 1;
      }
      first = 1;
    }
    for (int k = first; k < variables.length; k++) {
      int v = variables[k];
      long difference =
          v >= 0
              ? a.exponents[v] - b.exponents[v]
              : keyArray[k].valueAt(a) - keyArray[k].valueAt(b);
      if (difference != 0) {
        return difference < 0 ? -signs[k] : signs[k];
      }
    }
    return 0;
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Ordering that && hash == that.hash && Arrays.equals(code, that.code));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return keys.toString();
  }
}
