package dev.lasker.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import io.github.spencerpark.jupyter.messages.Header;
import io.github.spencerpark.jupyter.messages.KernelTimestamp;
import io.github.spencerpark.jupyter.messages.MessageType;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;

/**
 * A message from a client.
 *
 * <p>It is decoded here from a whole multipart message. The library's reader takes frames one by
 * one, so a message cut short would swallow the next; it also forgets the protocol's defaults.
 *
 * @param route the frames that lead a reply back to the client
 */
record Request(List<byte[]> route, Header<?> header, JsonObject content) {
  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(UTF_8);
  private static final int SIGNED_FRAMES = 4;

  /** Decodes a message, or throws if it is malformed or not signed with the connection's key. */
  static Request decode(List<byte[]> frames, HMACGenerator signer) {
    int delimiter = 0;
    while (delimiter < frames.size() && !Arrays.equals(frames.get(delimiter), DELIMITER)) {
      delimiter++;
    }
    int first = delimiter + 2;
    if (first + SIGNED_FRAMES > frames.size()) {
      throw new IllegalArgumentException("frames are missing");
    }
    byte[][] signed = frames.subList(first, first + SIGNED_FRAMES).toArray(new byte[0][]);
    byte[] signature = signer.calculateSignature(signed).getBytes(UTF_8);
    if (signature.length > 0 && !MessageDigest.isEqual(signature, frames.get(delimiter + 1))) {
      throw new IllegalArgumentException("the signature is wrong");
    }
    return new Request(frames.subList(0, delimiter), header(parse(signed[0])), parse(signed[3]));
  }

  /** The name of the message's type; {@code none} for a type that the protocol does not have. */
  String type() {
    return header.getType().getName();
  }

  String code() {
    return Json.text(content, "code", "");
  }

  private static JsonObject parse(byte[] frame) {
    return JsonParser.parseString(new String(frame, UTF_8)).getAsJsonObject();
  }

  private static Header<?> header(JsonObject fields) {
    String date = Json.text(fields, "date", null);
    return new Header<>(
        Json.text(fields, "msg_id", ""),
        Json.text(fields, "username", ""),
        Json.text(fields, "session", ""),
        date == null ? null : new KernelTimestamp(date),
        MessageType.getType(Json.text(fields, "msg_type", "")),
        Json.text(fields, "version", Connection.PROTOCOL_VERSION));
  }
}
