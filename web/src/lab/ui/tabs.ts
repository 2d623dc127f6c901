// A row with a tab for each file.

import { words } from "../../words/index.ts";
import { fileName } from "../work/paths.ts";
import { changeDetector, element, labelled } from "./dom.ts";

export interface Tab {
  path: string;
  isChanged?: boolean;
  hasError?: boolean;
  hasFinding?: boolean;
}

export class Tabs {
  readonly element = labelled(element("div", { className: "tabs", role: "tablist" }), "files");
  private readonly differs = changeDetector();

  constructor(private readonly onChoose: (path: string) => void) {}

  show(tabs: Tab[], chosen: string | undefined): void {
    if (!this.differs([tabs, chosen])) return;
    const hadFocus = this.element.contains(document.activeElement);
    const buttons = tabs.map(({ path, isChanged, hasError, hasFinding }, index) => {
      const tab = element("button", { type: "button", role: "tab", title: path }, fileName(path));
      tab.setAttribute("aria-selected", String(path === chosen));
      tab.tabIndex = path === chosen ? 0 : -1;
      if (isChanged) tab.append(changedMark());
      if (hasError) tab.append(mark("error", words.error));
      if (hasFinding) tab.append(mark("finding", words.finding));
      tab.onclick = () => this.onChoose(path);
      tab.onkeydown = ({ key }) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
        const next = step && tabs.at((index + step) % tabs.length);
        if (next) this.onChoose(next.path);
      };
      return tab;
    });
    this.element.replaceChildren(...buttons);
    const open = buttons.find((tab) => tab.tabIndex === 0);
    if (hadFocus) open?.focus();
    // `scrollIntoView` would also scroll the chapter around the lab.
    if (open) {
      const beyond =
        open.getBoundingClientRect().right - this.element.getBoundingClientRect().right;
      this.element.scrollLeft += Math.max(0, beyond);
    }
  }
}

export function changedMark(): HTMLElement {
  return mark("changed", words.changed);
}

function mark(kind: string, meaning: string): HTMLElement {
  const dot = element("i", { className: `mark ${kind}`, role: "img", title: meaning });
  dot.setAttribute("aria-label", meaning);
  return dot;
}
