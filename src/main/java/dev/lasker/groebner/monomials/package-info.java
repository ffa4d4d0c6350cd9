/** What both engines stand on: a problem, its packed monomials, and its pairs. */
package dev.lasker.groebner.monomials;
