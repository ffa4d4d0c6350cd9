package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;

/** A module and the prime to which it is primary, or is claimed to be. */
public record PrimaryPair(Submodule primary, Ideal prime) {}
