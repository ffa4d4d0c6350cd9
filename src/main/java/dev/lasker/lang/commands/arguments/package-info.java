/** Ways to read arguments that several commands share. */
package dev.lasker.lang.commands.arguments;
