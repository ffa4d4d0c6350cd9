package dev.lasker.lang.commands.session;

import dev.lasker.lang.commands.arguments.NamedArguments;
import dev.lasker.lang.commands.arguments.Weights;
import dev.lasker.lang.eval.Interpreter;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Callable;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Parser;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.ProcValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.algebra.Tabular;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What Singular's scripts use to check, annotate and demonstrate their work. */
public final class ScriptCommands {
  private ScriptCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(Group.SESSION, "ASSUME")
            .signature("ASSUME(level, condition)")
            .help(
                "Fails if the condition is false. It is evaluated only if the level is at most the int `assumeLevel`, which is 0 unless you declare it.")
            .example("ASSUME(0, 2 + 2 == 4)\nASSUME(1, 2 + 2 == 5)")
            .arguments(2, 2)
            .reads(Reading.WRITTEN)
            .forSingular()
            .does(ScriptCommands::assume),
        Command.in(Group.SESSION, "attrib")
            .signature("attrib(name), attrib(name, key) or attrib(name, key, v)")
            .help(
                """
                Lists, reads or sets what is attached to a name, until the name is assigned to. A \
                key that is not set gives "". No command relies on these. Unless it is set, "isSB" \
                says whether the generators are a Gröbner basis. "isHomog" gives degrees of the basis \
                vectors that make them homogeneous. "rank" is the rank of a module, \
                and of a ring "global" is 1 and "ring_cf" says whether its coefficients are no field.""")
            .example(
                "R = QQ[x,y]\nI = <x^2, x y>\nattrib(I, \"source\", \"page 7\")\nattrib(I, \"source\")\nattrib(I, \"isSB\")")
            .arguments(1, 3)
            .forSingular()
            .does(ScriptCommands::attrib),
        Command.in(Group.SESSION, "killattrib")
            .signature("killattrib(name) or killattrib(name, key)")
            .help("Removes all that `attrib` has attached to a name, or one key.")
            .example("n = 1\nattrib(n, \"unit\", \"cm\")\nkillattrib(n)\nattrib(n)")
            .arguments(1, 2)
            .forSingular()
            .does(
                call ->
                    changeAttributes(
                        call,
                        all ->
                            all.keySet()
                                .removeIf(key -> call.count() == 1 || key.equals(call.string(1))))),
        Command.in(Group.SESSION, "exportto")
            .signature("exportto(Top, name, ...)")
            .help("Keeps names of a procedure for the session, as `export` does.")
            .example("proc start() { int count = 0; exportto(Top, count) }\nstart()\ncount")
            .arguments(2, Callable.MANY)
            .reads(Reading.WRITTEN)
            .forSingular()
            .does(ScriptCommands::exportTo),
        Command.in(Group.SESSION, "example")
            .signature("example NAME")
            .help(
                "Shows and runs the example of a command, or the `example` section of a procedure. The session's names stay as they are.")
            .example("example sat")
            .reads(Reading.NAMES)
            .does(ScriptCommands::example));
  }

  private static Value assume(Call call) {
    Expressions evaluator = call.caller().evaluator();
    BigInteger checked =
        Optional.ofNullable(call.scopes().value("assumeLevel"))
            .flatMap(Coercions::integer)
            .orElse(BigInteger.ZERO);
    if (evaluator.integer(call.written(0), "the level").compareTo(checked) <= 0
        && !evaluator.holds(call.written(1))) {
      throw call.mistake(1, "ASSUME failed: " + call.written(1).span().excerpt());
    }
    return NoValue.NONE;
  }

  private static Value attrib(Call call) {
    if (call.count() == 3) {
      return call.string(1).equals("rank") ? withRank(call) : setAttribute(call);
    }
    Map<String, Value> attached =
        NamedArguments.of(call, 0)
            .map(name -> call.scopes().get(name).attributes())
            .orElse(Map.of());
    if (call.count() == 1) {
      StringJoiner lines = new StringJoiner("\n").setEmptyValue("no attributes");
      attached.forEach((key, value) -> lines.add(key + ": " + value.typeName()));
      return Value.of(lines.toString());
    }
    String key = call.string(1);
    return attached.containsKey(key) ? attached.get(key) : knownAttribute(call.value(0), key);
  }

  private static Value knownAttribute(Value value, String key) {
    if (key.equals("isSB")) {
      return Value.of(value instanceof Tabular table && isBasis(table.module()) ? 1 : 0);
    } else if (key.equals("isHomog") && value instanceof Tabular table) {
      return Weights.of(table.module().ring())
          .shiftsFor(table.module())
          .<Value>map(shifts -> new IntVecValue(shifts.stream().map(BigInteger::valueOf).toList()))
          .orElse(Value.of(""));
    } else if (key.equals("rank") && value instanceof Tabular table) {
      return Value.of(table.columns().rank());
    } else if (value instanceof RingValue ring && (key.equals("global") || key.equals("ring_cf"))) {
      return Value.of(key.equals("global") || !ring.ring().coefficients().isField() ? 1 : 0);
    }
    return Value.of("");
  }

  /** Whether the leading term of some generator divides each leading term of the module. */
  private static boolean isBasis(BaseModule module) {
    List<BaseModule> multiples =
        leads(module).stream()
            .map(lead -> BaseModule.of(module.ring(), module.rank(), List.of(lead)))
            .toList();
    return leads(module.std()).stream()
        .allMatch(lead -> multiples.stream().anyMatch(each -> each.contains(lead)));
  }

  private static List<Element> leads(BaseModule module) {
    return module.generators().stream()
        .filter(generator -> !generator.isZero())
        .map(Element::leadingTerm)
        .map(term -> term.coefficient().times(term.monomial()))
        .toList();
  }

  private static Value setAttribute(Call call) {
    String key = call.string(1);
    Value value = call.value(2);
    if (NamedArguments.of(call, 0).isEmpty() && key.equals("isSB")) {
      // Scripts mark the items of lists too. Whether they are bases is found out when it is asked.
      return NoValue.NONE;
    } else if (value.home().isPresent() && call.value(0).home().isEmpty()) {
      throw call.mistake(2, "a value of a ring can be attached only to another of that ring");
    }
    return changeAttributes(call, all -> all.put(key, value));
  }

  private static Value withRank(Call call) {
    if (!(call.value(0) instanceof ModuleValue module)) {
      throw call.expected(0, "a module");
    }
    Value wider = new ModuleValue(module.module().withRank(call.integer(2, 0, Limits.RANK)));
    return rebind(call, old -> new Binding(old.declaredAs(), wider, old.attributes()));
  }

  private static Value changeAttributes(Call call, Consumer<Map<String, Value>> change) {
    return rebind(
        call,
        old -> {
          Map<String, Value> attributes = new TreeMap<>(old.attributes());
          change.accept(attributes);
          return new Binding(old.declaredAs(), old.value(), attributes);
        });
  }

  private static Value rebind(Call call, UnaryOperator<Binding> change) {
    NamedArguments.rebind(call, 0, change);
    return NoValue.NONE;
  }

  private static Value exportTo(Call call) {
    if (!call.written(0).span().text().equals("Top")) {
      throw call.mistake(0, Unsupported.sentence("packages other than Top"));
    }
    List<Expr> names = IntStream.range(1, call.count()).mapToObj(call::written).toList();
    call.caller()
        .runBody(new Stmt.Directive("export", names, call.place()), call.place(), call.name());
    return NoValue.NONE;
  }

  private static Value example(Call call) {
    String name = Vocabulary.unqualified(call.string(0));
    Remarks remarks = call.caller().remarks();
    Value own = call.scopes().value(name);
    Optional<Command> command =
        own instanceof ProcValue ? Optional.empty() : call.caller().catalog().find(name);
    String script =
        own instanceof ProcValue proc
            ? proc.definition().example()
            : command.map(Command::example).orElse("");
    if (script.isEmpty()) {
      throw call.mistake(0, "there is no example of `" + name + "`");
    }
    remarks.print(Value.of(script));
    // The examples of the session's commands write files and wait for clocks.
    if (command.filter(found -> found.group() == Group.SESSION).isEmpty()) {
      Interpreter apart = new Interpreter(call.caller().catalog());
      if (command.isEmpty()) {
        call.scopes()
            .ringlessNames()
            .forEach((word, binding) -> shareProcedure(apart, word, binding));
      }
      try {
        Parser.parse(new Source(script)).forEach(statement -> apart.run(statement, true, remarks));
      } catch (Mistake mistake) {
        throw mistake.seenFrom(call.place(), "the example");
      }
    }
    return NoValue.NONE;
  }

  private static void shareProcedure(Interpreter apart, String name, Binding binding) {
    if (binding.value().type() == Type.PROC) {
      apart.scopes().top().bind(name, binding);
    }
  }
}
