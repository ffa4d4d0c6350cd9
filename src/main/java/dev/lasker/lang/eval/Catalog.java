package dev.lasker.lang.eval;

import dev.lasker.lang.commands.Command;
import dev.lasker.lang.commands.Mathematics;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All commands, by their names and aliases. */
public final class Catalog {
  private final List<Command> commands;
  private final Map<String, Command> byName = new HashMap<>();

  Catalog(Interpreter session) {
    commands =
        Stream.of(
                Mathematics.commands(),
                new ValueCommands(session).commands(),
                new SessionCommands(session).commands())
            .flatMap(List::stream)
            .toList();
    for (Command command : commands) {
      add(command.name(), command);
      command.aliases().forEach(alias -> add(alias, command));
    }
  }

  private void add(String name, Command command) {
    if (byName.put(name, command) != null) {
      throw new IllegalStateException("two commands are called " + name);
    }
  }

  /** Every declaration, in the order of the reference. */
  public static List<Command> commands() {
    return new Interpreter().catalog.all();
  }

  List<Command> all() {
    return commands;
  }

  Optional<Command> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Set<String> names() {
    return Collections.unmodifiableSet(byName.keySet());
  }
}
