/** Buchberger's algorithm and division with remainder, for all coefficient domains. */
package dev.lasker.groebner.buchberger;
