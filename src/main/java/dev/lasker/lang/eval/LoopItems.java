package dev.lasker.lang.eval;

import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Words;
import java.math.BigInteger;
import java.util.List;

/** What {@code for p in ...} runs through, and how its names get their values. */
record LoopItems(Scopes scopes, Remarks remarks, Evaluator evaluator) {
  /** The items are fixed before the first pass. */
  List<Value> of(Expr written) {
    if (written instanceof Expr.Column brackets) {
      // These stay what they are: in a vector, the ints of [2,3,5] would become residue classes.
      return evaluator.values(brackets.entries());
    } else if (written instanceof Expr.Chain chain
        && chain.links().size() == 1
        && chain.links().get(0).operator() == Operator.RANGE) {
      return upwards(chain);
    }
    Value value = evaluator.value(written);
    return Coercions.members(value)
        .orElseThrow(
            () ->
                Conversions.expected(
                        "a range, list, ideal or other value with parts to run through", value)
                    .at(written.span()));
  }

  /** Unlike the intvec {@code 1..0}, the range of a loop may be empty. */
  private List<Value> upwards(Expr.Chain range) {
    Expr end = range.links().get(0).operand();
    BigInteger first = evaluator.integer(range.first(), "the start of a range");
    BigInteger count =
        evaluator.integer(end, "the end of a range").subtract(first).add(BigInteger.ONE);
    if (count.signum() < 0
        || (count.signum() == 0 && end instanceof Expr.Numeral last && last.value().signum() > 0)) {
      remarks.noteInCell(
          "downwards",
          () ->
              "a loop counts upwards, so `%s` is empty. To count down, write (%1$s)."
                  .formatted(range.span().excerpt()));
    }
    if (count.signum() > 0 && count.bitLength() >= Integer.SIZE) {
      throw new Mistake(range.span(), "this range is too long for one loop. Use while");
    }
    return Lazy.list(
        count.max(BigInteger.ZERO).intValue(), i -> Value.of(first.add(BigInteger.valueOf(i))));
  }

  /** Binds one name to the item, or several to its parts, among the names of the loop's ring. */
  void bind(List<Expr.Word> names, Value item, RingValue ring) {
    List<Value> parts =
        names.size() == 1 ? List.of(item) : Coercions.members(item).orElse(List.of(item));
    if (parts.size() != names.size()) {
      throw new Mistake(
          names.get(0).span(),
          "there are %s names, but this item has %s"
              .formatted(names.size(), Words.count(parts.size(), "part")));
    }
    for (int i = 0; i < parts.size(); i++) {
      String name = evaluator.names(names.get(i)).get(0);
      if (scopes.isVariable(name) && !scopes.inLibrary()) {
        throw new Mistake(
            names.get(i).span(),
            "`%s` is a variable of the ring %s. Choose another name for the items"
                .formatted(name, scopes.describe(scopes.basering())));
      }
      Binding binding = new Binding("", parts.get(i));
      scopes.inRing(
          binding.value().home().isEmpty() ? scopes.currentRing().orElse(null) : ring,
          () -> {
            scopes.level().bind(name, binding);
            return binding;
          });
    }
  }
}
