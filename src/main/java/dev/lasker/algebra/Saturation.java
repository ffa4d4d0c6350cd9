package dev.lasker.algebra;

/** N : I^∞, with the least index k for which it equals N : I^k. */
public record Saturation(Submodule module, int index) {}
