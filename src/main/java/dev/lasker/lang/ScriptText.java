package dev.lasker.lang;

import dev.lasker.lang.syntax.Encodings;
import dev.lasker.lang.syntax.FileNames;
import dev.lasker.lang.syntax.Mistake;
import java.io.IOException;
import java.nio.file.Path;

/** Opens scripts as people save them. */
public final class ScriptText {
  private ScriptText() {}

  /** The file that a user means by this name. If there can be none, the message says why. */
  public static Path path(String name) throws IOException {
    try {
      return FileNames.path(name);
    } catch (Mistake unusable) {
      throw new IOException(unusable.getMessage(), unusable);
    }
  }

  /** The text of UTF-8 or UTF-16 bytes, with or without a byte-order mark, or of Windows-1252. */
  public static String decode(byte[] bytes) {
    return Encodings.decode(bytes);
  }
}
