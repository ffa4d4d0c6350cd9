import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IEditorServices } from "@jupyterlab/codeeditor";
import { IEditorLanguageRegistry } from "@jupyterlab/codemirror";
import { IRenderMimeRegistry } from "@jupyterlab/rendermime";
import { laskerSupport } from "./language";
import { withLaskerResults } from "./results";
import "./style.css";

const MIME_TYPE = "text/x-lasker";

const editor: JupyterFrontEndPlugin<void> = {
  id: "jupyterlab-lasker:editor",
  description: "Colours, matches and indents Lasker's language.",
  autoStart: true,
  requires: [IEditorLanguageRegistry, IEditorServices],
  activate(_app, languages: IEditorLanguageRegistry, { mimeTypeService }: IEditorServices) {
    languages.addLanguage({
      name: "Lasker",
      mime: MIME_TYPE,
      extensions: ["lasker", "sing"],
      support: laskerSupport(),
    });
    // The kernel names a built-in mode, for front ends that lack this one.
    const builtIn = mimeTypeService.getMimeTypeByLanguage.bind(mimeTypeService);
    mimeTypeService.getMimeTypeByLanguage = (info) =>
      info.name === "lasker" ? MIME_TYPE : builtIn(info);
  },
};

const results: JupyterFrontEndPlugin<void> = {
  id: "jupyterlab-lasker:results",
  description: "Typesets Lasker's results, and lets them be copied, sorted and folded.",
  autoStart: true,
  requires: [IRenderMimeRegistry],
  activate(_app, registry: IRenderMimeRegistry) {
    const html = registry.getFactory("text/html");
    if (html) {
      registry.addFactory(withLaskerResults(html), registry.getRank("text/html"));
    }
  },
};

export default [editor, results];
