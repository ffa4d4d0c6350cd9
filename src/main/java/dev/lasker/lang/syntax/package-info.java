/** The grammar: from text to statements. Internal to the language. */
package dev.lasker.lang.syntax;
