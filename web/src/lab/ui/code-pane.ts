// The tabs, the editor, the messages and the verdict.

import type { Message, State } from "lentera-engine";
import { words } from "../../words/index.ts";
import { Editor } from "../editor/editor.ts";
import { placesOf, type SourcePlace } from "../editor/places.ts";
import { fileName, isScene } from "../work/paths.ts";
import type { Workspace } from "../work/workspace.ts";
import { changeDetector, element, part, word } from "./dom.ts";
import { iconButton } from "./icons.ts";
import { IncludeMenu } from "./include-menu.ts";
import { messageItems } from "./message-list.ts";
import { dismiss, notify } from "./notices.ts";
import { Tabs } from "./tabs.ts";

export class CodePane {
  readonly restoreButton = iconButton("restore", "restore", () => this.restore());
  files: string[] = [];
  private messages: Message[] = [];
  private chosen: string | undefined;
  private readonly editor = new Editor((path, text) => {
    this.workspace.edit(path, text);
    this.onTyped();
  });
  private readonly tabs = new Tabs((path) => this.choose(path));
  private readonly includes: IncludeMenu;
  private readonly readOnly = element("p", { className: "read-only" }, word("readOnly"));
  private readonly empty = element("p", { className: "empty" }, word("noFiles"));
  private readonly list = element("ul", { className: "messages" });
  private readonly verdict = element("p", { id: "Verdict", role: "status" });
  private readonly filesDiffer = changeDetector();
  private readonly messagesDiffer = changeDetector();
  private readonly verdictDiffers = changeDetector();
  /** An edit can wipe out a mark, though its message stays the same. */
  private isMarked = false;

  constructor(
    private readonly workspace: Workspace,
    /** The name of the file to show first. */
    private wanted: string | undefined,
    private readonly onTyped: () => void,
  ) {
    this.includes = new IncludeMenu([...workspace.course.keys()], (path) => this.choose(path));
    this.list.setAttribute("aria-live", "polite");
    const text = element("div", { className: "text", role: "tabpanel" }, this.editor.element);
    const top = element("div", { className: "top" }, this.tabs.element, this.includes.element);
    part("Code").append(top, this.readOnly, this.empty, text, this.list, this.verdict);
  }

  show({ files, messages, verdict }: Pick<State, "files" | "messages" | "verdict">): void {
    this.messages = messages;
    if (this.filesDiffer(files)) {
      const isSameStep = files[0] === this.files[0] && files.includes(this.chosen ?? "");
      this.files = files;
      this.editor.relabel();
      this.includes.showFor(files[0]);
      this.choose(isSameStep ? this.chosen : this.firstToShow());
      if (!isSameStep) dismiss("restored");
    }
    if (this.messagesDiffer([messages, files])) {
      this.list.replaceChildren(...messageItems(messages, (place) => this.wayTo(place)));
      this.showTabs();
      this.isMarked = false;
    }
    if (!this.isMarked) this.editor.mark(messages);
    this.isMarked = true;
    if (this.verdictDiffers(verdict)) {
      this.verdict.className = verdict ?? "";
      this.verdict.textContent = verdict && words[verdict];
    }
  }

  textChanged(path: string): void {
    if (path === this.chosen) this.showText(path);
    this.isMarked = false;
    dismiss("restored");
    this.showTabs();
  }

  /** The file that the address names, or else a shader that someone has worked on. */
  private firstToShow(): string | undefined {
    const named = this.files.find((path) => fileName(path) === this.wanted);
    this.wanted = undefined;
    const isWorkedOn = (path: string) => !isScene(path) && this.workspace.isChanged(path);
    return named ?? this.files.find(isWorkedOn) ?? this.files[0];
  }

  private get openInclude(): string | undefined {
    return this.files.includes(this.chosen ?? "") ? undefined : this.chosen;
  }

  private showText(path: string): void {
    this.editor.show(path, this.workspace.text(path), path === this.openInclude);
  }

  private choose(path: string | undefined): void {
    this.chosen = path;
    this.empty.hidden = path !== undefined;
    this.readOnly.hidden = this.openInclude === undefined;
    if (path !== undefined) this.showText(path);
    this.editor.mark(this.messages);
    this.showTabs();
  }

  private showTabs(): void {
    const inFindings = this.messages.filter(({ code }) => code !== null).flatMap(placesOf);
    const tabs = this.files.concat(this.openInclude ?? []).map((path) => ({
      path,
      isChanged: this.workspace.isChanged(path),
      hasError: this.messages.some(
        (message) => message.file === path && message.severity === "error",
      ),
      hasFinding: inFindings.some(({ file }) => file === path),
    }));
    this.tabs.show(tabs, this.chosen);
    this.restoreButton.disabled = !tabs.some((tab) => tab.path === this.chosen && tab.isChanged);
  }

  private wayTo(place: SourcePlace): (() => void) | undefined {
    const { file } = place;
    if (file === null || ![...this.files, ...this.includes.paths].includes(file)) return undefined;
    return () => {
      this.choose(file);
      this.editor.goTo(place);
    };
  }

  private restore(): void {
    const path = this.chosen;
    const original = path && this.workspace.original(path);
    if (path === undefined || original === undefined) return;
    const mine = this.workspace.text(path);
    this.workspace.edit(path, original);
    notify({
      topic: "restored",
      text: words.restored(fileName(path)),
      action: { name: "undo", run: () => this.workspace.edit(path, mine) },
    });
  }
}
