/** The points of a system of dimension zero, with digits that are proved by interval arithmetic. */
package dev.lasker.geometry.points;
