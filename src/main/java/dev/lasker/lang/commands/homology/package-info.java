/** Commands for modules as values: building them, resolving them and measuring them. */
package dev.lasker.lang.commands.homology;
