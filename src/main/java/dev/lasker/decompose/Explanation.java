package dev.lasker.decompose;

import java.util.List;

/**
 * A whole run of {@link PaperAlgorithm}. For a module over Z/n, the steps and outcomes are those of
 * its preimage over Z.
 *
 * @param outcomes one for each prime that the steps found, smaller primes first
 */
public record Explanation(
    Step.Primdec steps, List<Step.Outcome> outcomes, Decomposition decomposition) {}
