import {
  bracketMatching,
  LanguageSupport,
  type MatchResult,
  StreamLanguage,
  type StringStream,
  syntaxTree,
} from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { Decoration } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import kinds from "lasker-words";

const BRACKETS = "()[]{}⟨⟩<>";
const NAME = /^(?![ℤℚ])[\p{Lu}\p{Ll}\p{Lt}\p{Lo}_@][\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Mn}\d₀-₉_@'′]*/u;
const WORDS = new Map(Object.entries(kinds));

interface Bracket {
  readonly closer: string;
  /** Of the line on which it was opened. */
  readonly indentation: number;
}

interface State {
  /** What ends the comment or string that the text is in. */
  inside: RegExp | null;
  open: readonly Bracket[];
  /** After an operand, `<` compares; anywhere else it opens an ideal. */
  afterOperand: boolean;
}

const REST_OF_COMMENT = /^.*?\*\//;
const REST_OF_STRING = /^(?:[^"\\]|\\.)*"/;

function rest(stream: StringStream, state: State, end: RegExp): string {
  state.inside = stream.match(end) ? null : end;
  if (state.inside) {
    stream.skipToEnd();
  }
  return end === REST_OF_STRING ? "string" : "comment";
}

/** A command's name counts only where it is called, since `deg` or `res` may be the user's own. */
function word(stream: StringStream, state: State): string {
  const kind = WORDS.get(stream.current());
  state.afterOperand = kind !== "keyword" && kind !== "type";
  if (kind === "command") {
    return stream.match(/^\s*\(/, false) ? kind : "name";
  }
  return kind === "type" ? "keyword" : (kind ?? "name");
}

function sign(stream: StringStream, state: State): string {
  const character = stream.next() ?? "";
  const index = BRACKETS.indexOf(character);
  const wasAfterOperand = state.afterOperand;
  state.afterOperand = false;
  if (
    index % 2 === 0 &&
    !(character === "<" && (wasAfterOperand || stream.match(/^[="]/, false)))
  ) {
    const bracket = { closer: BRACKETS.charAt(index + 1), indentation: stream.indentation() };
    state.open = [...state.open, bracket];
    return "delimiter";
  }
  if (index % 2 === 1 && (character !== ">" || state.open.at(-1)?.closer === ">")) {
    const opened = state.open.map((bracket) => bracket.closer).lastIndexOf(character);
    state.open = opened < 0 ? state.open : state.open.slice(0, opened);
    state.afterOperand = true;
    return "delimiter";
  }
  if (character === ";") {
    // No ideal goes on past the end of a statement.
    state.open = state.open.filter((bracket) => bracket.closer !== ">");
  }
  stream.match(character === "<" ? /^[=>]/ : /^$/);
  return ",;".includes(character) ? "name" : "operator";
}

function token(stream: StringStream, state: State): string | null {
  if (state.inside) {
    return rest(stream, state, state.inside);
  }
  if (stream.sol()) {
    state.afterOperand &&= state.open.length > 0 && state.open.at(-1)?.closer !== "}";
  }
  if (stream.eatSpace()) {
    return null;
  }
  if (stream.match(/^\/\/.*/)) {
    return "comment";
  }
  if (stream.match("/*")) {
    return rest(stream, state, REST_OF_COMMENT);
  }
  if (stream.match(NAME)) {
    return word(stream, state);
  }
  const operand = stream.match(/^(?:\d+(?:\.\d+)?|[⁰¹²³⁴-⁹]+|[ℤℚ#"])/);
  if (!operand) {
    return sign(stream, state);
  }
  state.afterOperand = true;
  const text = stream.current();
  if (text === '"') {
    return rest(stream, state, REST_OF_STRING);
  }
  return "ℤℚ#".includes(text) ? "constant" : "number";
}

const language = StreamLanguage.define<State>({
  name: "lasker",
  startState: () => ({ inside: null, open: [], afterOperand: false }),
  token,
  indent(state, textAfter, context) {
    const bracket = state.open.at(-1);
    if (state.inside || !bracket) {
      return state.inside ? null : 0;
    }
    return bracket.indentation + (textAfter.startsWith(bracket.closer) ? 0 : context.unit);
  },
  // Chosen for their colours in JupyterLab's themes, where names keep the colour of the text.
  tokenTable: {
    command: tags.definition(tags.name),
    constant: tags.bool,
    delimiter: tags.name,
  },
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["(", "[", "{", "⟨", '"'] },
    indentOnInput: /^\s*[)\]}⟩>]$/,
  },
});

const MATCHED = Decoration.mark({ class: "cm-matchingBracket" });
const UNMATCHED = Decoration.mark({ class: "cm-nonmatchingBracket" });

/** Leaves out a `<` or `>` that compares, and whatever is in a string or comment. */
function renderMatch(match: MatchResult, state: EditorState) {
  if (syntaxTree(state).resolveInner(match.start.from, 1).name !== "delimiter") {
    return [];
  }
  const mark = match.matched ? MATCHED : UNMATCHED;
  return [match.start, match.end].flatMap((end) => (end ? [mark.range(end.from, end.to)] : []));
}

export function laskerSupport(): LanguageSupport {
  return new LanguageSupport(language, bracketMatching({ brackets: BRACKETS, renderMatch }));
}
