/** Changes of coordinates that show the primes of an ideal in a ring with fewer variables. */
package dev.lasker.primes.charts;
