/** The layered algorithm, which plain {@code primdec} runs; see {@code docs/methods.md}. */
package dev.lasker.decompose.layered;
