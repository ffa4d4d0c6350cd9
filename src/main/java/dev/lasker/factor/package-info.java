/** Polynomial gcd and factorisation over Z, Q and F_p; the only importer of Rings. */
package dev.lasker.factor;
