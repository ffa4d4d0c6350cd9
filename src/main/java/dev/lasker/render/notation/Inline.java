package dev.lasker.render.notation;

/** What can stand in a line of prose. */
public sealed interface Inline permits Formula, Prose, Words {}
