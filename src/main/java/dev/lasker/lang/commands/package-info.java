/** The commands of the language, each declared once with its help and a runnable example. */
package dev.lasker.lang.commands;
