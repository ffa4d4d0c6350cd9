package dev.lasker.jupyter;

/** The operating systems on which Jupyter behaves differently. */
enum Platform {
  WINDOWS,
  MAC,
  UNIX;

  static Platform current() {
    String name = System.getProperty("os.name");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : UNIX;
  }
}
