package dev.lasker.lang.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Tells the encoding of a script from its bytes alone, so that no locale has a say. */
public final class Encodings {
  private Encodings() {}

  public static String decode(byte[] bytes) {
    String text = withMark(bytes);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static String withMark(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || mark == 0xFEFF) {
      return new String(bytes, mark == 0xFFFE ? UTF_16LE : UTF_16BE);
    }
    // No other encoding has zero bytes, and in UTF-16 every ASCII character has one.
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (bytes.length % 2 == 0 && 8L * Math.max(zeros[0], zeros[1]) > bytes.length) {
      return new String(bytes, zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, mark == 0xEFBB ? UTF_8 : Charset.forName("windows-1252"));
    }
  }
}
