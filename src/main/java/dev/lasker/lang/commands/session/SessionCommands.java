package dev.lasker.lang.commands.session;

import static dev.lasker.lang.eval.calls.Command.MANY;
import static dev.lasker.lang.eval.calls.Group.SESSION;

import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.eval.context.Clock;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.syntax.FileNames;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.homology.BettiValue;
import dev.lasker.lang.value.results.ReportValue;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Document;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The commands that act on the session itself. */
public final class SessionCommands {
  private SessionCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(SESSION, "help")
            .signature("help or help NAME")
            .help("Lists the commands, or explains one command, keyword or procedure.")
            .example("help primdec")
            .arguments(0, 1)
            .reads(Reading.BARE)
            .does(
                call ->
                    show(
                        call,
                        "help",
                        call.count() == 0
                            ? new Help(call.caller()).overview()
                            : new Help(call.caller()).require(call.string(0)))),
        Command.in(SESSION, "who", "listvar")
            .signature("who or listvar(TYPE or RING)")
            .help(
                "Lists the session's names, each with its type, its ring and the start of its value. Given a type, a ring or a name, it lists only what belongs to that.")
            .example("R = ZZ[x]\nI = <2, x>\nwho")
            .arguments(0, 2)
            .reads(Reading.BARE)
            .does(
                call ->
                    show(
                        call,
                        "who",
                        Inventory.of(
                            call.scopes(),
                            call.count() == 0 ? "all" : call.string(call.count() - 1)))),
        Command.in(SESSION, "print")
            .signature("print(v, ...)")
            .help(
                "Shows values, as an expression on its own does, but leaves `_` as it is. Values among which is a string make one line.")
            .example("for (i = 1; i <= 3; i++) { print(\"square:\", i^2) }")
            .arguments(0, MANY)
            .does(SessionCommands::print),
        Command.in(SESSION, "string")
            .signature("string(v) or string(a, b, ...)")
            .help(
                "The text that reads back as the value v. Several values are joined, and strings among them then lose their quotes.")
            .example("R = ZZ[x,y]\nstring(<2x, y^2>)")
            .arguments(0, MANY)
            .does(SessionCommands::string),
        Command.in(SESSION, "latex")
            .signature("latex(v)")
            .help("The LaTeX of a value, as a string to paste into a paper.")
            .example("R = ZZ[x,y]\nlatex(<[2, 0], [x, y^2]>)")
            .does(call -> Value.of(call.value(0).display().wholeLatex())),
        Command.in(SESSION, "save")
            .signature("save(\"file\")")
            .help(
                "Writes the whole session to a file, as a script. If that fails, an older file of the name stays whole.")
            .example("R = ZZ[x]\nD = primdec(<6x>)\nsave(\"session.lasker\")")
            .does(SessionCommands::save),
        Command.in(SESSION, "load")
            .signature("load(\"file\")")
            .help(
                "Runs a script, such as a saved session. If one of its statements fails, none has an effect.")
            .example("n = 42\nsave(\"session.lasker\")\nkill n\nload(\"session.lasker\")\nn")
            .does(SessionCommands::load),
        Command.in(SESSION, "execute")
            .signature("execute(text)")
            .help("Runs a string as statements.")
            .example("R = ZZ[x]\nexecute(\"I = \" + string(<2, x>))\nI")
            .does(SessionCommands::execute),
        Command.in(SESSION, "defined")
            .signature("defined(name)")
            .help("Whether a name has a value here, or is a variable of the basering.")
            .example("n = 1\ndefined(n) && !defined(m)")
            .reads(Reading.NAMES)
            .does(call -> Value.of(call.scopes().value(call.string(0)) != null)),
        Command.in(SESSION, "ERROR")
            .signature("ERROR(text)")
            .help("Fails with this message.")
            .example(
                "proc half(int n) {\n  if (n mod 2 != 0) { ERROR(\"odd\") }\n  return(n / 2)\n}\nhalf(6)")
            .does(
                call -> {
                  throw new Mistake(call.string(0));
                }),
        Command.in(SESSION, "timer")
            .signature("timer")
            .help(
                "The processor time used so far, in whole seconds. After `timer = 1`, every statement reports its wall time, until `timer = 0`.")
            .example("start = timer\n2^1000 mod 1001\ntimer - start < 60")
            .arguments(0, 0)
            .reads(Reading.BARE)
            .does(call -> call.caller().clock().processorTime()),
        Command.in(SESSION, "rtimer")
            .signature("rtimer")
            .help("The wall time since the session began, in whole seconds.")
            .example("rtimer >= 0")
            .arguments(0, 0)
            .reads(Reading.BARE)
            .does(call -> call.caller().clock().wallTime()),
        Command.in(SESSION, "system")
            .signature("system(\"" + Clock.TICKS + "\", n) or system(\"random\", n)")
            .help(
                "Makes `timer` and `rtimer` count n ticks a second, or sets the seed of random choices; `system(\"random\")` gives the seed. No decomposition depends on it. Singular's other uses of system are outside the language.")
            .example("system(\"" + Clock.TICKS + "\", 1000)\nstart = rtimer\nrtimer >= start")
            .arguments(1, MANY)
            .forSingular()
            .does(SessionCommands::system));
  }

  private static Value show(Call call, String type, Document document) {
    call.caller().remarks().show(ReportValue.of(type, new Display(document)));
    return NoValue.NONE;
  }

  private static Value print(Call call) {
    if (call.count() == 2 && call.value(1).equals(Value.of("betti"))) {
      Optional<BettiValue> table = BettiValue.from(call.value(0));
      if (table.isPresent()) {
        call.caller().remarks().print(table.get());
        return NoValue.NONE;
      }
    }
    Remarks.inOneLine(call.count() == 0 ? List.of(Value.of("")) : call.values())
        .forEach(call.caller().remarks()::print);
    return NoValue.NONE;
  }

  private static Value string(Call call) {
    Literals literals =
        new Literals(ring -> call.scopes().namedRings().getOrDefault(ring, Literals.ring(ring)));
    if (call.count() == 1) {
      return Value.of(literals.plain(call.value(0)));
    }
    return Value.of(
        call.values().stream()
            .map(
                v ->
                    v.type() == Type.STRING
                            || v.type() == Type.REPORT
                            || v.type() == Type.RESOLUTION
                        ? v.display().wholeText()
                        : literals.plain(v))
            .collect(Collectors.joining()));
  }

  private static Value save(Call call) {
    ScriptFiles.write(call.string(0), new SavedSession(call.scopes()).script());
    return NoValue.NONE;
  }

  private static Value load(Call call) {
    String name = call.string(0);
    String text = ScriptFiles.read(name);
    Path file = FileNames.path(name).toAbsolutePath().normalize();
    call.caller().load(file, text, call.place(), name);
    return NoValue.NONE;
  }

  private static Value execute(Call call) {
    call.caller().include(call.string(0), call.place(), "the string");
    return NoValue.NONE;
  }

  private static Value system(Call call) {
    String topic = call.string(0);
    boolean seeds = topic.equals("random") || topic.equals("--random");
    if (seeds && call.count() == 1) {
      return call.scopes().seed();
    } else if (seeds && call.count() == 2) {
      call.scopes().setSeed(call.integer(1));
    } else if (topic.equals(Clock.TICKS) && call.count() == 2) {
      call.scopes().setSetting(Clock.TICKS, Value.of(call.integer(1, 1, 1_000_000_000)));
    } else {
      throw new Mistake(
          Unsupported.sentence(
              "uses of system other than with \"random\" or \"" + Clock.TICKS + "\""));
    }
    return NoValue.NONE;
  }
}
