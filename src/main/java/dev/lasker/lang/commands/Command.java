package dev.lasker.lang.commands;

import dev.lasker.lang.value.Value;
import java.util.List;
import java.util.function.Function;

/**
 * The one declaration of a command, from which calls, help, completion and the reference all come.
 *
 * @param signature the ways to call it, such as {@code std(N)}
 * @param help plain sentences, of which the first can stand alone
 * @param example a script that runs in a new session
 * @param readsInFirstRing whether the first argument is a ring in which the others are read, as in
 *     {@code imap(R, I)}
 */
public record Command(
    Group group,
    String name,
    List<String> aliases,
    String signature,
    String help,
    String example,
    int fewestArguments,
    int mostArguments,
    boolean readsInFirstRing,
    Function<Call, Value> body) {
  /** As the largest number of arguments: any number. */
  public static final int MANY = Integer.MAX_VALUE;

  /** Starts a declaration. Unless it says otherwise, the command takes one argument. */
  public static Builder in(Group group, String name, String... aliases) {
    return new Builder(group, name, List.of(aliases));
  }

  /** A declaration in the making. */
  public static final class Builder {
    private final Group group;
    private final String name;
    private final List<String> aliases;
    private String signature = "";
    private String help = "";
    private String example = "";
    private int fewest = 1;
    private int most = 1;
    private boolean readsInFirstRing;

    private Builder(Group group, String name, List<String> aliases) {
      this.group = group;
      this.name = name;
      this.aliases = aliases;
    }

    public Builder signature(String signature) {
      this.signature = signature;
      return this;
    }

    public Builder help(String help) {
      this.help = help;
      return this;
    }

    public Builder example(String example) {
      this.example = example.strip();
      return this;
    }

    public Builder arguments(int fewest, int most) {
      this.fewest = fewest;
      this.most = most;
      return this;
    }

    public Builder readsInFirstRing() {
      this.readsInFirstRing = true;
      return this;
    }

    public Command does(Function<Call, Value> body) {
      return new Command(
          group, name, aliases, signature, help, example, fewest, most, readsInFirstRing, body);
    }
  }
}
