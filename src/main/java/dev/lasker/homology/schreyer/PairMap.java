package dev.lasker.homology.schreyer;

/** A hash map from pairs of numbers that are not negative, without an object for each key. */
final class PairMap<V> {
  private long[] keys = new long[16];
  private Object[] values = new Object[16];
  private int size;

  static long key(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  /** The place of a key in a table whose length is a power of two. */
  static int slot(long key, int length) {
    return (int)
        (((key ^ key >>> 23) * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(length - 1));
  }

  /** The value, or null. */
  @SuppressWarnings("unchecked")
  V get(int first, int second) {
    return (V) values[find(key(first, second))];
  }

  /** Adds a pair that is not yet there. */
  void add(int first, int second, V value) {
    if (2 * ++size > keys.length) {
      long[] oldKeys = keys;
      Object[] oldValues = values;
      keys = new long[2 * oldKeys.length];
      values = new Object[keys.length];
      for (int i = 0; i < oldKeys.length; i++) {
        if (oldValues[i] != null) {
          store(oldKeys[i], oldValues[i]);
        }
      }
    }
    store(key(first, second), value);
  }

  private void store(long key, Object value) {
    int slot = find(key);
    keys[slot] = key;
    values[slot] = value;
  }

  private int find(long key) {
    int slot = slot(key, keys.length);
    while (values[slot] != null && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
