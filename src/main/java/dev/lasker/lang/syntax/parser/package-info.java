/** The grammar: from text to statements. */
package dev.lasker.lang.syntax.parser;
