package dev.lasker.lang.commands.singular;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.convert.Coercions;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * Random integers by Park and Miller's generator, so that a seed gives what it does in Singular.
 */
public final class RandomCommands {
  private static final BigInteger MODULUS = BigInteger.valueOf(Integer.MAX_VALUE);
  private static final BigInteger MULTIPLIER = BigInteger.valueOf(16807);

  private BigInteger state;

  private RandomCommands(BigInteger seed) {
    state = seed.mod(MODULUS).max(BigInteger.ONE);
  }

  public static List<Command> all() {
    return List.of(
        Command.in(Group.VALUES, "random")
            .signature("random(a, b), random(b, rows, columns)")
            .help(
                """
                An integer from a to b, or an intmat with entries from -b to b. Every session \
                draws the same sequence, unless `system("random", n)` sets another seed.""")
            .example("random(1, 100)\nrandom(5, 2, 3)")
            .arguments(2, 3)
            .forSingular()
            .does(RandomCommands::random));
  }

  private static Value random(Call call) {
    RandomCommands source =
        new RandomCommands(Coercions.integer(call.scopes().seed()).orElseThrow());
    Value result = call.count() == 2 ? source.integer(call) : source.matrix(call);
    call.scopes().setSeed(source.state);
    return result;
  }

  private Value integer(Call call) {
    if (call.integer(0).compareTo(call.integer(1)) > 0) {
      throw call.mistake(1, "the upper bound is below the lower one");
    }
    return Value.of(between(call.integer(0), call.integer(1)));
  }

  private Value matrix(Call call) {
    BigInteger bound = call.integer(0).abs();
    int rows = call.integer(1, 1, Limits.RANK);
    int columns = call.integer(2, 1, Limits.RANK);
    return IntMatValue.of(
        rows,
        columns,
        Stream.generate(() -> between(bound.negate(), bound))
            .limit(Limits.length((long) rows * columns))
            .toList());
  }

  /** A range that one draw cannot fill takes several, as digits. */
  private BigInteger between(BigInteger least, BigInteger greatest) {
    BigInteger width = greatest.subtract(least).add(BigInteger.ONE);
    BigInteger drawn = BigInteger.ZERO;
    BigInteger reach = BigInteger.ONE;
    do {
      Computation.checkpoint();
      state = state.multiply(MULTIPLIER).mod(MODULUS);
      drawn = drawn.multiply(MODULUS).add(state);
      reach = reach.multiply(MODULUS);
    } while (reach.compareTo(width) < 0);
    return least.add(drawn.mod(width));
  }
}
