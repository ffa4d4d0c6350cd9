import katex from "katex";
import "katex/dist/katex.min.css";

const SLICE_MILLISECONDS = 12;
const LARGEST_EMS = 100;

/** Lasker writes none of these, and with them a notebook could make KaTeX run for ever. */
const DEFINITIONS = /\\(?:[gex]?def|(?:future)?let|(?:re)?newcommand|providecommand)(?![a-zA-Z])/;

/** Where KaTeX declines, the plain HTML stays, and is as readable. */
function replace(span: HTMLElement, tex: string): void {
  const formula = document.createElement("span");
  try {
    katex.render(tex, formula, {
      trust: false,
      strict: false,
      maxSize: LARGEST_EMS,
      maxExpand: 1000 + 10 * tex.length,
    });
  } catch {
    return;
  }
  span.replaceChildren(...formula.childNodes);
}

/** Typesets the spans of a result, in slices so that the page stays alive. */
export async function typeset(
  result: HTMLElement,
  spans: HTMLElement[],
  texOf: (span: HTMLElement) => string | undefined,
): Promise<void> {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  for (const span of spans) {
    const tex = texOf(span);
    if (tex && !DEFINITIONS.test(tex)) {
      replace(span, tex);
    }
    if (performance.now() > sliceEnd) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
  // Lets the keyboard reach a formula that is wider than its cell.
  for (const block of result.querySelectorAll<HTMLElement>("div[style*='overflow-x']")) {
    if (block.scrollWidth > block.clientWidth) {
      block.tabIndex = 0;
    }
  }
}
