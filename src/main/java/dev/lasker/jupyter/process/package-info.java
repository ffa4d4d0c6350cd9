/** The kernel as a process: its threads, its memory, its parent and its operating system. */
package dev.lasker.jupyter.process;
