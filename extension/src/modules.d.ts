declare module "*.css";

/** The language's words, which the build takes from the jar. */
declare module "lasker-words" {
  const kinds: Record<string, "command" | "keyword" | "type" | "constant">;
  export default kinds;
}
