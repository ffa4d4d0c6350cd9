/** Faugère's F4, and the reduction of its matrices modulo a prime. */
package dev.lasker.groebner.f4;
