/** Exact linear algebra: echelon forms modulo primes, lifting to Q, and forms over Z. */
package dev.lasker.linalg;
