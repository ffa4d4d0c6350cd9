/**
 * The command line: {@code run}, {@code repl}, {@code install}, {@code uninstall} and {@code
 * kernel}.
 */
package dev.lasker.cli;
