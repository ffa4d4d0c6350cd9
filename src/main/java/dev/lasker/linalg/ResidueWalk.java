package dev.lasker.linalg;

import java.util.Arrays;
import java.util.List;

/** Walks along the images of one sparse row modulo several primes, whose supports may differ. */
public final class ResidueWalk {
  private static final int END = Integer.MAX_VALUE;

  /** For each prime, the residue at the present place. */
  public final int[] residues;

  private final int[][] supports;
  private final int[][] values;
  private final int[] cursors;
  private int place;
  private int nextPlace = END;

  /** A walk that leaves out the places before the given one. */
  public ResidueWalk(List<List<SparseRow<int[]>>> rowsByPrime, int row, int from) {
    int count = rowsByPrime.size();
    residues = new int[count];
    cursors = new int[count];
    supports = new int[count][];
    values = new int[count][];
    for (int i = 0; i < count; i++) {
      SparseRow<int[]> image = rowsByPrime.get(i).get(row);
      supports[i] = image.support;
      values[i] = image.coefficients;
      int found = Arrays.binarySearch(image.support, from);
      cursors[i] = found < 0 ? ~found : found;
      nextPlace = Math.min(nextPlace, placeOf(i));
    }
  }

  /** Goes to the next place where some image is not zero, and says whether there is one. */
  public boolean advance() {
    if (nextPlace == END) {
      return false;
    }
    place = nextPlace;
    int least = END;
    for (int i = 0; i < residues.length; i++) {
      residues[i] = placeOf(i) == place ? values[i][cursors[i]++] : 0;
      least = Math.min(least, placeOf(i));
    }
    nextPlace = least;
    return true;
  }

  public int place() {
    return place;
  }

  private int placeOf(int image) {
    return cursors[image] < supports[image].length ? supports[image][cursors[image]] : END;
  }
}
