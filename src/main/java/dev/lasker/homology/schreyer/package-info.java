/** Free resolutions by Schreyer's theorem, and the cancelling of units that makes them small. */
package dev.lasker.homology.schreyer;
