package dev.lasker.lang.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PersistentListTest {
  @Test
  void growsAtBothEndsAndLeavesEarlierCopiesAlone() {
    Random random = new Random(1);
    List<Integer> expected = new ArrayList<>();
    PersistentList<Integer> list = PersistentList.of(expected, -1);
    for (int round = 0; round < 8; round++) {
      PersistentList<Integer> earlier = list;
      List<Integer> copy = List.copyOf(expected);
      for (int step = 0; step < 1 << (2 * round); step++) {
        if (random.nextBoolean()) {
          list = list.after(step);
          expected.add(0, step);
        } else {
          list = list.with(list.size() + 1, step);
          expected.addAll(List.of(-1, step));
        }
      }
      assertEquals(expected, list);
      assertEquals(copy, earlier);
    }
  }
}
