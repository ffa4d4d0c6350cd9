package dev.lasker.lang.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.lang.Transcript;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Audience;
import dev.lasker.lang.eval.calls.Group;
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
  private static final Path SINGULAR_PAGE = Path.of("docs", "singular-commands.md");
  private static final String UPDATE = "mvn test -Dtest=ReferenceTest -Dupdate";
  private static final int MOST_LINES_SHOWN = 12;

  private static final String INTRODUCTION =
      """
      <!-- Generated from the declarations of the commands by: %s -->

      # Commands

      `help std` in a cell, or Shift-Tab on a name, shows the same text as this page.
      [The language](language.md) describes rings, values and statements, and
      [further commands](singular-commands.md) serve Singular's scripts.

      N and U are submodules of a free module M, I and J are ideals, and P is a prime ideal. An
      ideal is a module of rank 1. A polynomial or vector stands for what it generates, and a matrix
      for its columns. Unless its entry says otherwise, a command works over `ZZ`, `ZZ/n`, `QQ` and
      `GF(p)`, with parameters and in quotient rings.

      | Group | Commands |
      |---|---|
      """
          .formatted(UPDATE);

  private static final String SINGULAR_INTRODUCTION =
      """
      <!-- Generated from the declarations of the commands by: %s -->

      # Commands for Singular's scripts

      These are here so that scripts written for Singular run. They need no `LIB`. The other
      commands, and the letters used below, are in [commands.md](commands.md).

      | Group | Commands |
      |---|---|
      """
          .formatted(UPDATE);

  @Test
  void thePageIsCurrent() throws IOException {
    check(PAGE, INTRODUCTION, Audience.EVERYONE);
  }

  @Test
  void thePageForSingularsScriptsIsCurrent() throws IOException {
    check(SINGULAR_PAGE, SINGULAR_INTRODUCTION, Audience.SINGULAR_SCRIPTS);
  }

  private static void check(Path file, String introduction, Audience audience) throws IOException {
    String page =
        page(
            introduction,
            Commands.catalog().all().stream().filter(c -> c.audience() == audience).toList());
    if (Boolean.getBoolean("update")) {
      Files.writeString(file, page);
    }
    assertEquals(page, Files.readString(file).replace("\r\n", "\n"), "stale; run " + UPDATE);
  }

  private static String page(String introduction, List<Command> commands) {
    StringBuilder index = new StringBuilder(introduction);
    StringBuilder entries = new StringBuilder();
    for (Group group : Group.values()) {
      List<Command> members = commands.stream().filter(c -> c.group() == group).toList();
      if (members.isEmpty()) {
        continue;
      }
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
