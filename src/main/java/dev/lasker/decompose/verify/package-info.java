/**
 * The check of a claimed decomposition, which starts at {@link
 * dev.lasker.decompose.verify.Verifier}. Its proofs factor nothing; docs/verify.md states them.
 */
package dev.lasker.decompose.verify;
