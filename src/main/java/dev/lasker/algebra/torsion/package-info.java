/** Z-torsion and contraction from Q to Z, with bases over Q and Z/n in place of bases over Z. */
package dev.lasker.algebra.torsion;
