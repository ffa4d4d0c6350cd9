/** Finite fields, dense polynomials in one variable, and their factors over these and over Z. */
package dev.lasker.factor.univariate;
