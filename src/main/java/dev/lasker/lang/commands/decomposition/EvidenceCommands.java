package dev.lasker.lang.commands.decomposition;

import static dev.lasker.lang.eval.calls.Group.EVIDENCE;

import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Invariants;
import dev.lasker.decompose.PaperAlgorithm;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Verification;
import dev.lasker.decompose.Witness;
import dev.lasker.groebner.BuchbergerTrace;
import dev.lasker.lang.commands.arguments.Subjects;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.results.ReportValue;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.pictures.PrimesPlot;
import dev.lasker.render.views.BuchbergerView;
import dev.lasker.render.views.ExplanationView;
import dev.lasker.render.views.VerificationView;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks of a decomposition, and views of how it comes about. */
public final class EvidenceCommands {
  private static final String COMPONENTS = "list(Q1, Q2, …)";
  private static final String PAIRS = "list(list(Q1, P1), list(Q2, P2), …)";

  private EvidenceCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(EVIDENCE, "verify")
            .signature("verify(D), verify(N, " + COMPONENTS + "), verify(N, " + PAIRS + ")")
            .help(
                """
                Checks from the definitions that pairs are a minimal primary decomposition. It \
                shows a checklist with a proof and a witness for each prime, or with the reason \
                for a failure, and it counts as true or false. The pairs are a result of `primdec`, \
                or are given with the module that they should decompose. For a component that \
                comes alone it finds the prime.""")
            .example(
                """
                R = ZZ[x]
                N = <2x, x^2>
                verify(primdec(N))
                verify(N, list(<x>, <2, x^2>))
                verify(N, list(list(N, <x>)))""")
            .arguments(1, 2)
            .does(EvidenceCommands::verify),
        Command.in(EVIDENCE, "witness")
            .signature("witness(N, P)")
            .help(
                """
                A vector v with N : v = P, which proves that the prime P is associated to M/N. For \
                an ideal it is a polynomial. If there is none, the result says so.""")
            .example("R = ZZ[x]\nN = <2x, x^2>\nwitness(N, <2, x>)\nwitness(N, <3, x>)")
            .arguments(2, 2)
            .does(EvidenceCommands::witness),
        Command.in(EVIDENCE, "explain")
            .signature("explain(N), explain(N, \"std\")")
            .help(
                """
                Shows the paper's algorithm at work on N, step by step. With `"std"` it shows \
                Buchberger's algorithm instead, and cuts a long run short.""")
            .example("R = ZZ[x]\nexplain(<2x, x^2>)\nexplain(<2x + 1, 3x>, \"std\")")
            .arguments(1, 2)
            .does(EvidenceCommands::explain),
        Command.in(EVIDENCE, "plot")
            .signature("plot(D), plot(N)")
            .help(
                """
                Draws the associated primes over Spec Z. There is a column for each \
                characteristic, a row for each height and an edge for each inclusion.""")
            .example("R = ZZ[x]\nplot(primdec(<6x, x^2>))")
            .does(EvidenceCommands::plot));
  }

  private static Value verify(Call call) {
    if (call.value(0).type() == Type.LIST) {
      throw call.mistake(0, "a plain list needs the module that it decomposes: verify(N, list)");
    }
    BaseRing ring = Subjects.module(call).ring();
    Verification verification =
        call.count() == 1
            ? Verification.of(Subjects.perhapsPartial(call))
            : Verification.of(Subjects.module(call).lifted(), pairs(call));
    return ReportValue.withVerdict(
        "verification",
        new Display(VerificationView.of(ring, verification)),
        verification.passed());
  }

  private static List<PrimaryPair> pairs(Call call) {
    int rank = Subjects.module(call).rank();
    List<PrimaryPair> pairs = new ArrayList<>();
    for (Value item : call.list(1)) {
      String which = "item " + (pairs.size() + 1);
      boolean paired = item instanceof ListValue;
      List<Value> parts = item instanceof ListValue pair ? pair.items() : List.of(item);
      if (paired && parts.size() != 2) {
        throw call.mistake(1, which + " is not a pair; verify needs " + PAIRS);
      }
      String wanted =
          (paired ? " must start with " : " must be ")
              + (rank == 1 ? "an ideal" : "a module of rank " + rank);
      Submodule component =
          Coercions.module(parts.get(0), call::ring)
              .filter(module -> module.generators().stream().allMatch(g -> g.rank() <= rank))
              .orElseThrow(() -> call.mistake(1, which + wanted))
              .withRank(rank)
              .lifted();
      if (paired) {
        BaseModule prime =
            Coercions.ideal(parts.get(1), call::ring)
                .orElseThrow(() -> call.mistake(1, which + " must end with an ideal, its prime"));
        pairs.add(new PrimaryPair(component, prime.lifted().asIdeal()));
      } else {
        pairs.add(Verification.withPrime(component));
      }
    }
    return pairs;
  }

  private static Value witness(Call call) {
    BaseModule module = Subjects.module(call);
    BaseModule prime = call.ideal(1);
    Optional<Element> witness =
        Witness.of(module.lifted(), prime.lifted().asIdeal()).map(module.ring()::element);
    if (witness.isPresent()) {
      return Subjects.isIdeal(call)
          ? new PolyValue(witness.get())
          : new VectorValue(witness.get(), module.rank());
    }
    String sentence =
        Invariants.isPrime(prime.lifted())
            ? "The prime {} is not associated, so it has no witness."
            : "The ideal {} is not prime, so it is not associated.";
    return ReportValue.of(
        "report", new Display(Document.paragraph(sentence, Structures.module(prime))));
  }

  private static Value explain(Call call) {
    BaseModule module = Subjects.module(call);
    BaseRing ring = module.ring();
    String topic = call.count() > 1 ? call.string(1) : "paper";
    Document view =
        switch (topic) {
          case "paper", "primdec" ->
              ExplanationView.of(ring, PaperAlgorithm.explain(module.lifted()));
          case "std" ->
              BuchbergerView.of(
                  ring,
                  BuchbergerTrace.of(ring.cover(), module.covering().generators()),
                  module.rank());
          default -> throw call.mistake(1, "explain shows \"std\", or else the paper's algorithm");
        };
    return ReportValue.of("explanation", new Display(view));
  }

  private static Value plot(Call call) {
    return ReportValue.of(
        "plot",
        new Display(PrimesPlot.of(Subjects.module(call).ring(), Subjects.decomposition(call))));
  }
}
