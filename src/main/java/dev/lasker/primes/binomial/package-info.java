/** The minimal primes of ideals whose generators have at most two terms. */
package dev.lasker.primes.binomial;
