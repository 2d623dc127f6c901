// The engine's messages as text. A phone has no hover, so the marks in the editor are not enough.

import type { Message } from "lentera-engine";
import { words } from "../../words/index.ts";
import { fileName } from "../work/paths.ts";
import { element } from "./dom.ts";

const ORDER = ["error", "warning", "note"];

/** `actionOf` gives what a click on a message does, if anything. */
export function messageItems(
  messages: Message[],
  actionOf: (message: Message) => (() => void) | undefined = () => undefined,
): HTMLElement[] {
  const sorted = [...messages].sort(
    (a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity),
  );
  return sorted.map((message) => {
    const { severity, file, line, text, help } = message;
    const place = file === null ? "" : `${fileName(file)}${line === null ? "" : `:${line}`} `;
    const parts = [
      element("b", {}, `${words[severity]} `),
      element("span", { className: "place" }, place),
      ...withCode(text),
    ];
    const advice = help ? [element("small", {}, `${words.help}: `, ...withCode(help))] : [];
    // A note is no fault, and its help can be long.
    if (severity === "note" && help) {
      const folded = element("details", {}, element("summary", {}, ...parts), ...advice);
      return element("li", { className: severity }, folded);
    }
    parts.push(...advice);
    const onclick = actionOf(message);
    const body = onclick
      ? element("button", { type: "button", onclick }, ...parts)
      : element("div", {}, ...parts);
    return element("li", { className: severity }, body);
  });
}

/** Messages put code between backticks. */
function withCode(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((it, index) => (index % 2 ? element("code", {}, it) : it));
}
