package dev.lasker.lang.commands.singular;

import static dev.lasker.lang.eval.calls.Group.VALUES;

import dev.lasker.arith.Coefficients;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.eval.rings.RingBuilder;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What scripts ask about a ring, and the rings that they make from one. */
public final class RingCommands {
  private RingCommands() {}

  public static List<Command> all() {
    return List.of(
        about("char", "The characteristic of the coefficients.", "R = GF(9)[x]\nchar(R)")
            .does(call -> Value.of(call.ring(0).ring().coefficients().characteristic())),
        about(
                "charstr",
                "The coefficients, as they stand in Singular's declaration of the ring. It leaves out the polynomials of roots.",
                "R = QQ(s,t)[x]\ncharstr(R)")
            .does(call -> Value.of(coefficients(call.ring(0).ring()))),
        about("ordstr", "The blocks of the ordering, as a string.", "R = QQ[x,y]\nordstr(R)")
            .does(call -> Value.of(blocks(call.ring(0)))),
        about("npars", "The number of parameters and roots.", "R = QQ(s,t)[x]\nnpars(R)")
            .does(call -> Value.of(numberNames(call.ring(0).ring()).size())),
        Command.in(VALUES, "varstr")
            .signature("varstr(R), varstr(i), varstr(R, i)")
            .help("The names of the variables as a string, or the name of one.")
            .example("R = QQ[x,y]\nvarstr(R)\nvarstr(2)")
            .arguments(1, 2)
            .forSingular()
            .does(call -> names(call, BaseRing::variables)),
        Command.in(VALUES, "parstr")
            .signature("parstr(R), parstr(i), parstr(R, i)")
            .help("The names of the parameters and roots as a string, or the name of one.")
            .example("R = QQ(s,t)[x]\nparstr(R)")
            .arguments(1, 2)
            .forSingular()
            .does(call -> names(call, RingCommands::numberNames)),
        Command.in(VALUES, "par")
            .signature("par(i)")
            .help("The parameter or root number i of the basering.")
            .example("R = QQ(s,t)[x]\npar(2)")
            .forSingular()
            .does(
                call ->
                    call.scopes()
                        .basering()
                        .spellings()
                        .value(chosen(call, 0, numberNames(call.ring())))),
        Command.in(VALUES, "changeord")
            .signature("changeord(blocks), changeord(blocks, R)")
            .help(
                """
                The basering or R with another ordering. Each block is a list of its name and an \
                intvec with a weight for each of its variables. The ordering may also be a \
                string, written as in a declaration.""")
            .example("R = QQ[x,y,z]\nchangeord(list(list(\"wp\", intvec(2,3)), list(\"lp\", 1:1)))")
            .arguments(1, 2)
            .forSingular()
            .does(RingCommands::changeOrdering));
  }

  private static Command.Builder about(String name, String help, String example) {
    return Command.in(VALUES, name)
        .signature(name + "(R)")
        .help(help)
        .example(example)
        .reads(Reading.RING_FIRST)
        .forSingular();
  }

  private static List<String> numberNames(BaseRing ring) {
    List<String> all = ring.cover().variables();
    return all.subList(ring.variableCount(), all.size());
  }

  private static String coefficients(BaseRing ring) {
    Coefficients domain = ring.coefficients();
    if (ring.hasNamedNumbers() && domain.isField()) {
      boolean bySize = ring.roots().isStandardField() && !ring.hasParameters();
      return (bySize ? ring.roots().size() : domain.characteristic())
          + ","
          + String.join(",", numberNames(ring));
    } else if (ring.hasRoots() || !domain.isModular()) {
      return ring.roots().toString();
    }
    return (domain.isField() ? "ZZ/%s" : "ZZ/(%s)").formatted(domain.characteristic());
  }

  /** With the size of every block, and the place of the component. */
  private static String blocks(RingValue ring) {
    String written = ring.ordering();
    String blocks =
        (written.startsWith("(") ? written.substring(1, written.length() - 1) : written)
            .replaceAll("p(?!\\()", "p(" + ring.ring().variableCount() + ")");
    return blocks.matches("(?i).*c.*") ? blocks : blocks + ",C";
  }

  private static Value names(Call call, Function<BaseRing, List<String>> namesOf) {
    boolean ofRing = call.count() == 2 || call.value(0) instanceof RingValue;
    List<String> names = namesOf.apply(ofRing ? call.ring(0).ring() : call.ring());
    return Value.of(
        ofRing && call.count() == 1
            ? String.join(",", names)
            : chosen(call, call.count() - 1, names));
  }

  private static String chosen(Call call, int index, List<String> names) {
    if (names.isEmpty()) {
      throw call.mistake(index, "the ring has no such names");
    }
    return names.get(call.integer(index, 1, names.size()) - 1);
  }

  private static Value changeOrdering(Call call) {
    BaseRing old = call.count() > 1 ? call.ring(1).ring() : call.ring();
    String blocks =
        call.value(0) instanceof StringValue text
            ? text.text()
            : call.list(0).stream().map(b -> block(call, b)).collect(Collectors.joining(","));
    RingValue ring = over(call, old, old.variables(), blocks);
    BaseModule relations = BaseModule.of(old.ambient(), 1, old.relations());
    return RingBuilder.quotient(ring, RingMap.byName(old.ambient(), ring.ring()).apply(relations));
  }

  private static String block(Call call, Value block) {
    List<Value> parts = Coercions.list(block).orElse(List.of());
    if (parts.size() != 2
        || !(parts.get(0) instanceof StringValue name)
        || Coercions.intvec(parts.get(1)).isEmpty()) {
      throw call.mistake(0, "each block is a name and an intvec, as in list(\"lp\", 1:3)");
    }
    List<BigInteger> weights = Coercions.intvec(parts.get(1)).orElseThrow();
    return switch (name.text()) {
      case "c", "C" -> name.text();
      case "wp", "Wp" ->
          weights.stream()
              .map(BigInteger::toString)
              .collect(Collectors.joining(",", name.text() + "(", ")"));
      default -> name.text() + "(" + weights.size() + ")";
    };
  }

  /** A ring with the coefficients of another, and blocks that are written as in a declaration. */
  static RingValue over(Call call, BaseRing coefficients, List<String> variables, String blocks) {
    return new RingBuilder(call.scopes(), call.caller().remarks(), call.caller().evaluator())
        .over(coefficients, variables, blocks);
  }
}
