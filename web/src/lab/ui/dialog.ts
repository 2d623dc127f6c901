// A box over the page. It is made when it opens, so it is always up to date.

import type { Word } from "../../words/index.ts";
import { element, labelled, word } from "./dom.ts";
import { iconButton } from "./icons.ts";

export function openDialog(title: Word, ...content: Node[]): HTMLDialogElement {
  closeDialog();
  const heading = element("h2", {}, word(title));
  const top = element(
    "div",
    { className: "top" },
    heading,
    iconButton("close", "close", closeDialog),
  );
  const body = element("div", { className: "body" }, ...content);
  const dialog = labelled(element("dialog", {}, top, body), title);
  dialog.addEventListener("close", () => dialog.remove());
  // The dialog's children fill it, so only a press on the backdrop has the dialog as its target.
  dialog.addEventListener("mousedown", (event) => event.target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export function closeDialog(): void {
  document.querySelector<HTMLDialogElement>("dialog[open]")?.close();
}
