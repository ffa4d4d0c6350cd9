package dev.lasker.render.views;

import static dev.lasker.render.notation.Notation.row;
import static dev.lasker.render.views.Letters.equal;

import dev.lasker.decompose.Finding;
import dev.lasker.decompose.PrimeEvidence;
import dev.lasker.decompose.Verification;
import dev.lasker.poly.Poly;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A verification as a checklist, with a witness for each prime or a proof of each fault. */
public final class VerificationView {
  private static final Words PASSED = Words.verdict(true, "✓");
  private static final Words FAILED = Words.verdict(false, "✗");

  private final BaseRing ring;
  private final Verification verification;
  private final Letters letters;
  private final Formula module;
  private final Formula ambient;
  private final Formula vector;

  private VerificationView(BaseRing ring, Verification verification) {
    this.ring = ring;
    this.verification = verification;
    this.letters = new Letters(ring.cover());
    this.module = letters.of("N");
    this.ambient = letters.of("M");
    this.vector = letters.of("v");
  }

  /** The view of a verification in the ring's cover. */
  public static Document of(BaseRing ring, Verification verification) {
    VerificationView view = new VerificationView(ring, verification);
    List<Document> blocks =
        new ArrayList<>(
            List.of(view.verdict(), view.intersection(), view.primariness(), view.minimality()));
    if (!verification.pairs().isEmpty()) {
      blocks.add(view.table());
      blocks.addAll(PrimeEvidenceView.key(verification.evidence().values()));
    }
    return new Document.Stack(blocks);
  }

  private Document verdict() {
    Prose claim =
        Prose.of(
            isComplete()
                ? "a minimal primary decomposition of {} in {}"
                : "a part of a minimal primary decomposition of {} in {}",
            module,
            equal(ambient, Structures.freeModule(ring, verification.module().rank())));
    if (verification.passed() && !isComplete()) {
      return Document.paragraph(
          "{} This is {}. The rest, {} with {}, is not decomposed.",
          Words.verdict(true, "Verified as far as it goes."),
          claim,
          DecompositionTable.remainder(letters),
          equal(letters.of("n"), Notation.integer(verification.unsplit())));
    }
    if (verification.passed()) {
      return Document.paragraph("{} This is {}.", Words.verdict(true, "Verified."), claim);
    }
    return verification.findings().stream()
            .allMatch(f -> f.holds() || f instanceof Finding.Unproved)
        ? Document.paragraph("{} This may not be {}.", Words.verdict(false, "Not proved."), claim)
        : Document.paragraph("{} This is not {}.", Words.verdict(false, "Rejected."), claim);
  }

  private boolean isComplete() {
    return verification.unsplit().equals(BigInteger.ONE);
  }

  private Document intersection() {
    int count = verification.pairs().size();
    Formula components =
        count == 0
            ? ambient
            : Letters.intersection(
                count <= 4
                    ? Lazy.list(count, this::component)
                    : List.of(component(0), Symbols.CENTRED_DOTS, component(count - 1)));
    Formula all =
        isComplete()
            ? components
            : Letters.intersection(
                List.of(components, Notation.brackets(DecompositionTable.remainder(letters))));
    return condition(1, "Intersection.", Prose.of("{}.", equal(all, module)));
  }

  private Document primariness() {
    Formula index = letters.of("i");
    return condition(
        2,
        "Primary components.",
        Prose.of(
            "Each {} is prime, and is the only associated prime of {}.",
            letters.of("P", index),
            row(ambient, Symbols.SLASH, letters.of("Q", index))));
  }

  private Document minimality() {
    if (!verification.passed() && faults(3).isEmpty()) {
      return Document.paragraph(
          "– {} The primes are distinct. Whether each component is needed was not examined.",
          Words.strong("Minimality."));
    }
    Formula index = letters.of("i");
    return condition(
        3,
        "Minimality.",
        Prose.of(
            "The primes are distinct, and no component can be left out: each has a witness {} with"
                + " {}.",
            vector,
            equal(row(module, Symbols.COLON, vector), letters.of("P", index))));
  }

  private Document condition(int number, String title, Prose whenHolding) {
    List<Finding> faults = faults(number);
    if (faults.isEmpty()) {
      return Document.paragraph("{} {} {}", PASSED, Words.strong(title), whenHolding);
    }
    return new Document.Stack(
        Lazy.map(
            faults,
            fault -> Document.paragraph("{} {} {}", FAILED, Words.strong(title), proof(fault))));
  }

  private List<Finding> faults(int condition) {
    return verification.findings().stream()
        .filter(finding -> finding.condition() == condition && !finding.holds())
        .toList();
  }

