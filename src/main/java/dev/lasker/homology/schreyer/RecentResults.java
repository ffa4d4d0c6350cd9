package dev.lasker.homology.schreyer;

import java.util.function.IntBinaryOperator;

/** Remembers recent values of a function of two numbers, the first of which is positive. */
final class RecentResults {
  private static final int LARGEST = 1 << 20;

  private final IntBinaryOperator function;

  /** A new pair takes the place of the old one in its slot. */
  private long[] arguments = new long[64];

  private int[] results = new int[64];
  private int misses;

  RecentResults(IntBinaryOperator function) {
    this.function = function;
  }

  int get(int a, int b) {
    long key = PairMap.key(a, b);
    int slot = PairMap.slot(key, arguments.length);
    return arguments[slot] == key ? results[slot] : store(key, function.applyAsInt(a, b));
  }

  private int store(long key, int result) {
    if (++misses > arguments.length / 4 && arguments.length < LARGEST) {
      grow();
    }
    int slot = PairMap.slot(key, arguments.length);
    arguments[slot] = key;
    results[slot] = result;
    return result;
  }

  private void grow() {
    long[] moreArguments = new long[4 * arguments.length];
    int[] moreResults = new int[moreArguments.length];
    for (int old = 0; old < arguments.length; old++) {
      int slot = PairMap.slot(arguments[old], moreArguments.length);
      if (arguments[old] != 0) {
        moreArguments[slot] = arguments[old];
        moreResults[slot] = results[old];
      }
    }
    arguments = moreArguments;
    results = moreResults;
    misses = 0;
  }
}
