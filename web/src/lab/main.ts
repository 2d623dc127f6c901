// Starts lab.html.

import { setLanguage } from "lentera-engine";
import { language, useLanguage, words } from "../words/index.ts";
import { chooseLanguage, type Parameters, readParameters } from "./address.ts";
import { Failure, messageOf } from "./failure.ts";
import { offerInspection } from "./inspection.ts";
import { load } from "./load.ts";
import { Page } from "./page.ts";
import { Session } from "./session.ts";
import { setStatus } from "./status.ts";
import { showFailure, showLoading } from "./ui/cover.ts";
import { part, relabelPage } from "./ui/dom.ts";
import { tellOfLink, warnOfRefusal, withdrawWarning } from "./ui/work-notices.ts";
import { catalog } from "./work/disk.ts";
import { unpackLink } from "./work/link.ts";
import { LinkWork } from "./work/link-work.ts";
import { isScene } from "./work/paths.ts";
import { SavedWork } from "./work/saved-work.ts";
import { Workspace } from "./work/workspace.ts";
import "./style/layout.css";
import "./style/controls.css";
import "./style/editor.css";
import "./style/dialogs.css";

async function start(): Promise<void> {
  const query = new URLSearchParams(location.search);
  useLanguage(chooseLanguage(query));
  relabelPage();
  setStatus("loading");
  showLoading();
  // The address changes under an open page when the reader goes back, or pastes another link.
  addEventListener("popstate", () => location.reload());
  followTheme();

  const parameters = readParameters(query);
  shapePage(parameters);
  const linked = await unpackLink(location.hash);
  const course = await load();
  setLanguage(language);

  const store = linked ? new LinkWork(linked) : new SavedWork();
  const workspace = new Workspace(course, store);
  const place = parameters.place ?? { lesson: catalog().lessons[0]?.name ?? "1" };
  const session = new Session(place, workspace, parameters);
  if ("own" in place && session.savedPaths.length === 0) {
    throw new Failure(words.noOwnFiles, "checkAddress");
  }
  const page = parameters.panel ? new Page(session, workspace, linked !== undefined) : undefined;
  session.surroundings = page;
  document.body.classList.toggle("whole", parameters.panel);

  workspace.listener = {
    changed(path) {
      if (!workspace.hasUnsaved) withdrawWarning();
      page?.textChanged(path);
      session.textChanged();
    },
    refused: (path, refusal, text) => warnOfRefusal(workspace, refusal, path, text),
  };
  // A page that the browser has put to sleep misses `storage` events.
  for (const event of ["storage", "focus", "pageshow", "visibilitychange"]) {
    addEventListener(event, () => workspace.refresh());
  }
  addEventListener("beforeunload", (event) => workspace.hasUnsaved && event.preventDefault());

  if (store instanceof LinkWork) tellOfLink(place);
  else if (SavedWork.isBlocked()) warnOfRefusal(workspace, "blocked");
  else for (const path of store.unreadable()) warnOfRefusal(workspace, "unreadable", path);
  offerInspection(session.picture);
  session.start();
  // The sender may have dropped a scene on a lesson.
  for (const path of linked ? workspace.pathsIn("own/").filter(isScene) : []) session.open(path);
}

function shapePage({ panel, embed, size }: Parameters): void {
  document.body.classList.toggle("alone", !panel);
  document.body.classList.toggle("embed", embed);
  if (size) Object.assign(part("Picture").style, { width: `${size[0]}px`, height: `${size[1]}px` });
}

/** The book's script sets the theme when the page opens. This follows its switch afterwards. */
function followTheme(): void {
  addEventListener("storage", ({ key, newValue }) => {
    if (key === "lentera-theme") document.documentElement.dataset.theme = newValue ?? "";
  });
}

start().catch((error: unknown) => {
  const isKnown = error instanceof Failure;
  if (!isKnown) console.error(error);
  showFailure(isKnown ? error : new Failure(words.crashed, "crashedRemedy", messageOf(error)));
  setStatus("failed");
});
