package dev.lasker.lang.commands.algebra;

import static dev.lasker.lang.eval.calls.Group.POLYNOMIALS;

import dev.lasker.arith.Primes;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Lets the user supply primes that no search would find. */
public final class KnownPrimeCommands {
  private KnownPrimeCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(POLYNOMIALS, "knownPrimes")
            .signature("knownPrimes(p, …), knownPrimes()")
            .help(
                """
                Tells the session primes to try first whenever it must factor an integer, as \
                `primdec` over ZZ does. They are given one by one, as an intvec or as a list. The \
                result is the list of all primes told so far.""")
            .example(
                "knownPrimes(2^521 - 1) != list()\nsize(primefactors((2^521 - 1) * (2^607 - 1))[1])")
            .arguments(0, Command.MANY)
            .does(KnownPrimeCommands::add));
  }

  private static List<BigInteger> numbers(Call call, int index) {
    if (call.value(index).type() != Type.LIST) {
      return call.intvec(index);
    }
    return Coercions.members(call.value(index)).orElseThrow().stream()
        .map(
            member ->
                Coercions.integer(member)
                    .orElseThrow(() -> call.mistake(index, "the list must hold only integers")))
        .toList();
  }

  private static Value add(Call call) {
    SortedSet<BigInteger> primes = new TreeSet<>(call.scopes().knownPrimes());
    for (int i = 0; i < call.count(); i++) {
      for (BigInteger number : numbers(call, i)) {
        if (!Primes.isPrime(number)) {
          throw call.mistake(i, number + " is not a prime");
        }
        primes.add(number);
      }
    }
    call.scopes().setKnownPrimes(List.copyOf(primes));
    return ListValue.of(primes.stream().map(Value::of).toList());
  }
}
