/** What every part of the evaluator works with: names, the basering and the output. */
package dev.lasker.lang.eval.context;
