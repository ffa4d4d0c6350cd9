package dev.lasker.lang.commands;

import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Audience;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.eval.calls.Procedure;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.parser.Parser;
import dev.lasker.lang.value.ProcValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The commands that are written in the cell language.
 *
 * <p>A procedure's help string holds its signature on the first line and then its help, and an
 * {@code example} section follows it. One without a help string serves the others alone. They run
 * in a scope of their own, where no name of a session is seen.
 */
final class Library {
  /** A file beside this class, and where its procedures are listed. */
  private record Shelf(String file, Group group, Audience audience) {}

  private static final List<Shelf> SHELVES =
      List.of(new Shelf("lists.lasker", Group.VALUES, Audience.EVERYONE));

  private Library() {}

  static List<Command> commands() {
    return SHELVES.stream().flatMap(Library::commands).toList();
  }

  private static Stream<Command> commands(Shelf shelf) {
    return Parser.parse(new Source(text(shelf.file()))).stream()
        .map(statement -> command((Stmt.Declare) statement, shelf));
  }

  private static Command command(Stmt.Declare declaration, Shelf shelf) {
    Expr.Proc definition = (Expr.Proc) declaration.values().get(0);
    Procedure procedure = new Procedure(new ProcValue(definition, true));
    List<String> help = definition.help().strip().lines().map(String::strip).toList();
    return Command.in(shelf.group(), ((Expr.Word) declaration.names().get(0)).text())
        .signature(help.isEmpty() ? procedure.signature() : help.get(0))
        .help(help.stream().skip(1).collect(Collectors.joining(" ")))
        .example(definition.example())
        .arguments(procedure.fewestArguments(), procedure.mostArguments())
        .audience(help.isEmpty() ? Audience.LIBRARY : shelf.audience())
        .does(call -> Call.single(procedure.apply(call)));
  }

  private static String text(String file) {
    try (InputStream stream = Library.class.getResourceAsStream(file)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new IllegalStateException("the library file " + file + " cannot be read", failure);
    }
  }
}
