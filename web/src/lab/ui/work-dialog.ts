// Where the reader downloads all the work, or removes it from a shared computer.

import { words } from "../../words/index.ts";
import { zipName, zipWork } from "../work/work-zip.ts";
import type { Workspace } from "../work/workspace.ts";
import { download } from "./deliver.ts";
import { closeDialog, openDialog } from "./dialog.ts";
import { button, element, word } from "./dom.ts";

export function openWorkDialog(workspace: Workspace): void {
  workspace.refresh();
  const paths = workspace.pathsIn("");
  const about = element("p", {}, word("workAbout"));
  if (paths.length === 0) {
    openDialog("myWork", about, element("p", {}, word("noWork")));
    return;
  }
  const name = element("input", { type: "text", autocomplete: "name", maxLength: 100 });
  const save = () => {
    download(zipName(name.value), zipWork(workspace));
    closeDialog();
  };
  name.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    // The key would go on to the button that opened this dialog.
    event.preventDefault();
    save();
  };
  const removeAll = () => {
    if (!confirm(words.confirmRemoveWork)) return;
    for (const path of paths) workspace.remove(path);
    closeDialog();
  };
  const buttons = [button("download", save, "primary"), button("removeWork", removeAll)];
  openDialog(
    "myWork",
    about,
    element("ul", { className: "paths" }, ...paths.map((path) => element("li", {}, path))),
    element("label", {}, word("yourName"), name),
    element("div", { className: "buttons" }, ...buttons),
  );
}
