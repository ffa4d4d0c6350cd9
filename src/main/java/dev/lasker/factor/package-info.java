/** Gcds, factors and resultants of polynomials over Z, Q, F_p and towers of fields on these. */
package dev.lasker.factor;
