package dev.lasker.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class HeapTest {
  @ParameterizedTest
  @CsvSource({"512m, -Xmx512m", "8g, -Xmx8192m", "1.5GB, -Xmx1536m", "' 2 GiB ', -Xmx2048m"})
  void readsSizesAsPeopleWriteThem(String size, String option) {
    assertEquals(option, Heap.parse(size).javaOption());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "8", "lots", "-1g", "1m", "8g -Dx=y", "99999999999999999999g"})
  void refusesAnythingElse(String size) {
    assertThrows(TypeConversionException.class, () -> Heap.parse(size));
  }
}
