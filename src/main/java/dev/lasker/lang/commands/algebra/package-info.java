/** The commands for polynomials, matrices, ideals and modules. */
package dev.lasker.lang.commands.algebra;
