/** Gröbner bases of modules over Z, Z/n and prime fields. Mutable arrays stay inside. */
package dev.lasker.groebner;
