/** Finitely presented modules and their maps, free resolutions, Hom, Ext and Tor. */
package dev.lasker.homology;
