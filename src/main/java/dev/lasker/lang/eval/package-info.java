/** The evaluator, with its scopes, operators and session commands. Internal to the language. */
package dev.lasker.lang.eval;
