/** Cancellation, progress and the worker pool. */
package dev.lasker.control;
