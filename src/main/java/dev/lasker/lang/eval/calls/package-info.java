/** What a word means, and everything that can be called. */
package dev.lasker.lang.eval.calls;
