/** Immutable rings, orderings, monomials, polynomials and vectors. */
package dev.lasker.poly;
