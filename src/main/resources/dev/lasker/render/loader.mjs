// Replaces the plain HTML of Lasker's formulas by KaTeX. It is installed beside katex.mjs.
import katex from "./katex.mjs";

const SLICE_MILLISECONDS = 12;

// Notebook 6 would hand KaTeX's hidden MathML to MathJax, and show each formula twice.
const output = document.getElementById("jupyter-config-data") ? "htmlAndMathml" : "html";

const styled = new Promise((resolve, reject) => {
  const href = new URL("katex.min.css", import.meta.url).href;
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  link.onload = resolve;
  link.onerror = reject;
  const style = document.createElement("style");
  style.textContent = `
    .lasker [data-tex] { position: relative; }
    .lasker .katex { font-size: 1em; }
    .lasker .katex-base { margin: 0.12em 0; }
    .lasker .katex-underline { background: rgba(255, 190, 0, 0.3); border-radius: 2px; }`;
  document.head.append(link, style);
});

function upgrade(span) {
  const typeset = document.createElement("span");
  try {
    katex.render(span.dataset.tex, typeset, { output, strict: false, maxExpand: Infinity });
  } catch {
    return; // The plain HTML stays, and is as readable.
  }
  if (output === "html") {
    span.setAttribute("role", "math");
    span.setAttribute("aria-label", span.textContent);
  }
  span.replaceChildren(...typeset.childNodes);
}

// Lets the keyboard reach a formula that is wider than its cell.
function focusWideBlocks(root) {
  for (const block of root.querySelectorAll("div[style*='overflow-x']")) {
    if (block.scrollWidth > block.clientWidth) block.tabIndex = 0;
  }
}

/** Typesets the formulas under the element, in slices so that the page stays alive. */
export async function typeset(element) {
  const root = element ?? document;
  try {
    await styled;
  } catch {
    return;
  }
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  for (const span of root.querySelectorAll(".lasker [data-tex]")) {
    if (!span.querySelector(".katex")) upgrade(span);
    if (performance.now() > sliceEnd) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
  focusWideBlocks(root);
}
