/** What the operators and square brackets do with values. */
package dev.lasker.lang.eval.operators;
