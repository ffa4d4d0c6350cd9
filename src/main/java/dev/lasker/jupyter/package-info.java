/** The Jupyter kernel: what it answers to each request. Its rooms never import it. */
package dev.lasker.jupyter;
