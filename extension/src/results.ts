import { Clipboard } from "@jupyterlab/apputils";
import type { IRenderMime } from "@jupyterlab/rendermime";
import { button } from "./button";
import { foldLongCells, makeSortable } from "./tables";

const HTML = "text/html";
const LASKERS_HTML = '<div class="lasker ';
const FORMULA = "lasker-formula-";
const COPIED_MILLISECONDS = 1500;

/**
 * JupyterLab's own renderer of HTML, which also improves Lasker's results.
 *
 * It still does the sanitising of untrusted notebooks. Only the formulas' TeX goes round it, as
 * text, to KaTeX.
 */
export function withLaskerResults(
  html: IRenderMime.IRendererFactory,
): IRenderMime.IRendererFactory {
  return {
    safe: html.safe,
    mimeTypes: [HTML],
    createRenderer(options) {
      const renderer = html.createRenderer(options);
      const render = renderer.renderModel.bind(renderer);
      renderer.renderModel = async (model) => {
        const source = text(model.data[HTML]);
        if (!source.startsWith(LASKERS_HTML)) {
          return render(model);
        }
        const { markup, formulas } = separate(source);
        await render({
          trusted: model.trusted,
          data: { [HTML]: markup },
          metadata: model.metadata,
          setData: (data) => model.setData(data),
        });
        await improve(renderer.node, formulas, model);
      };
      return renderer;
    },
  };
}

function text(value: unknown): string {
  return Array.isArray(value) ? value.join("") : typeof value === "string" ? value : "";
}

/** Takes out the scripts and the TeX. A class, which sanitising keeps, marks each formula. */
function separate(source: string): { markup: string; formulas: string[] } {
  // A template's content is inert: nothing in it runs or loads.
  const template = document.createElement("template");
  template.innerHTML = source;
  for (const script of template.content.querySelectorAll("script")) {
    script.remove();
  }
  const formulas = [...template.content.querySelectorAll("[data-tex]")].map((span, index) => {
    const tex = span.getAttribute("data-tex") ?? "";
    span.removeAttribute("data-tex");
    span.className = FORMULA + index;
    return tex;
  });
  return { markup: template.innerHTML, formulas };
}

async function improve(node: HTMLElement, formulas: string[], model: IRenderMime.IMimeModel) {
  const result = node.querySelector<HTMLElement>(".lasker");
  if (!result) {
    return;
  }
  result.classList.add("lasker-result");
  // Tables are read before typesetting, while their text is plain.
  for (const table of result.querySelectorAll("table")) {
    makeSortable(table);
    foldLongCells(table);
  }
  result.prepend(copyButtons(model));
  const spans = [...result.querySelectorAll<HTMLElement>(`[class^="${FORMULA}"]`)];
  if (spans.length > 0) {
    const { typeset } = await import("./typeset");
    // Not awaited, so that the next output need not wait for this one.
    void typeset(result, spans, (span) => formulas[Number(span.className.slice(FORMULA.length))]);
  }
}

/** A lone formula is copied bare, to be pasted into the user's own mathematics. */
function withoutDelimiters(latex: string): string {
  const lone = /^\$\\displaystyle (.*)\$$/s.exec(latex) ?? /^\\\[(.*)\\\]$/s.exec(latex);
  return lone?.[1] && !lone[1].includes("\\]") ? lone[1] : latex;
}

function copyButtons(model: IRenderMime.IMimeModel): HTMLElement {
  const latex = withoutDelimiters(text(model.data["text/latex"]));
  const input = text((model.metadata.lasker as { input?: unknown } | undefined)?.input);
  const bar = document.createElement("div");
  bar.className = "lasker-copy";
  for (const [label, content] of Object.entries({ "Copy LaTeX": latex, "Copy input": input })) {
    if (content) {
      bar.append(
        button(label, (pressed) => {
          Clipboard.copyToSystem(content);
          pressed.textContent = "Copied";
          setTimeout(() => pressed.replaceChildren(label), COPIED_MILLISECONDS);
        }),
      );
    }
  }
  return bar;
}
