// Files that are dropped on the page, and shaders that are pasted outside the editor.

import { pastedFile } from "../work/own-files.ts";
import { element, word } from "./dom.ts";

export function listenForFiles(take: (files: File[]) => void): void {
  const sign = element("div", { id: "Drop", hidden: true }, word("dropHere"));
  document.body.append(sign);
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");

  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    sign.hidden = false;
  });
  addEventListener("dragleave", (event) => {
    if (event.relatedTarget === null) sign.hidden = true;
  });
  const onDrop = (event: DragEvent) => {
    sign.hidden = true;
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    take([...(event.dataTransfer?.files ?? [])]);
  };
  // This comes before the editor, which would put the file's text into the open shader.
  addEventListener("drop", onDrop, { capture: true });

  addEventListener("paste", (event) => {
    const isTyping = document.activeElement?.closest("input, textarea, .cm-editor");
    if (isTyping || !event.clipboardData) return;
    const text = event.clipboardData.getData("text/plain");
    const files = [...event.clipboardData.files];
    event.preventDefault();
    if (files.length > 0) take(files);
    else if (text.trim()) take([pastedFile(text, "glsl")]);
  });
}
