/** Presented modules, resolutions, Betti tables and Hilbert series as a textbook writes them. */
package dev.lasker.render.views.homology;
