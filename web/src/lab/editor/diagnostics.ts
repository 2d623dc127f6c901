// The engine's messages as marks in the editor.

import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { Message } from "lentera-engine";
import { words } from "../../words/index.ts";
import { placesOf, type SourcePlace } from "./places.ts";

/** The word at the place's column, or else its whole line. */
export function rangeOf(place: SourcePlace, doc: Text): { from: number; to: number } {
  const line = doc.line(Math.min(Math.max(place.line ?? 1, 1), doc.lines));
  if (place.column === null) {
    return { from: line.to - line.text.trimStart().length, to: line.to };
  }
  const column = Math.min(place.column, line.length);
  const word = /^(\w+|\S)/u.exec(line.text.slice(column))?.[0] ?? "";
  return { from: line.from + column, to: line.from + column + word.length };
}

/** A mark for each line of the file at `path` that takes part in the message. */
export function diagnosticsOf(message: Message, path: string | undefined, doc: Text): Diagnostic[] {
  const here = placesOf(message).filter(({ file, line }) => file === path && line !== null);
  return here.map((place) => ({
    ...rangeOf(place, doc),
    severity: message.severity === "note" ? "info" : message.severity,
    message: message.help ? `${message.text}\n${words.help}: ${message.help}` : message.text,
  }));
}
