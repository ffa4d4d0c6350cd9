package dev.lasker.jupyter.process;

/** The operating systems on which Jupyter behaves differently. */
public enum Platform {
  WINDOWS,
  MAC,
  UNIX;

  public static Platform current() {
    String name = System.getProperty("os.name");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : UNIX;
  }
}
