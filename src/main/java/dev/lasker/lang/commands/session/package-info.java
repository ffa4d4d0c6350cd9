/** The commands that make values and act on the session, with help and files. */
package dev.lasker.lang.commands.session;
