package dev.lasker.lang.value;

import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Unsupported;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The types of values. Each is named to users by its name in small letters. */
public enum Type {
  INT,
  NUMBER,
  POLY,
  VECTOR,
  IDEAL,
  MODULE,
  MATRIX,
  INTVEC,
  INTMAT,
  LIST,
  STRING,
  RING,
  MAP,
  PROC,
  FACTORIZATION,
  DECOMPOSITION,
  PRESENTED_MODULE,
  RESOLUTION,
  BETTI_TABLE,
  HILBERT_SERIES,
  TABLE,
  REPORT,
  NONE;

  private static final Map<String, Type> BY_WORD =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Type::word, type -> type));

  /** The type that a declaration's word names. Not for {@code def}, which names none. */
  public static Type declaredBy(String word) {
    return switch (word) {
      case "bigint" -> INT;
      case "qring" -> RING;
      case "bigintvec" -> INTVEC;
      case "bigintmat" -> INTMAT;
      default ->
          Optional.ofNullable(BY_WORD.get(word))
              .orElseThrow(
                  () ->
                      new Mistake(
                          Unsupported.about(word)
                              .orElse(Unsupported.sentence("types such as " + word))));
    };
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** As in "an ideal". */
  public String withArticle() {
    return this == NONE
        ? "no value"
        : ("AEIO".indexOf(name().charAt(0)) >= 0 ? "an " : "a ") + word();
  }

  /** Whether this is int, number or poly. */
  public boolean isScalar() {
    return this == INT || this == NUMBER || this == POLY;
  }

  /** Whether this is ideal or module. */
  public boolean isGenerated() {
    return this == IDEAL || this == MODULE;
  }

  /**
   * Whether values of this type are added and multiplied: a scalar, vector, ideal, module or
   * matrix.
   */
  public boolean isAlgebraic() {
    return isScalar() || isGenerated() || this == VECTOR || this == MATRIX;
  }
}
