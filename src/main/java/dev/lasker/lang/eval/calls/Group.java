package dev.lasker.lang.eval.calls;

/** The headings under which commands are listed. */
public enum Group {
  DECOMPOSITION("Decomposition"),
  STEPS("The paper's steps"),
  EVIDENCE("Evidence and teaching"),
  GEOMETRY("Geometry"),
  MODULES("Modules"),
  HOMOLOGY("Modules as values"),
  POLYNOMIALS("Polynomials and matrices"),
  VALUES("Making and moving values"),
  SESSION("Session");

  private final String title;

  Group(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
