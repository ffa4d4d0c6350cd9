/** The commands that are here so that Singular's scripts run, and the library's doors to Java. */
package dev.lasker.lang.commands.singular;
