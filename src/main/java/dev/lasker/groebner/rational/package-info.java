/** F4's matrices over Q: guessed from their images modulo primes, then proved. */
package dev.lasker.groebner.rational;
