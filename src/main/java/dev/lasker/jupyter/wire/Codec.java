package dev.lasker.jupyter.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;

/** Turns messages into frames and back. Any thread may use it. */
final class Codec {
  static final ByteBuffer NOTHING = frame("{}");
  private static final ByteBuffer DELIMITER = frame("<IDS|MSG>");

  /** The header, the parent header, the metadata and the content. */
  private static final int SIGNED_FRAMES = 4;

  private static final DateTimeFormatter MICROSECONDS =
      new DateTimeFormatterBuilder().appendInstant(6).toFormatter(Locale.ROOT);

  private final Signer signer;
  private final String session = UUID.randomUUID().toString();
  private final AtomicLong sent = new AtomicLong();

  Codec(Signer signer) {
    this.signer = signer;
  }

  static ByteBuffer frame(String text) {
    return ByteBuffer.wrap(text.getBytes(UTF_8));
  }

  static String text(ByteBuffer frame) {
    return new String(bytes(frame), UTF_8);
  }

  static byte[] bytes(ByteBuffer frame) {
    byte[] bytes = new byte[frame.remaining()];
    frame.duplicate().get(bytes);
    return bytes;
  }

  List<ByteBuffer> encode(
      List<ByteBuffer> route, ByteBuffer parent, String type, JsonObject content) {
    JsonObject header = new JsonObject();
    header.addProperty("msg_id", session + "_" + sent.incrementAndGet());
    header.addProperty("username", "kernel");
    header.addProperty("session", session);
    header.addProperty("date", MICROSECONDS.format(Instant.now()));
    header.addProperty("msg_type", type);
    header.addProperty("version", Connection.PROTOCOL_VERSION);
    List<ByteBuffer> signed =
        List.of(frame(header.toString()), parent, NOTHING, frame(content.toString()));
    List<ByteBuffer> frames = new ArrayList<>(route);
    frames.add(DELIMITER);
    frames.add(ByteBuffer.wrap(signer.sign(signed)));
    frames.addAll(signed);
    return frames;
  }

  /** Throws if the message is malformed or not signed with the connection's key. */
  Request decode(Channel channel, List<ByteBuffer> frames) {
    int delimiter = frames.indexOf(DELIMITER);
    int first = delimiter + 2;
    if (delimiter < 0 || first + SIGNED_FRAMES > frames.size()) {
      throw new IllegalArgumentException("frames are missing");
    }
    List<ByteBuffer> signed = frames.subList(first, first + SIGNED_FRAMES);
    byte[] signature = signer.sign(signed);
    if (signature.length > 0 && !MessageDigest.isEqual(signature, bytes(frames.get(first - 1)))) {
      throw new IllegalArgumentException("the signature is wrong");
    }
    String type = Json.text(parse(signed.get(0)), "msg_type", "");
    JsonObject content;
    try {
      content = parse(signed.get(3));
    } catch (OutOfMemoryError | JsonParseException failure) {
      // Gson wraps the error.
      if (failure instanceof RuntimeException malformed
          && !(malformed.getCause() instanceof OutOfMemoryError)) {
        throw malformed;
      }
      content = null;
    }
    return new Request(
        channel, List.copyOf(frames.subList(0, delimiter)), signed.get(0), type, content);
  }

  private static JsonObject parse(ByteBuffer frame) {
    return JsonParser.parseString(text(frame)).getAsJsonObject();
  }
}
