/** Runs statements and evaluates expressions. Internal to the language. */
package dev.lasker.lang.eval;
