/**
 * Irreducibility of polynomials in one variable, for {@code verify}. It repeats a little of what
 * {@code factor} and {@code linalg} do, on purpose: a second opinion must share no code with the
 * first.
 */
package dev.lasker.decompose.verify.patterns;
