// Everything around the picture, and what its buttons do.

import type { State } from "lentera-engine";
import { words } from "../words/index.ts";
import { bookAddress } from "./address.ts";
import { openChapter } from "./chapter-link.ts";
import { messageOf } from "./failure.ts";
import type { Session, Surroundings } from "./session.ts";
import { CodePane } from "./ui/code-pane.ts";
import { closeDialog } from "./ui/dialog.ts";
import { changeDetector, element, labelled, part, word } from "./ui/dom.ts";
import { listenForFiles } from "./ui/drop.ts";
import { Header } from "./ui/header.ts";
import { iconButton } from "./ui/icons.ts";
import { Layout } from "./ui/layout.ts";
import { openLinkDialog } from "./ui/link-dialog.ts";
import { openMenu } from "./ui/menu.ts";
import { dismiss, notify } from "./ui/notices.ts";
import { openOwnDialog } from "./ui/own-dialog.ts";
import { PortPane } from "./ui/port-pane.ts";
import { openWorkDialog } from "./ui/work-dialog.ts";
import { catalog } from "./work/disk.ts";
import { addFiles } from "./work/own-files.ts";
import { isScene } from "./work/paths.ts";
import type { Workspace } from "./work/workspace.ts";

export class Page implements Surroundings {
  private readonly header: Header;
  private readonly layout: Layout;
  private readonly code: CodePane;
  private readonly port = new PortPane();
  private readonly titleDiffers = changeDetector();
  private readonly portDiffers = changeDetector();
  private edits = 0;
  /** The folder that took the last files. */
  private lastOwn: number | undefined;

  constructor(
    private readonly session: Session,
    private readonly workspace: Workspace,
    isLink: boolean,
  ) {
    const take = (files: File[]) => void this.take(files);
    this.header = new Header({
      menu: () => openMenu(workspace, session.place),
      ownShaders: () => openOwnDialog(workspace, take),
      chapter: () => this.goToChapter(),
    });
    // An exercise begins with its task, which is in the panel.
    this.layout = new Layout("exercise" in session.place ? "panel" : "code", (shown) =>
      session.picture.use((lab) => lab.showPanel(shown)),
    );
    this.code = new CodePane(workspace, session.parameters.file, () => session.picture.hurry());
    labelled(part("Code"), "code");

    const work = iconButton("download", "myWork", () => openWorkDialog(workspace));
    // Someone else's answer must not look like the reader's own work.
    work.hidden = isLink;
    part("Bar").append(
      this.layout.switcher,
      this.code.restoreButton,
      iconButton("link", "link", () => openLinkDialog(workspace, session.place, this.code.files)),
      work,
    );
    part("Stage").append(element("p", { id: "TapHint" }, word("tapToUse")));

    listenForFiles(take);
    addEventListener("keydown", (event) => {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      if (!workspace.hasUnsaved) notify({ topic: "saved", text: word("savedAsYouType") });
    });
  }

  wantsPanel(): boolean {
    return this.layout.wantsPanel;
  }

  update(state: State | undefined): void {
    const { place, ownShaders, savedPaths } = this.session;
    const isOwn = "own" in place;
    // With no picture, the reader may still have to correct the text that stops it.
    const known = isOwn || this.code.files.length === 0 ? savedPaths : this.code.files;
    const shown = state ?? { files: known, messages: [], verdict: null };
    // An included file of the reader's own gets a tab too.
    const files = isOwn ? [...new Set([...shown.files, ...savedPaths])] : shown.files;
    this.code.show({ ...shown, files });

    const title = isOwn ? words.ownShaders : state?.title;
    if (title && this.titleDiffers(title)) this.header.show(title);
    if (state) this.layout.follow(state.panel);
    this.layout.markErrors(shown.messages.some((message) => message.severity === "error"));

    const hasPort = ownShaders.length > 0 && this.session.picture.stop?.kind !== "crashed";
    this.layout.offerPort(hasPort);
    // The port waits until the picture is done, so that it never delays an edit.
    if (hasPort && (state?.settled ?? true) && this.portDiffers([ownShaders, this.edits])) {
      this.port.show(ownShaders);
    }
  }

  textChanged(path: string): void {
    if (!isScene(path)) this.edits++;
    this.code.textChanged(path);
  }

  private async take(files: File[]): Promise<void> {
    const { session } = this;
    closeDialog();
    dismiss("files");
    try {
      const present = "own" in session.place ? session.place.own : this.lastOwn;
      const { own, hasShaders, toOpen } = await addFiles(this.workspace, files, present);
      this.lastOwn = own;
      if (hasShaders) {
        this.layout.choose("code");
        session.goToOwn(own);
      }
      for (const path of toOpen) session.open(path);
    } catch (error) {
      notify({ topic: "files", text: messageOf(error), isWarning: true });
    }
  }

  private goToChapter(): void {
    const { place } = this.session;
    if ("lesson" in place) {
      void openChapter(place.lesson, place.step);
      return;
    }
    const name = "exercise" in place ? place.exercise : undefined;
    const exercise = catalog().exercises.find((known) => known.name === name);
    if (exercise) void openChapter(exercise.lesson);
    else location.assign(bookAddress("index"));
  }
}
