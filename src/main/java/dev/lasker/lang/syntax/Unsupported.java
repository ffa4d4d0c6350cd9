package dev.lasker.lang.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What Singular has and this language has not, so that an error can say so by name. */
public final class Unsupported {
  private static final Map<String, String> TOPICS = new HashMap<>();

  // Each paragraph of the file names a library, or the kernel, and then what is missing of it.
  static {
    topic("floating-point coefficients", "real complex Float");
    topic("local orderings", "noether highcorner");
    topic("degree bounds", "degBound multBound");
    topic("sparse matrices, as a type of their own,", "smatrix");
    topic("lists that describe rings", "ringlist ring_list");
    topic("links", "link open close read write dump getdump status");
    topic("packages and user-defined types", "package newstruct importfrom cring");
    topic(
        "non-commutative rings",
        "nc_algebra ncalgebra twostd rightstd opposite oppose envelope bracket ncrelations Weyl makeWeyl"
            + " Exterior superCommutative freeAlgebra makeLetterplaceRing makeHeisenberg makeUsl makeUsl2 makeUgl makeUso3 makeQso3");
    for (String paragraph :
        Resources.text(Unsupported.class, "singular-names.txt").split("\\R\\R", -1)) {
      List<String> words = Vocabulary.words(paragraph.strip().replaceAll("\\s+", " "));
      String topic =
          words.get(0).endsWith(".lib")
              ? "the procedures of " + words.get(0) + " that `help` does not list"
              : "the commands that `help` does not list";
      words.stream().skip(1).forEach(word -> TOPICS.putIfAbsent(word, topic));
    }
  }

  private Unsupported() {}

  private static void topic(String topic, String words) {
    Vocabulary.words(words).forEach(word -> TOPICS.put(word, topic));
  }

  /** The message for a word of Singular's that has no meaning here. */
  public static Optional<String> about(String word) {
    String advice =
        switch (word) {
          case "smatrix" -> ". Use a matrix or a module";
          default -> "";
        };
    return Optional.ofNullable(TOPICS.get(word))
        .map(topic -> "`" + word + "` is Singular's: " + sentence(topic) + advice);
  }

  /** Whether the word is a type of Singular's that this language lacks. */
  public static boolean isType(String word) {
    return Set.of(
            "link",
            "package",
            "cring",
            "smatrix",
            "pyobject",
            "reference",
            "shared",
            "cone",
            "fan",
            "polytope")
        .contains(word);
  }

  /** As in "local orderings are outside Lasker's language". */
  public static String sentence(String topic) {
    return topic + " are outside Lasker's language";
  }
}
