/** Submodules and ideals with their operations: sums, intersections, quotients, saturations. */
package dev.lasker.algebra;
