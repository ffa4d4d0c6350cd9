/** Factors and common divisors over the coefficients of any {@link dev.lasker.rings.BaseRing}. */
package dev.lasker.rings.divisors;
