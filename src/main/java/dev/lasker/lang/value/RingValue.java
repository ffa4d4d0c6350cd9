package dev.lasker.lang.value;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.util.Map;

/**
 * A ring with the names that belong to it. Two rings that are declared alike under different names
 * keep their names apart, so ring values are told apart by identity.
 */
public final class RingValue implements Value.Ringless, Value.Indivisible {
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

  @Override
  public Document document() {
    return ordering.equals("dp")
        ? new Document.Equation(Structures.ring(ring))
        : Document.paragraph(
            "{} with the ordering {}", Structures.ring(ring), Words.code(ordering));
  }

  @Override
  public String literal(Literals literals) {
    return literals.nameOf(this);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("ring", ring, "ordering", ordering);
  }

  @Override
  public boolean sameAs(Value other) {
    return ring.equals(((RingValue) other).ring);
  }
}
