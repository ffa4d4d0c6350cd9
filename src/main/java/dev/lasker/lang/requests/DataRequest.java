package dev.lasker.lang.requests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lasker.lang.eval.Interpreter;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.eval.context.Console;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Phrases;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Calls a command, or sets or gets a name, with values that are given as data. No text of the
 * request reaches the parser of statements.
 */
public final class DataRequest {
  private final JsonObject request;
  private final Interpreter session;
  private final Console console;
  private final Sandbox sandbox;
  private final GivenValues given;
  private RingValue ring;

  public DataRequest(JsonObject request, Interpreter session, Console console) {
    this.request = request;
    this.session = session;
    this.console = console;
    this.sandbox = new Sandbox(session.catalog(), console);
    this.given = new GivenValues(sandbox, this::ring, this::invoke);
  }

  /** The words that cannot name a variable in a request, in alphabetical order. */
  public static List<String> reservedWords() {
    return Stream.of(Vocabulary.RESERVED, Sandbox.SPECIAL, List.of(Sandbox.SQUARE_ROOT))
        .flatMap(words -> words.stream())
        .sorted()
        .toList();
  }

  public void answer() {
    if (request.has("call")) {
      call(Fields.text(request.get("call")));
    } else if (request.has("set")) {
      set(name("set"));
    } else if (request.has("get")) {
      get(name("get"));
    } else {
      throw new Mistake("a request is an object with a field run, call, set, get or interrupt");
    }
  }

  private void call(String name) {
    Command command =
        session
            .catalog()
            .find(name)
            .orElseThrow(() -> new Mistake("there is no command `" + place(name).excerpt() + "`"));
    if (command.group() == Group.SESSION || command.audience() != Command.Audience.EVERYONE) {
      throw new Mistake("`" + name + "` serves scripts, so it can only be run in a session");
    }
    Supplier<List<Value>> arguments = given.all(Fields.list(request.get("arguments")));
    ring =
        new RingChoice(
                field("ring").map(Fields::text).orElse("ZZ"),
                field("variables").map(Fields::texts),
                field("ordering").map(Fields::text),
                texts("symbols"),
                texts("first"))
            .make(given.names(), sandbox, console);
    requireSymbols();
    console.show(invoke(name, arguments.get()));
  }

  /** In a session of its own, in which the arguments have names that no text can spell. */
  private Value invoke(String name, List<Value> arguments) {
    Interpreter own = new Interpreter(session.catalog());
    own.remarks().sendTo(console);
    own.scopes().setRing(new RingValue(ring().ring(), ring().ordering()));
    List<Expr> words = new ArrayList<>();
    for (Value argument : arguments) {
      String word = "argument " + (words.size() + 1);
      own.scopes().top().bind(word, new Binding("", argument));
      words.add(new Expr.Word(word, place(word)));
    }
    Expr head = new Expr.Word("Lasker::" + name, place(name));
    try {
      return own.evaluator().value(new Expr.Call(head, words, head.span()));
    } catch (Mistake mistake) {
      // It has no place in any text of the request.
      throw new Mistake(mistake.getMessage());
    }
  }

  private void set(String name) {
    Scopes scopes = session.scopes();
    if (scopes.isVariable(name)) {
      throw new Mistake(
          "`%s` is a variable of %s, so it takes no value".formatted(name, ring().ring()));
    }
    Supplier<Value> written = given.read(request.get("value"));
    requireSymbols();
    Value value = written.get();
    scopes.transaction(true, () -> scopes.top().bind(name, new Binding("", value)));
  }

  private void get(String name) {
    Value value = session.scopes().value(name);
    if (value == null) {
      throw new Mistake("`" + name + "` is not defined, and " + session.scopes().whichBasering());
    }
    console.show(value);
  }

  private RingValue ring() {
    return ring == null ? session.scopes().basering() : ring;
  }

  /** A symbol called xy must not be read as a product. */
  private void requireSymbols() {
    for (String symbol : texts("symbols")) {
      if (!ring().spellings().declares(symbol)) {
        throw new Mistake("`" + symbol + "` is no variable of " + ring().ring());
      }
    }
  }

  private String name(String key) {
    Phrases.Name name = Phrases.name(Fields.text(request.get(key)));
    Sandbox.requireOrdinary(name);
    return name.text();
  }

  private Optional<JsonElement> field(String key) {
    return Optional.ofNullable(request.get(key)).filter(field -> !field.isJsonNull());
  }

  private List<String> texts(String key) {
    return field(key).map(Fields::texts).orElse(List.of());
  }

  private static Span place(String text) {
    Source source = new Source(text);
    return new Span(source, 0, source.text().length());
  }
}
