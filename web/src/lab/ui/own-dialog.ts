// Where the reader pastes or chooses shaders, and finds the earlier ones again.

import { type Word, words } from "../../words/index.ts";
import { labAddress } from "../address.ts";
import { pastedFile } from "../work/own-files.ts";
import { fileName, folderOf, ownNumberOf } from "../work/paths.ts";
import type { Workspace } from "../work/workspace.ts";
import { closeDialog, openDialog } from "./dialog.ts";
import { button, element, word } from "./dom.ts";

/** What is in the two boxes. It outlasts the dialog, which a slip of the finger can close. */
const drafts = { vertexBox: "", fragmentBox: "" };

export function openOwnDialog(workspace: Workspace, take: (files: File[]) => void): void {
  const finish = (files: File[]) => {
    if (files.length === 0) return;
    closeDialog();
    take(files);
  };
  const run = () => {
    const { vertexBox, fragmentBox } = drafts;
    const files = [];
    if (vertexBox.trim()) files.push(pastedFile(vertexBox, fragmentBox.trim() ? "vert" : "glsl"));
    if (fragmentBox.trim()) files.push(pastedFile(fragmentBox, "frag"));
    Object.assign(drafts, { vertexBox: "", fragmentBox: "" });
    finish(files);
  };
  const picker = element("input", { type: "file", multiple: true, hidden: true });
  picker.onchange = () => finish([...(picker.files ?? [])]);
  const buttons = [button("run", run, "primary"), button("chooseFiles", () => picker.click())];
  openDialog(
    "ownShaders",
    element("p", {}, word("ownAbout")),
    box("vertexBox"),
    box("fragmentBox"),
    element("div", { className: "buttons" }, ...buttons, picker),
    element("p", { className: "aside" }, word("assetsAbout")),
    earlierFiles(workspace),
  );
}

function box(name: Word & keyof typeof drafts): HTMLElement {
  const area = element("textarea", { rows: 5, spellcheck: false, value: drafts[name] });
  area.autocapitalize = "off";
  area.oninput = () => {
    drafts[name] = area.value;
  };
  return element("label", {}, word(name), area);
}

function earlierFiles(workspace: Workspace): HTMLElement {
  const numbers = new Set([...workspace.files.keys()].flatMap((path) => ownNumberOf(path) ?? []));
  const newestFirst = [...numbers].sort((a, b) => b - a);
  const items = newestFirst.map((own) => {
    const paths = workspace.pathsIn(folderOf({ own }));
    const names = paths.map(fileName).join(", ");
    const remove = () => {
      if (!confirm(words.confirmRemove(names))) return;
      for (const path of paths) workspace.remove(path);
      item.remove();
    };
    const link = element("a", { href: labAddress({ own }) + location.hash }, `${own}. ${names}`);
    const item = element("li", {}, link, button("remove", remove));
    return item;
  });
  return element("ul", { className: "own" }, ...items);
}
