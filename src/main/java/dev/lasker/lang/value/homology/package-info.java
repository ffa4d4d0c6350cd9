/** Presented modules, resolutions, Betti tables and Hilbert functions as values. */
package dev.lasker.lang.value.homology;
