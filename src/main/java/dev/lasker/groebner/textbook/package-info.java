/** Buchberger's algorithm as it is taught, with every step recorded. */
package dev.lasker.groebner.textbook;
