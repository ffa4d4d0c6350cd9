package dev.lasker.lang.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Pattern;

/** Tells the encoding of a script from its bytes alone, so that no locale has a say. */
public final class Encodings {
  /**
   * Two bytes of Windows-1252, such as ß before a closing quote, may pass for one letter of Hebrew,
   * Arabic or their neighbours in Unicode. In real text such a letter does not stand alone.
   */
  private static final Pattern BY_CHANCE =
      Pattern.compile("(?<![\\u0530-\\u07FF])[\\u0530-\\u07FF](?![\\u0530-\\u07FF])");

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
    return mostlyUtf8(bytes);
  }

  /** UTF-8, but for each byte that cannot be, which is read by itself as Windows-1252. */
  private static String mostlyUtf8(byte[] bytes) {
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    boolean mixed = false;
    while (decoder.decode(rest, text, true).isError()) {
      text.put(western(new byte[] {rest.get()}));
      mixed = true;
    }
    text.flip();
    return mixed
        ? BY_CHANCE.matcher(text).replaceAll(pair -> western(pair.group().getBytes(UTF_8)))
        : text.toString();
  }

  private static String western(byte[] bytes) {
    return new String(bytes, Charset.forName("windows-1252"));
  }
}
