// A line that is too long for the screen goes on below its own beginning, and a little further in.

import { countColumn } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

const DEEPEST_COLUMN = 12;

export const hangingIndent = EditorView.decorations.compute(["doc"], ({ doc, tabSize }) => {
  const marks = [];
  let from = 0;
  for (const line of doc.iterLines()) {
    const indent = countColumn(/^\s*/.exec(line)?.[0] ?? "", tabSize);
    // A browser measures its tab stops wrongly in a line that hangs.
    if (line.length > 20 && !line.includes("\t")) {
      const style = `--hang: ${Math.min(indent, DEEPEST_COLUMN) + 2}ch`;
      marks.push(Decoration.line({ attributes: { style } }).range(from));
    }
    from += line.length + 1;
  }
  return Decoration.set(marks);
});
