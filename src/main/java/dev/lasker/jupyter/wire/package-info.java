/** Jupyter's wire protocol: signed messages on five ZeroMQ sockets. */
package dev.lasker.jupyter.wire;
