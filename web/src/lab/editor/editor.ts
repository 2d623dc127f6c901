// One CodeMirror editor for many files. Each file keeps its own cursor and its own undo history.

import { history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { indentOnInput } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, EditorState, type Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap } from "@codemirror/view";
import type { Message } from "lentera-engine";
import { diagnosticsOf, rangeOf } from "./diagnostics.ts";
import type { SourcePlace } from "./places.ts";
import { basicSetup, wording } from "./setup.ts";

/** Marks a change that the reader did not type. */
const fromOutside = Annotation.define<boolean>();
const languagePart = new Compartment();

export class Editor {
  path: string | undefined;
  private readonly view = new EditorView({ dispatchTransactions: (all) => this.apply(all) });
  private readonly states = new Map<string, EditorState>();
  /** While an edit is being reported, what must wait until the editor has taken it in. */
  private waiting: (() => void)[] | undefined;
  readonly element = this.view.dom;

  constructor(private readonly onEdit: (path: string, text: string) => void) {
    // The keyboard of a phone, or a new message, must not cover the line that is being typed.
    new ResizeObserver(() => this.view.hasFocus && this.showCursor()).observe(this.element);
  }

  /** Shows this file with this text. If the file had another text, Undo brings that back. */
  show(path: string, text: string, isReadOnly: boolean): void {
    if (this.putsOff(() => this.show(path, text, isReadOnly))) return;
    if (path !== this.path) {
      if (this.path !== undefined) this.states.set(this.path, this.view.state);
      this.path = path;
      this.view.setState(this.states.get(path) ?? this.newState(path, text, isReadOnly));
      this.relabel();
      this.showCursor();
    }
    const old = this.view.state.doc.toString();
    if (old === text) return;
    this.view.dispatch({
      changes: difference(old, text),
      annotations: [fromOutside.of(true), isolateHistory.of("full")],
    });
  }

  mark(messages: Message[]): void {
    if (this.putsOff(() => this.mark(messages))) return;
    const { state } = this.view;
    const diagnostics = messages.flatMap((message) => diagnosticsOf(message, this.path, state.doc));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(place: SourcePlace): void {
    const anchor = rangeOf(place, this.view.state.doc).from;
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.view.dispatch({ selection: { anchor }, effects });
    this.view.focus();
  }

  relabel(): void {
    if (this.putsOff(() => this.relabel()) || this.path === undefined) return;
    this.view.dispatch({ effects: languagePart.reconfigure(wording(this.path)) });
  }

  /** An edit is reported first, so that the driver compiles it while the browser lays it out. */
  private apply(transactions: readonly Transaction[]): void {
    const isTyped = transactions.some(
      (change) => change.docChanged && !change.annotation(fromOutside),
    );
    const text = isTyped ? transactions.at(-1)?.newDoc.toString() : undefined;
    const waiting: (() => void)[] = [];
    this.waiting = waiting;
    try {
      if (this.path !== undefined && text !== undefined) this.onEdit(this.path, text);
    } finally {
      this.waiting = undefined;
      this.view.update(transactions);
    }
    for (const action of waiting) action();
  }

  private putsOff(action: () => void): boolean {
    this.waiting?.push(action);
    return this.waiting !== undefined;
  }

  private showCursor(): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(this.view.state.selection.main.head) });
  }

  private newState(path: string, doc: string, isReadOnly: boolean): EditorState {
    const extensions = [
      basicSetup(path),
      EditorState.readOnly.of(isReadOnly),
      languagePart.of([]),
      history(),
      indentOnInput(),
      lintGutter(),
      highlightActiveLineGutter(),
      keymap.of([...historyKeymap, indentWithTab]),
    ];
    return EditorState.create({ doc, extensions });
  }
}

/** One change that leaves the common beginning and end alone, so that the cursor stays. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(old.length, text.length);
  let from = 0;
  while (from < shorter && old[from] === text[from]) from++;
  let kept = 0;
  while (kept < shorter - from && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}
