// Shows what `lentera port` makes of the reader's own shaders.

import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { type Port, port } from "lentera-engine";
import { basicSetup, wording } from "../editor/setup.ts";
import { messageOf } from "../failure.ts";
import { copy, download } from "./deliver.ts";
import { element, labelled, part, word } from "./dom.ts";
import { iconButton } from "./icons.ts";
import { messageItems } from "./message-list.ts";
import { Tabs } from "./tabs.ts";

export class PortPane {
  private files: Port["files"] = [];
  private chosen: Port["files"][number] | undefined;
  private readonly view = new EditorView();
  private readonly tabs = new Tabs((name) => this.choose(name));
  private readonly empty = element("p", { className: "empty" }, word("noPort"));
  private readonly list = element("ul", { className: "messages" });
  private readonly outcome = element("p", { className: "outcome", role: "status" });
  private readonly buttons = [
    iconButton("copy", "copy", () => this.chosen && void copy(this.chosen.text, this.outcome)),
    iconButton("download", "download", () => {
      if (this.chosen) download(this.chosen.name, this.chosen.text);
    }),
  ];

  constructor() {
    const heading = element("h2", {}, word("port"));
    labelled(part("Port"), "portHeading").append(
      element("div", { className: "top" }, heading, this.tabs.element, ...this.buttons),
      this.outcome,
      this.empty,
      element("div", { className: "text", role: "tabpanel" }, this.view.dom),
      this.list,
    );
  }

  show(paths: string[]): void {
    try {
      const { files, messages } = port(paths);
      this.files = files;
      this.list.replaceChildren(...messageItems(messages));
    } catch (error) {
      this.files = [];
      this.list.replaceChildren(element("li", { className: "error" }, messageOf(error)));
    }
    this.choose(this.chosen?.name);
  }

  private choose(name: string | undefined): void {
    const file = this.files.find((ported) => ported.name === name) ?? this.files[0];
    this.chosen = file;
    const tabs = this.files.map((ported) => ({ path: ported.name }));
    this.tabs.show(tabs, file?.name);
    this.empty.hidden = file !== undefined;
    this.outcome.textContent = "";
    for (const button of this.buttons) button.disabled = file === undefined;
    if (file === undefined) return;
    const extensions = [
      basicSetup(file.name),
      wording(file.name),
      EditorState.readOnly.of(true),
      // A phone needs no keyboard for this text.
      EditorView.contentAttributes.of({ inputmode: "none" }),
    ];
    this.view.setState(EditorState.create({ doc: file.text, extensions }));
  }
}
