/** Statements and expressions, their places in the text, and mistakes. Internal to the language. */
package dev.lasker.lang.syntax;
