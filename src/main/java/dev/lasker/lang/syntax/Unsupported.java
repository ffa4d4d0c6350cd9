package dev.lasker.lang.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What Singular has and this language has not, so that an error can say so by name. */
public final class Unsupported {
  private static final Map<String, String> TOPICS = new HashMap<>();

  static {
    topic("floating-point coefficients", "real complex Float");
    topic("local orderings", "noether mstd highcorner");
    topic("degree bounds", "degBound multBound");
    topic("sparse matrices, as a type of their own,", "smatrix");
    topic("lists that describe rings", "ringlist ring_list");
    topic("links", "link open close read write dump getdump status");
    topic("packages and user-defined types", "package newstruct importfrom cring");
    topic(
        "non-commutative rings",
        "nc_algebra ncalgebra twostd rightstd opposite oppose envelope bracket ncrelations Weyl makeWeyl"
            + " Exterior superCommutative freeAlgebra makeLetterplaceRing makeHeisenberg makeUsl makeUsl2 makeUgl makeUso3 makeQso3");
    library("homolog.lib", "canonMap cup cupproduct");
    library("normal.lib", "normal normalP genus");
    library("sing.lib", "milnor tjurina slocus");
    library("solve.lib", "laguerre_solve");
    library("linalg.lib", "inverse charpoly jordan");
    library("modstd.lib", "modStd");
    library("random.lib", "randomid randommat sparseid sparsepoly");
    library("finvar.lib", "invariant_ring");
    library("absfact.lib", "absFactorize");
    topic(
        "the commands that `help` does not list",
        "absValue bareiss binomial char char_series charstr coef coeffs content contract"
            + " dbprint denominator division extgcd facstd factorial fglm find finduni hilb homog jet"
            + " liftstd max min monomial nameof normalize npars numerator ord ordstr par"
            + " parstr prime printf qhweight random rank rvar slimgb sort"
            + " sortvec sprintf stdfglm stdhilb trace varstr voice wedge weight");
  }

  private Unsupported() {}

  private static void topic(String topic, String words) {
    Vocabulary.words(words).forEach(word -> TOPICS.put(word, topic));
  }

  private static void library(String name, String words) {
    topic("Singular's other libraries, here " + name + ",", words);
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
