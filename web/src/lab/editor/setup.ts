// What the editor and the view of the port have in common.

import { defaultKeymap } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { words } from "../../words/index.ts";
import { fileName } from "../work/paths.ts";
import { hangingIndent } from "./hanging-indent.ts";
import { syntaxOf } from "./syntax.ts";

export function basicSetup(path: string): Extension {
  return [
    syntaxOf(path),
    lineNumbers(),
    highlightSpecialChars(),
    bracketMatching(),
    indentUnit.of("    "),
    search({ top: true }),
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.lineWrapping,
    hangingIndent,
  ];
}

/** The part of the setup that follows the language. */
export function wording(path: string): Extension {
  return [
    EditorState.phrases.of(words.editorPhrases),
    EditorView.contentAttributes.of({ "aria-label": words.editor(fileName(path)) }),
  ];
}
