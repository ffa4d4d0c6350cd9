package dev.lasker.jupyter.wire;

import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.util.List;

/** A message from a client, whose signature has been checked. */
public final class Request {
  final Channel channel;

  /** The frames that lead a reply back to the client. */
  final List<ByteBuffer> route;

  /** Kept as it came, to be the parent header of all that the request causes. */
  final ByteBuffer header;

  private final String type;
  private final JsonObject content;

  /** The content is null if there was no room to read it. */
  Request(
      Channel channel, List<ByteBuffer> route, ByteBuffer header, String type, JsonObject content) {
    this.channel = channel;
    this.route = route;
    this.header = header;
    this.type = type;
    this.content = content;
  }

  public String type() {
    return type;
  }

  /** Throws {@link OutOfMemoryError} if it was too large to be read. */
  public JsonObject content() {
    if (content == null) {
      throw new OutOfMemoryError("the request is too large");
    }
    return content;
  }

  public String code() {
    return Json.text(content(), "code", "");
  }
}