  private Prose proof(Finding fault) {
    if (fault instanceof Finding.NotContained missing) {
      return Prose.of(
          "{} lies in {} but not in {}.",
          element(missing.vector()),
          module,
          component(missing.pair()));
    } else if (fault instanceof Finding.IntersectionTooLarge excess) {
      return Prose.of(
          "{} lies in every component but not in {}.", element(excess.vector()), module);
    } else if (fault instanceof Finding.UnitIdeal unit) {
      return Prose.of("{} is not prime: it is the whole ring.", prime(unit.pair()));
    } else if (fault instanceof Finding.NotPrime product) {
      return Prose.of(
          "{} is not prime: it contains the product of {} and {}, but neither factor.",
          prime(product.pair()),
          polynomial(product.first()),
          polynomial(product.second()));
    } else if (fault instanceof Finding.Unproved unproved) {
      return Prose.of(
          "{} is probably not prime: no section shows that it is, although the factoriser does not"
              + " split it. This points to a fault in Lasker; please report the input.",
          prime(unproved.pair()));
    } else if (fault instanceof Finding.WholeModule whole) {
      return Prose.of("{} is not primary: it is all of {}.", component(whole.pair()), ambient);
    } else if (fault instanceof Finding.NotPrimary proof) {
      return notPrimary(proof);
    } else if (fault instanceof Finding.OtherPrime other) {
      return Prose.of(
          "{} is primary, but its prime is {} and not {}.",
          component(other.pair()),
          Structures.module(ring, other.prime()),
          prime(other.pair()));
    } else if (fault instanceof Finding.Repeated repeated) {
      return Prose.of(
          "The primes are not distinct: {}.",
          equal(prime(repeated.earlier()), prime(repeated.pair())));
    }
    return Prose.of(
        "{} is redundant: the other components already intersect to {}.",
        component(((Finding.Redundant) fault).pair()),
        module);
  }

  private Prose notPrimary(Finding.NotPrimary proof) {
    Formula factor = letters.of("a");
    Formula component = component(proof.pair());
    return Prose.of(
        "{} is not primary. Take {} and {}. Then {} and {}, yet no power of {} takes {} into {}.",
        component,
        equal(factor, polynomial(proof.element())),
        equal(vector, element(proof.vector())),
        row(factor, Symbols.TIMES, vector, Symbols.IN, component),
        row(vector, Symbols.NOT_IN, component),
        factor,
        ambient,
        component);
  }

  private Document table() {
    Formula index = letters.of("i");
    List<Inline> header =
        new ArrayList<>(
            List.of(
                index,
                letters.of("P", index),
                Prose.of("{} prime", letters.of("P", index)),
                Prose.of("{} primary to it", letters.of("Q", index))));
    boolean witnessed =
        verification.findings().stream().anyMatch(Finding.Associated.class::isInstance);
    if (witnessed) {
      header.add(Prose.of("Witness {}", vector));
    }
    return new Document.Table(
        Words.of(""),
        header,
        Lazy.list(verification.pairs().size(), pair -> tableRow(pair).subList(0, header.size())));
  }

  private List<Inline> tableRow(int pair) {
    return List.of(
        Words.of(Integer.toString(pair + 1)),
        Structures.module(ring, verification.pairs().get(pair).prime()),
        primality(pair),
        isUnproved(pair) ? Words.of("not examined") : answer(new Finding.Primary(pair)),
        witness(pair).<Inline>map(this::element).orElse(Words.of("none")));
  }

  private Prose primality(int pair) {
    PrimeEvidence evidence = verification.evidence().get(pair);
    if (evidence != null) {
      return Prose.of("{} {}", PASSED, PrimeEvidenceView.summary(evidence));
    }
    return isUnproved(pair) ? Prose.of("{} not proved", FAILED) : answer(new Finding.Prime(pair));
  }

  private boolean isUnproved(int pair) {
    return verification.findings().contains(new Finding.Unproved(pair));
  }

  private Prose answer(Finding wanted) {
    return verification.findings().contains(wanted)
        ? Prose.of("{} yes", PASSED)
        : Prose.of("{} no", FAILED);
  }

  private Optional<Poly> witness(int pair) {
    for (Finding finding : verification.findings()) {
      if (finding instanceof Finding.Associated associated && associated.pair() == pair) {
        return Optional.of(associated.witness());
      }
    }
    return Optional.empty();
  }

  private Formula component(int pair) {
    return letters.of("Q", pair + 1);
  }

  private Formula prime(int pair) {
    return letters.of("P", pair + 1);
  }

  private Formula polynomial(Poly polynomial) {
    return Structures.polynomial(ring.element(polynomial));
  }

  private Formula element(Poly element) {
    return Structures.element(ring.element(element), verification.module().rank());
  }
}
