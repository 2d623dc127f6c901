// Lines at the top of the page that tell the reader what has happened.

import type { Word } from "../../words/index.ts";
import { button, element, part } from "./dom.ts";
import { iconButton } from "./icons.ts";

export interface Notice {
  /** A new notice replaces an older one on the same topic. */
  topic: string;
  text: string | HTMLElement;
  isWarning?: boolean;
  action?: { name: Word; run(): void };
}

const shown = new Map<string, HTMLElement>();

export function notify({ topic, text, isWarning, action }: Notice): void {
  const className = isWarning ? "line warning" : "line";
  const line = element("div", { className }, element("p", {}, text));
  if (action) {
    const act = () => {
      dismiss(topic);
      action.run();
    };
    line.append(button(action.name, act));
  }
  line.append(iconButton("close", "close", () => dismiss(topic)));
  // A screen reader would read the same notice again at every key.
  if (shown.get(topic)?.textContent === line.textContent && !action) return;
  dismiss(topic);
  shown.set(topic, line);
  part("Notices").append(line);
}

export function dismiss(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}
