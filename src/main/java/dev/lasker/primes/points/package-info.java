/** The maximal ideals above an ideal of dimension zero. */
package dev.lasker.primes.points;
