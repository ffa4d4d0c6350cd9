package dev.lasker.lang.commands.session;

import dev.lasker.lang.eval.calls.Caller;
import dev.lasker.lang.eval.calls.Catalog;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Audience;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Nearest;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.value.ProcValue;
import dev.lasker.lang.value.Value;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What {@code help} and inspection say. */
public final class Help {
  private final Scopes scopes;
  private final Catalog catalog;

  public Help(Caller session) {
    this.scopes = session.scopes();
    this.catalog = session.catalog();
  }

  /** Each word that means something now, with "keyword", "function", "variable" or its type. */
  public SortedMap<String, String> words() {
    return catalog.words(scopes);
  }

  /** The help on a command or keyword, or the value of a name. */
  public Optional<Display> display(String word) {
    return about(word).map(Display::new);
  }

  Document overview() {
    List<Document> blocks = new ArrayList<>();
    blocks.add(prose("A first computation:"));
    blocks.add(new Document.Verbatim("  R = ZZ[x,y]\n  I = <4, 2x, x^2*y>\n  primdec(I)"));
    for (Group group : Group.values()) {
      listed(group.title(), c -> c.group() == group && c.audience() == Audience.EVERYONE)
          .ifPresent(blocks::add);
    }
    String keywords =
        Topic.ALL.stream().map(topic -> topic.words().get(0)).collect(Collectors.joining(", "));
    blocks.add(Document.paragraph("{}: {}", Words.strong("The language"), Words.of(keywords)));
    listed("Commands", command -> command.audience() == Audience.SINGULAR_SCRIPTS)
        .map(list -> new Document.Fold(Words.strong("For Singular's scripts"), list))
        .ifPresent(blocks::add);
    blocks.add(prose("Type `help primdec` to learn about one of them."));
    return new Document.Stack(blocks);
  }

  private Optional<Document> listed(String title, Predicate<Command> belongs) {
    String names =
        catalog.all().stream().filter(belongs).map(Command::name).collect(Collectors.joining(", "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Document.paragraph("{}: {}", Words.strong(title), Words.of(names)));
  }

  Document require(String word) {
    return about(word)
        .orElseThrow(
            () ->
                new Mistake(
                    "there is no help on `"
                        + word
                        + "`"
                        + catalog
                            .spellingOf(word)
                            .map(ours -> ". " + ours)
                            .orElseGet(() -> Nearest.hint(word, words().keySet()))));
  }

  /** The user's own names come first, as they do in a script. */
  Optional<Document> about(String word) {
    return Optional.ofNullable(scopes.value(word))
        .map(value -> value(word, value))
        .or(() -> catalog.find(word).map(Help::command))
        .or(() -> Topic.about(word).map(topic -> page(topic.form(), topic.help(), topic.example())))
        .or(() -> Unsupported.about(word).map(text -> prose(text + ".")));
  }

  private Document value(String name, Value value) {

    if (value instanceof ProcValue proc) {
      return new Document.Verbatim("proc " + name + " " + proc.definition().span().text());
    }
    String ring =
        value.home().isEmpty() ? "" : " of the ring " + scopes.describe(scopes.basering());
    if (scopes.get(name) == null) {
      return Document.paragraph(
          "{} is a {}{}.",
          Words.code(name),
          Words.of(value.typeName().equals("poly") ? "variable" : "parameter"),
          Words.of(ring));
    }
    return Document.stack(
        Document.paragraph(
            "{}: {}{}", Words.code(name), Words.of(value.typeName()), Words.of(ring)),
        value.document());
  }

  private static Document command(Command command) {
    String aliases =
        command.aliases().isEmpty()
            ? ""
            : " Also called `" + String.join("`, `", command.aliases()) + "`.";
    return page(command.signature(), command.help() + aliases, command.example());
  }

  private static Document page(String form, String help, String example) {
    return Document.stack(
        new Document.Paragraph(Words.code(form)),
        prose(help),
        prose("Example:"),
        new Document.Verbatim(example.indent(2).stripTrailing()));
  }

  /** Running text in which backquotes mark code. */
  private static Document prose(String text) {
    List<Inline> parts = new ArrayList<>();
    for (String part : text.split("`", -1)) {
      parts.add(parts.size() % 2 == 0 ? Words.of(part) : Words.code(part));
    }
    return Document.paragraph("{}".repeat(parts.size()), parts.toArray(Inline[]::new));
  }
}
