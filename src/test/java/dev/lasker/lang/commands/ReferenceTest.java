package dev.lasker.lang.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.lang.Transcript;
import dev.lasker.lang.eval.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Writes the reference of the commands from their declarations, and keeps it current. */
class ReferenceTest {
  private static final Path PAGE = Path.of("docs", "commands.md");
  private static final String UPDATE = "mvn test -Dtest=ReferenceTest -Dupdate";
  private static final int MOST_LINES_SHOWN = 12;

  private static final String INTRODUCTION =
      """
      <!-- Generated from the declarations of the commands by: %s -->

      # Commands

      `help std` in a cell, or Shift-Tab on a name, shows the same text as this page.
      [The language](language.md) describes rings, values and statements.

      N and U are submodules of a free module M, I and J are ideals, and P is a prime ideal. An
      ideal is a module of rank 1. A polynomial or vector stands for what it generates, and a matrix
      for its columns. Unless its entry says otherwise, a command works over `ZZ`, `ZZ/n`, `QQ` and
      `GF(p)`, with parameters and in quotient rings.

      | Group | Commands |
      |---|---|
      """
          .formatted(UPDATE);

  @Test
  void thePageIsCurrent() throws IOException {
    String page = page(Catalog.commands());
    if (Boolean.getBoolean("update")) {
      Files.writeString(PAGE, page);
    }
    assertEquals(page, Files.readString(PAGE).replace("\r\n", "\n"), "stale; run " + UPDATE);
  }

  private static String page(List<Command> commands) {
    StringBuilder index = new StringBuilder(INTRODUCTION);
    StringBuilder entries = new StringBuilder();
    for (Group group : Group.values()) {
      List<Command> members = commands.stream().filter(c -> c.group() == group).toList();
      String links = members.stream().map(ReferenceTest::link).collect(Collectors.joining(", "));
      index.append("| %s | %s |\n".formatted(group.title(), links));
      entries.append("\n## ").append(group.title()).append('\n');
      members.forEach(command -> entries.append(entry(command)));
    }
    return index.append(entries).toString();
  }

  private static String link(Command command) {
    return "[`%s`](#%s)".formatted(command.name(), command.name().toLowerCase(Locale.ROOT));
  }

  private static String entry(Command command) {
    String aliases =
        command.aliases().isEmpty()
            ? ""
            : " Also called `" + String.join("`, `", command.aliases()) + "`.";
    return "\n### %s\n\n`%s`\n\n%s%s\n\n```\n%s\n%s```\n"
        .formatted(
            command.name(),
            command.signature(),
            command.help(),
            aliases,
            command.example(),
            output(command));
  }

  /** What the example shows, as comments. The session's commands read clocks and write files. */
  private static String output(Command command) {
    if (command.group() == Group.SESSION) {
      return "";
    }
    List<String> lines = Transcript.of(command.example()).lines().toList();
    return lines.size() > MOST_LINES_SHOWN
        ? ""
        : lines.stream()
            .map(line -> ("// " + line).stripTrailing() + "\n")
            .collect(Collectors.joining());
  }
}
