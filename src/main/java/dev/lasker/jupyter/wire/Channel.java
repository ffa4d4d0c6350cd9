package dev.lasker.jupyter.wire;

import zmq.ZMQ;

/** The kernel's five sockets. */
public enum Channel {
  IOPUB("iopub_port", ZMQ.ZMQ_XPUB),
  SHELL("shell_port", ZMQ.ZMQ_ROUTER),
  CONTROL("control_port", ZMQ.ZMQ_ROUTER),
  STDIN("stdin_port", ZMQ.ZMQ_ROUTER),
  HEARTBEAT("hb_port", ZMQ.ZMQ_ROUTER);

  /** The field of a connection file that gives the port. */
  final String field;

  final int socketType;

  Channel(String field, int socketType) {
    this.field = field;
    this.socketType = socketType;
  }
}
