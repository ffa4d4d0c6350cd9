package dev.lasker.lang.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The text files that lie beside classes in the jar. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> neighbour, String file) {
    try (InputStream stream = neighbour.getResourceAsStream(file)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new IllegalStateException("the file " + file + " cannot be read", failure);
    }
  }
}
