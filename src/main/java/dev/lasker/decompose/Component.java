package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;

/** A row of a decomposition. It is embedded if its prime contains that of another row. */
public record Component(Submodule primary, Ideal prime, boolean embedded) {}
