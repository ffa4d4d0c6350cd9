package dev.lasker.jupyter.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lasker.jupyter.process.SetupException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs messages with the connection's key. Any thread may use it. */
final class Signer {
  /** Null if the connection has no key, and messages go unsigned. */
  private final Mac mac;

  private Signer(Mac mac) {
    this.mac = mac;
  }

  static Signer of(String scheme, String key) throws SetupException {
    if (key.isEmpty()) {
      return new Signer(null);
    }
    try {
      Mac mac = Mac.getInstance(scheme.replaceFirst("-", "").replace('_', '-'));
      mac.init(new SecretKeySpec(key.getBytes(UTF_8), mac.getAlgorithm()));
      return new Signer(mac);
    } catch (GeneralSecurityException e) {
      throw new SetupException("the signature scheme \"" + scheme + "\" is not supported", e);
    }
  }

  /** The signature's hexadecimal digits, of which there are none without a key. */
  synchronized byte[] sign(List<ByteBuffer> frames) {
    if (mac == null) {
      return new byte[0];
    }
    // The last use may have run out of memory halfway.
    mac.reset();
    for (ByteBuffer frame : frames) {
      mac.update(frame.duplicate());
    }
    return HexFormat.of().formatHex(mac.doFinal()).getBytes(UTF_8);
  }
}
