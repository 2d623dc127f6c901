// Tells the reader when work is not saved, or is kept apart.

import { words } from "../../words/index.ts";
import { labAddress, type Place } from "../address.ts";
import { fileName } from "../work/paths.ts";
import type { Refusal } from "../work/store.ts";
import type { Workspace } from "../work/workspace.ts";
import { word } from "./dom.ts";
import { dismiss, notify } from "./notices.ts";
import { openWorkDialog } from "./work-dialog.ts";

const UNSAVED = "unsaved";

export function warnOfRefusal(workspace: Workspace, refusal: Refusal, path = "", text = ""): void {
  if (refusal === "outdated") {
    notify({
      topic: `outdated ${path}`,
      text: words.changedElsewhere(fileName(path)),
      isWarning: true,
      action: { name: "useMyText", run: () => workspace.edit(path, text) },
    });
    return;
  }
  const reason = {
    blocked: words.storageBlocked,
    full: words.storageFull,
    unreadable: words.savedByLaterRelease(fileName(path)),
    "too-large": words.linkTooLarge,
  }[refusal];
  const action = { name: "downloadWork", run: () => openWorkDialog(workspace) } as const;
  notify({ topic: UNSAVED, text: reason, isWarning: true, action });
}

export function withdrawWarning(): void {
  dismiss(UNSAVED);
}

export function tellOfLink(place: Place): void {
  const run = () => location.assign(labAddress("own" in place ? undefined : place));
  notify({ topic: "link", text: word("fromLink"), action: { name: "leaveLink", run } });
}
