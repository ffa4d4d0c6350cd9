package dev.lasker.lang.eval.context;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * The evaluator, as seen by the parts that it calls and that need expressions evaluated in turn.
 */
public interface Expressions {
  Value value(Expr expr);

  /** The values of a list, in which a range such as {@code I[1..3]} stands for all its members. */
  List<Value> values(List<Expr> expressions);

  /** The same where polynomials are wanted, so that a range of a vector stands for its entries. */
  List<Value> entries(List<Expr> expressions);

  /** The value where a procedure may stand, so that the bare name of a command is that command. */
  Value valueOrCommand(Expr expr);

  /** The value where a ring is wanted, whose name nothing may then hide. */
  Value preferringRing(Expr expr);

  /** An integer. The purpose, such as "the modulus", goes into the message if it is none. */
  BigInteger integer(Expr expr, String purpose);

  /** Whether a truth value is true, or an int is not 0. */
  boolean holds(Expr condition);

  Outcome outcome(Expr expr);

  /** The single value that an expression's outcome makes. */
  Value one(Outcome outcome, Expr expr);

  /**
   * The names that a word or an indexed word such as {@code x(1..3)} spells. The limit is shown
   * their number before they are made.
   */
  List<String> names(Expr expr, LongConsumer limit);

  default List<String> names(Expr expr) {
    return names(expr, Limits::length);
  }

  default List<Value> factors(Outcome outcome, Expr expr) {
    return outcome instanceof Outcome.Factors ? outcome.values() : List.of(one(outcome, expr));
  }
}
