package dev.lasker.lang.value;

import dev.lasker.rings.BaseRing;

/**
 * A ring with the names that belong to it. Two rings that are declared alike under different names
 * keep their names apart, so ring values are told apart by identity.
 */
public final class RingValue implements Value {
  private final BaseRing ring;
  private final String ordering;
  private final Namespace names = new Namespace();
  private final Spellings spellings;

  /** The ordering is given as it is written in a declaration, such as {@code (c,lp)}. */
  public RingValue(BaseRing ring, String ordering) {
    this.ring = ring;
    this.ordering = ordering;
    this.spellings = new Spellings(ring);
  }

  public BaseRing ring() {
    return ring;
  }

  public String ordering() {
    return ordering;
  }

  public Namespace names() {
    return names;
  }

  public Spellings spellings() {
    return spellings;
  }

  @Override
  public Type type() {
    return Type.RING;
  }

  @Override
  public String typeName() {
    return ring.relations().isEmpty() ? "ring" : "qring";
  }
}
