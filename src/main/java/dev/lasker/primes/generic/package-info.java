/** Ideals of positive dimension with no special shape: linear sections and generic fibres. */
package dev.lasker.primes.generic;
