package dev.lasker.lang.eval;

import dev.lasker.lang.commands.Command;
import dev.lasker.lang.commands.Group;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Nearest;
import dev.lasker.lang.syntax.Outside;
import dev.lasker.lang.value.Displays;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.Value.ProcValue;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What {@code help} and inspection say. */
final class Help {
  private final Interpreter session;

  Help(Interpreter session) {
    this.session = session;
  }

  Document overview() {
    List<Document> blocks = new ArrayList<>();
    blocks.add(prose("A first computation:"));
    blocks.add(new Document.Verbatim("  R = ZZ[x,y]\n  I = <4, 2x, x^2*y>\n  primdec(I)"));
    for (Group group : Group.values()) {
      String names =
          session.catalog.all().stream()
              .filter(command -> command.group() == group)
              .map(Command::name)
              .collect(Collectors.joining(", "));
      blocks.add(Document.paragraph("{}: {}", Words.strong(group.title()), Words.of(names)));
    }
    String keywords =
        Topic.ALL.stream().map(topic -> topic.words().get(0)).collect(Collectors.joining(", "));
    blocks.add(Document.paragraph("{}: {}", Words.strong("The language"), Words.of(keywords)));
    blocks.add(prose("Type `help primdec` to learn about one of them."));
    return new Document.Stack(blocks);
  }

  Document require(String word) {
    return about(word)
        .orElseThrow(
            () ->
                new Mistake(
                    "there is no help on `"
                        + word
                        + "`"
                        + Nearest.hint(word, session.lookup().words().keySet())));
  }

  /** The user's own names come first, as they do in a script. */
  Optional<Document> about(String word) {
    return Optional.ofNullable(session.words.named(word))
        .map(value -> value(word, value))
        .or(() -> session.catalog.find(word).map(Help::command))
        .or(() -> Topic.about(word).map(topic -> page(topic.form(), topic.help(), topic.example())))
        .or(() -> Outside.about(word).map(text -> prose(text + ".")));
  }

  private Document value(String name, Value value) {
    Scopes scopes = session.scopes;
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
        Displays.of(value).document());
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
