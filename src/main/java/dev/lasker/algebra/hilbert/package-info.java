/** The numerators of Hilbert series, from leading monomials. */
package dev.lasker.algebra.hilbert;
