/** Minimal primes and radicals of ideals over Z, Z/n, Q and F_p. */
package dev.lasker.primes;
