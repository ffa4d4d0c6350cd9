package dev.lasker.geometry;

import dev.lasker.rings.BaseModule;

/**
 * One of a class of conjugate components over the algebraic closure. Both ideals lie in the ring
 * over the smallest field in which the prime is defined.
 *
 * @param conjugates the size of the class, which is the degree of that field over the input's
 */
public record AbsoluteComponent(
    BaseModule primary, BaseModule prime, int conjugates, boolean embedded) {}
