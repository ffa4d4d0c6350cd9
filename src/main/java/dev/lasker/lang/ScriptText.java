package dev.lasker.lang;

import dev.lasker.lang.syntax.Encodings;

/** Opens scripts as people save them. */
public final class ScriptText {
  private ScriptText() {}

  /** The text of UTF-8 or UTF-16 bytes, with or without a byte-order mark, or of Windows-1252. */
  public static String decode(byte[] bytes) {
    return Encodings.decode(bytes);
  }
}
