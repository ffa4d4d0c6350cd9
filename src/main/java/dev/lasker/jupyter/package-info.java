/** The Jupyter kernel and its installer. The only package that speaks the wire protocol. */
package dev.lasker.jupyter;
