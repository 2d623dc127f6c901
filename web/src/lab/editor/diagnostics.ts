// The engine's messages as marks in the editor.

import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Message } from "lentera-engine";
import { words } from "../../words/index.ts";

/** The word at the message's column, or else its whole line. */
export function rangeOf(message: Message, doc: Text): { from: number; to: number } {
  const line = doc.line(Math.min(Math.max(message.line ?? 1, 1), doc.lines));
  if (message.column === null) {
    return { from: line.to - line.text.trimStart().length, to: line.to };
  }
  const column = Math.min(message.column, line.length);
  const word = /^(\w+|\S)/u.exec(line.text.slice(column))?.[0] ?? "";
  return { from: line.from + column, to: line.from + column + word.length };
}

export function diagnosticOf(message: Message, doc: Text): Diagnostic {
  return {
    ...rangeOf(message, doc),
    severity: message.severity === "note" ? "info" : message.severity,
    message: message.help ? `${message.text}\n${words.help}: ${message.help}` : message.text,
  };
}
