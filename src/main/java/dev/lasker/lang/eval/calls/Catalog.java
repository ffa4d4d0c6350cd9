package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.calls.Command.Audience;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.foreign.ForeignNames;
import dev.lasker.lang.syntax.foreign.MissingNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All commands, by their names and aliases. Those of the library are read when first needed. */
public final class Catalog {
  /**
   * The commands of the first release, which a polynomial's name does not hide. This list never
   * grows: a later command gives way to users' names, so that their scripts keep their values.
   */
  private static final Set<String> ORIGINAL =
      Set.copyOf(
          Vocabulary.words(
              "ann Ann ass bigint cleardenom decomposition defined deg delete det diff dim"
                  + " eliminate equidimMax equidimZ ERROR execute explain extract factorize fetch"
                  + " freemodule gcd gen groebner height heightZ help ideal imap indepSet insert int"
                  + " interred intersect intersectZ intvec isPrimary isPrime jacob kbase latex lcm"
                  + " lead leadcoef leadexp leadmonom lift list listvar load map matrix maxideal"
                  + " minAss minAssChar minAssGTZ minAssZ minor modDec module modulo ncols NF nrows"
                  + " number nvars plot poly preimage primdec primdecGTZ primdecSY primdecZ"
                  + " primdecZM primefactors print prune pseudo_primdecZM pseudoPrimdec quotient"
                  + " radical radicalZ reduce rtimer sat sat_with_exp save separators simplify size"
                  + " std string subst system syz timer torsion transpose typeof unitmat var vdim"
                  + " vector verify who witness"));

  private final List<Command> builtIn;
  private final Map<String, Command> byName = new HashMap<>();
  private final Supplier<List<Command>> librarySource;
  private List<Command> library;

  public Catalog(List<Command> builtIn, Supplier<List<Command>> librarySource) {
    this.builtIn = builtIn;
    this.librarySource = librarySource;
    builtIn.forEach(this::add);
  }

  static boolean isOriginal(String name) {
    return ORIGINAL.contains(name);
  }

  private void add(Command command) {
    add(command.name(), command);
    command.aliases().forEach(alias -> add(alias, command));
  }

  private void add(String name, Command command) {
    if (byName.put(name, command) != null) {
      throw new IllegalStateException("two commands are called " + name);
    }
  }

  private List<Command> library() {
    if (library == null) {
      List<Command> procedures = librarySource.get();
      procedures.forEach(this::add);
      library = procedures;
    }
    return library;
  }

  /** Every command that users can call, in the order of the reference. */
  public List<Command> all() {
    return Stream.concat(builtIn.stream(), library().stream())
        .filter(command -> command.audience() != Audience.LIBRARY)
        .toList();
  }

  /** The command that users call by this name. */
  public Optional<Command> find(String name) {
    return Optional.ofNullable(find(name, false));
  }

  /** The command with this name, or null. The library also sees its own helpers. */
  Command find(String name, boolean fromLibrary) {
    if (!byName.containsKey(name)) {
      library();
    }
    Command command = byName.get(name);
    return command != null && (fromLibrary || command.audience() != Audience.LIBRARY)
        ? command
        : null;
  }

  /** A sentence that gives our spelling, if the word is another system's name for something. */
  public Optional<String> spellingOf(String word) {
    return ForeignNames.ours(word)
        .flatMap(
            ours ->
                Vocabulary.isName(ours)
                    ? find(ours)
                        .map(c -> "Lasker's command for this is `" + ours + "`: " + c.signature())
                    : Optional.of("Lasker writes this as " + ours))
        .or(() -> MissingNames.advice(word));
  }

  /** Each word that means something now, with "keyword", "function", "variable" or its type. */
  public SortedMap<String, String> words(Scopes scopes) {
    SortedMap<String, String> words = new TreeMap<>();
    for (Command command : all()) {
      words.put(command.name(), "function");
      command.aliases().forEach(alias -> words.put(alias, "function"));
    }
    Vocabulary.RESERVED.forEach(word -> words.put(word, "keyword"));
    List.of("GF", "integer", "in", "option").forEach(word -> words.put(word, "keyword"));
    scopes
        .currentRing()
        .ifPresent(
            ring -> ring.ring().cover().variables().forEach(name -> words.put(name, "variable")));
    for (String name : scopes.visibleNames()) {
      Optional.ofNullable(scopes.get(name))
          .ifPresent(binding -> words.put(name, binding.value().typeName()));
    }
    return words;
  }
}
