package dev.lasker.lang.commands;

import dev.lasker.lang.commands.algebra.FactorCommands;
import dev.lasker.lang.commands.algebra.KnownPrimeCommands;
import dev.lasker.lang.commands.algebra.LinearCommands;
import dev.lasker.lang.commands.algebra.MatrixCommands;
import dev.lasker.lang.commands.algebra.ModuleCommands;
import dev.lasker.lang.commands.algebra.NumberCommands;
import dev.lasker.lang.commands.algebra.PolynomialCommands;
import dev.lasker.lang.commands.algebra.PresentationCommands;
import dev.lasker.lang.commands.algebra.ProductCommands;
import dev.lasker.lang.commands.decomposition.DecompositionCommands;
import dev.lasker.lang.commands.decomposition.EvidenceCommands;
import dev.lasker.lang.commands.decomposition.GeometryCommands;
import dev.lasker.lang.commands.decomposition.PointCommands;
import dev.lasker.lang.commands.decomposition.StepCommands;
import dev.lasker.lang.commands.homology.ConstructionCommands;
import dev.lasker.lang.commands.homology.HomologLibrary;
import dev.lasker.lang.commands.homology.MeasureCommands;
import dev.lasker.lang.commands.homology.ResolutionCommands;
import dev.lasker.lang.commands.session.ScriptCommands;
import dev.lasker.lang.commands.session.SessionCommands;
import dev.lasker.lang.commands.session.ValueCommands;
import dev.lasker.lang.commands.singular.BasisCommands;
import dev.lasker.lang.commands.singular.LibraryDoors;
import dev.lasker.lang.commands.singular.RandomCommands;
import dev.lasker.lang.commands.singular.RingCommands;
import dev.lasker.lang.commands.singular.TermCommands;
import dev.lasker.lang.eval.calls.Catalog;
import dev.lasker.lang.eval.calls.Command;
import java.util.List;
import java.util.stream.Stream;

/** The one list of all commands. */
public final class Commands {
  /** Those written in Java, in the order of the reference. */
  private static final List<Command> BUILT_IN =
      Stream.of(
              DecompositionCommands.all(),
              StepCommands.all(),
              EvidenceCommands.all(),
              GeometryCommands.all(),
              PointCommands.all(),
              ModuleCommands.all(),
              PresentationCommands.all(),
              ConstructionCommands.all(),
              ResolutionCommands.all(),
              MeasureCommands.all(),
              HomologLibrary.all(),
              ProductCommands.all(),
              FactorCommands.all(),
              NumberCommands.all(),
              KnownPrimeCommands.all(),
              PolynomialCommands.all(),
              MatrixCommands.all(),
              LinearCommands.all(),
              ValueCommands.all(),
              SessionCommands.all(),
              ScriptCommands.all(),
              BasisCommands.all(),
              TermCommands.all(),
              RingCommands.all(),
              RandomCommands.all(),
              LibraryDoors.all())
          .flatMap(List::stream)
          .toList();

  private Commands() {}

  /** The commands for one session, those of the {@link Library} included. */
  public static Catalog catalog() {
    return new Catalog(BUILT_IN, Library::commands);
  }
}
