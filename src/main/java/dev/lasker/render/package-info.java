/** One small tree of mathematical notation and documents, written as text, LaTeX and HTML. */
package dev.lasker.render;
