/** Vectors, ideals, modules, matrices and ring maps as values. */
package dev.lasker.lang.value.algebra;
