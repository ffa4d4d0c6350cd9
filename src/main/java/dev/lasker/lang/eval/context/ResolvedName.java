package dev.lasker.lang.eval.context;

import dev.lasker.lang.value.Namespace;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Spellings;
import dev.lasker.lang.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * A word, with all that has been found out about it. The words of a loop or procedure keep theirs,
 * so a later pass searches no table and splits no word. It lasts until the statement ends, and then
 * lets go of every ring and value.
 */
public final class ResolvedName {
  /** The name's places on one level: among the basering's names, and among those of no ring. */
  static final class Places {
    final Namespace.Slot inRing;
    final Namespace.Slot ringless;

    Places(String text) {
      inRing = new Namespace.Slot(text);
      ringless = new Namespace.Slot(text);
    }
  }

  private final String text;
  private Scopes owner;
  Places local;
  Places global;

  /** The names in which the journal is known to hold what this one was before. */
  Namespace journalled;

  private RingValue ring;
  private boolean declared;
  private Value variable;
  private List<Value> pieces;

  ResolvedName(String text, Scopes owner) {
    this.text = text;
    this.owner = owner;
    this.local = new Places(text);
    this.global = new Places(text);
  }

  public String text() {
    return text;
  }

  boolean belongsTo(Scopes scopes) {
    return scopes.equals(owner);
  }

  void release() {
    owner = null;
    local = null;
    global = null;
    journalled = null;
    readIn(null);
  }

  /** Whether the ring, which may be null, has a variable or parameter of exactly this name. */
  boolean isVariableOf(RingValue basering) {
    readIn(basering);
    return declared;
  }

  /** The variable or parameter with this spelling, or null. */
  Value variableOf(RingValue basering) {
    readIn(basering);
    return variable;
  }

  /** The powers of variables that the word splits into; none if it does not. */
  List<Value> piecesIn(RingValue basering, Function<Spellings.Piece, Value> power) {
    readIn(basering);
    if (pieces == null) {
      pieces = ring == null ? List.of() : ring.spellings().split(text).stream().map(power).toList();
    }
    return pieces;
  }

  private void readIn(RingValue basering) {
    if (!Objects.equals(ring, basering)) {
      ring = basering;
      declared = ring != null && ring.spellings().declares(text);
      variable = ring == null ? null : ring.spellings().value(text);
      pieces = null;
    }
  }
}
