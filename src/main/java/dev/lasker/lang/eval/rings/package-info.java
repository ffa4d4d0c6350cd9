/** Makes rings from their declarations. */
package dev.lasker.lang.eval.rings;
