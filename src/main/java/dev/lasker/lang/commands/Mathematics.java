package dev.lasker.lang.commands;

import java.util.List;
import java.util.stream.Stream;

/** The mathematical commands. */
public final class Mathematics {
  private Mathematics() {}

  /** The declarations, in the order of the reference. */
  public static List<Command> commands() {
    return Stream.of(
            DecompositionCommands.all(),
            StepCommands.all(),
            EvidenceCommands.all(),
            ModuleCommands.all(),
            PresentationCommands.all(),
            FactorCommands.all(),
            PolynomialCommands.all(),
            MatrixCommands.all())
        .flatMap(List::stream)
        .toList();
  }
}
