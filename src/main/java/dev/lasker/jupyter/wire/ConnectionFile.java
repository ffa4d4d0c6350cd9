package dev.lasker.jupyter.wire;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.lasker.jupyter.process.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * Where Jupyter wants the kernel to listen, and with which keys. Port 0 is any free one.
 *
 * @param curveKey the secret key of CurveZMQ in Z85, if the traffic is to be encrypted
 */
record ConnectionFile(
    String ip, Map<Channel, Integer> ports, Signer signer, Optional<String> curveKey) {
  private static final String Z85_KEY = "[0-9a-zA-Z.\\-:+=^!/*?&<>()\\[\\]{}@%$#]{40}";

  static ConnectionFile read(Path file) throws SetupException {
    try {
      if (JsonParser.parseString(Files.readString(file)) instanceof JsonObject fields
          && Json.text(fields, "ip", null) != null
          && Json.text(fields, "transport", null) != null) {
        return of(fields);
      }
      throw new SetupException(file + " is not a Jupyter connection file");
    } catch (IOException e) {
      throw new SetupException("cannot read the connection file " + file, e);
    } catch (JsonParseException e) {
      throw new SetupException(file + " is not a Jupyter connection file", e);
    }
  }

  static ConnectionFile of(JsonObject fields) throws SetupException {
    String transport = Json.text(fields, "transport", "tcp");
    if (!transport.equals("tcp")) {
      throw new SetupException(
          "the transport \""
              + transport
              + "\" is not supported; start Jupyter with --KernelManager.transport=tcp");
    }
    Map<Channel, Integer> ports = new EnumMap<>(Channel.class);
    for (Channel channel : Channel.values()) {
      ports.put(channel, Json.integer(fields, channel.field, 0));
    }
    Signer signer =
        Signer.of(
            Json.text(fields, "signature_scheme", "hmac-sha256"), Json.text(fields, "key", ""));
    return new ConnectionFile(Json.text(fields, "ip", ""), ports, signer, curveKey(fields));
  }

  /** Half a pair of keys is refused, since serving in the clear is not what was asked for. */
  private static Optional<String> curveKey(JsonObject fields) throws SetupException {
    String secret = Json.text(fields, "curve_secretkey", "");
    if (secret.isEmpty() && Json.text(fields, "curve_publickey", "").isEmpty()) {
      return Optional.empty();
    }
    if (!secret.matches(Z85_KEY)) {
      throw new SetupException("the connection file's curve_secretkey is not a CurveZMQ key");
    }
    return Optional.of(secret);
  }

  boolean isIpv6() {
    return ip.contains(":");
  }

  String address(Channel channel) {
    String host = isIpv6() && !ip.startsWith("[") ? "[" + ip + "]" : ip;
    return "tcp://" + host + ":" + ports.get(channel);
  }

  ConnectionFile withPorts(Map<Channel, Integer> bound) {
    return new ConnectionFile(ip, bound, signer, curveKey);
  }
}
