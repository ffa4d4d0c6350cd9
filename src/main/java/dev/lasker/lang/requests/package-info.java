/** What a program can ask of a session without writing statements. */
package dev.lasker.lang.requests;
