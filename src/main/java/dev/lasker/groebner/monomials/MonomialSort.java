package dev.lasker.groebner.monomials;

/**
 * Sorts monomials by one word at a time. The words are copied beside the ids first, as a large
 * table would miss the cache in every comparison.
 */
public final class MonomialSort {
  private static final int LONGEST_BY_INSERTION = 12;

  private final MonomialTable table;
  private final int[] ids;
  private final long[] keys;

  // Room for the first half of a merge.
  private final int[] spareIds;
  private final long[] spareKeys;

  private MonomialSort(MonomialTable table, int[] ids) {
    this.table = table;
    this.ids = ids;
    keys = new long[ids.length];
    spareIds = new int[ids.length / 2];
    spareKeys = new long[spareIds.length];
  }

  /** Puts distinct monomials in descending order. */
  public static void descending(MonomialTable table, int[] ids) {
    new MonomialSort(table, ids).sortFromWord(0, 0, ids.length);
  }

  private void sortFromWord(int word, int first, int end) {
    for (int i = first; i < end; i++) {
      keys[i] = table.sortKey(ids[i], word);
    }
    sortByKeys(first, end);
    int start = first;
    for (int i = first + 1; i <= end; i++) {
      if (i == end || keys[i] != keys[start]) {
        if (i - start > 1) {
          sortFromWord(word + 1, start, i);
        }
        start = i;
      }
    }
  }

  private void sortByKeys(int first, int end) {
    if (end - first <= LONGEST_BY_INSERTION) {
      insertEach(first, end);
      return;
    }
    int middle = (first + end) >>> 1;
    sortByKeys(first, middle);
    sortByKeys(middle, end);
    if (keys[middle - 1] < keys[middle]) {
      merge(first, middle, end);
    }
  }

  private void insertEach(int first, int end) {
    for (int i = first + 1; i < end; i++) {
      int id = ids[i];
      long key = keys[i];
      int hole = i;
      for (; hole > first && keys[hole - 1] < key; hole--) {
        ids[hole] = ids[hole - 1];
        keys[hole] = keys[hole - 1];
      }
      ids[hole] = id;
      keys[hole] = key;
    }
  }

  private void merge(int first, int middle, int end) {
    int count = middle - first;
    System.arraycopy(ids, first, spareIds, 0, count);
    System.arraycopy(keys, first, spareKeys, 0, count);
    for (int i = first, left = 0, right = middle; left < count; i++) {
      if (right == end || spareKeys[left] >= keys[right]) {
        ids[i] = spareIds[left];
        keys[i] = spareKeys[left++];
      } else {
        ids[i] = ids[right];
        keys[i] = keys[right++];
      }
    }
  }
}
