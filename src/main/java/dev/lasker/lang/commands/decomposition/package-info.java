/** The commands for primary decomposition, its steps and its evidence. */
package dev.lasker.lang.commands.decomposition;
