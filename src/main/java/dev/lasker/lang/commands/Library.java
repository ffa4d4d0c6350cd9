package dev.lasker.lang.commands;

import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Audience;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.eval.calls.Procedure;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Resources;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Parser;
import dev.lasker.lang.value.ProcValue;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The commands that are written in the cell language.
 *
 * <p>A procedure's help string holds its signature on the first line and then its help, and an
 * {@code example} section follows it. A line "Also called: a b" gives further names. One without a
 * help string serves the others alone. They run in a scope of their own, where no name of a session
 * is seen.
 */
final class Library {
  /** A file beside this class, and where its procedures are listed. */
  private record Shelf(String file, Group group, Audience audience) {}

  private static final List<Shelf> SHELVES =
      List.of(
          new Shelf("lists.lasker", Group.VALUES, Audience.EVERYONE),
          new Shelf("ideals.lasker", Group.DECOMPOSITION, Audience.SINGULAR_SCRIPTS),
          new Shelf("modules.lasker", Group.DECOMPOSITION, Audience.SINGULAR_SCRIPTS),
          new Shelf("varieties.lasker", Group.GEOMETRY, Audience.SINGULAR_SCRIPTS),
          new Shelf("subalgebras.lasker", Group.GEOMETRY, Audience.SINGULAR_SCRIPTS),
          new Shelf("bases.lasker", Group.MODULES, Audience.SINGULAR_SCRIPTS),
          new Shelf("polynomials.lasker", Group.POLYNOMIALS, Audience.SINGULAR_SCRIPTS),
          new Shelf("matrices.lasker", Group.POLYNOMIALS, Audience.SINGULAR_SCRIPTS),
          new Shelf("general.lasker", Group.VALUES, Audience.SINGULAR_SCRIPTS));

  private static final String ALIASES = "Also called: ";

  private Library() {}

  static List<Command> commands() {
    return SHELVES.stream().flatMap(Library::commands).toList();
  }

  private static Stream<Command> commands(Shelf shelf) {
    return Parser.parse(new Source(Resources.text(Library.class, shelf.file()))).stream()
        .map(statement -> command((Stmt.Declare) statement, shelf));
  }

  private static Command command(Stmt.Declare declaration, Shelf shelf) {
    Expr.Proc definition = (Expr.Proc) declaration.values().get(0);
    Procedure procedure = new Procedure(new ProcValue(definition, true));
    List<String> help = definition.help().strip().lines().map(String::strip).toList();
    String[] aliases =
        help.stream()
            .filter(line -> line.startsWith(ALIASES))
            .flatMap(line -> Vocabulary.words(line.substring(ALIASES.length())).stream())
            .toArray(String[]::new);
    return Command.in(shelf.group(), ((Expr.Word) declaration.names().get(0)).text(), aliases)
        .signature(help.isEmpty() ? procedure.signature() : help.get(0))
        .help(
            help.stream()
                .skip(1)
                .filter(line -> !line.startsWith(ALIASES))
                .collect(Collectors.joining(" ")))
        .example(definition.example())
        .arguments(procedure.fewestArguments(), procedure.mostArguments())
        .audience(help.isEmpty() ? Audience.LIBRARY : shelf.audience())
        .does(call -> Call.single(procedure.apply(call)));
  }
}
