// Where the reader gets a link that carries the open files.

import { labAddress, type Place } from "../address.ts";
import { packLink } from "../work/link.ts";
import { folderOf, isWorkPath } from "../work/paths.ts";
import type { Workspace } from "../work/workspace.ts";
import { copy } from "./deliver.ts";
import { openDialog } from "./dialog.ts";
import { button, element, labelled, word } from "./dom.ts";

export function openLinkDialog(workspace: Workspace, place: Place, open: string[]): void {
  // The reader's own shaders may include files that have no tab.
  const paths = "own" in place ? workspace.pathsIn(folderOf(place)) : open.filter(isWorkPath);
  const fragment = packLink(new Map(paths.map((path) => [path, workspace.text(path)])));
  if (fragment === undefined) {
    openDialog("link", element("p", {}, word("linkTooLarge")));
    return;
  }
  // The link names no language, so that it opens in that of the one who gets it.
  const value = labAddress(place, null) + (paths.length > 0 ? fragment : "");
  const field = labelled(element("input", { type: "text", readOnly: true, value }), "link");
  field.onfocus = () => field.select();
  const outcome = element("p", { className: "outcome", role: "status" });
  const copyButton = button("copy", () => void copy(value, outcome), "primary");
  openDialog(
    "link",
    element("p", {}, word("linkAbout")),
    field,
    element("div", { className: "buttons" }, copyButton, outcome),
  );
}
