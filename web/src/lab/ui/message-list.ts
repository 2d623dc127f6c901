// The engine's messages as text. A phone has no hover, so the marks in the editor are not enough.

import type { Message } from "lentera-engine";
import { words } from "../../words/index.ts";
import { bookFolder } from "../address.ts";
import { placesOf, type SourcePlace } from "../editor/places.ts";
import { fileName } from "../work/paths.ts";
import { element } from "./dom.ts";

const ORDER = ["error", "warning", "note"];

/** Gives what a click on a place does, if anything. */
type WayTo = (place: SourcePlace) => (() => void) | undefined;

export function messageItems(messages: Message[], wayTo: WayTo = () => undefined): HTMLElement[] {
  const sorted = [...messages].sort(
    (a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity),
  );
  return sorted.map((message) => {
    const { severity, file, text, help } = message;
    const parts = [
      element("b", {}, `${words[severity]} `),
      element("span", { className: "place" }, file === null ? "" : `${nameOf(message)} `),
      ...withCode(text),
    ];
    const advice = help ? [element("small", {}, `${words.help}: `, ...withCode(help))] : [];
    const item = element("li", { className: severity });
    const places = placesOf(message);
    // A note is no fault, and its help can be long.
    if (severity === "note" && help) {
      const summary = element("summary", {}, ...parts);
      item.append(element("details", {}, summary, ...advice, ...links(message, places, wayTo)));
    } else {
      const body = clickable(wayTo(message), ...parts, ...advice);
      item.append(body, ...links(message, places.slice(1), wayTo));
    }
    return item;
  });
}

/** For a finding, a row that leads to its section of the book and to these of its lines. */
function links({ code, link }: Message, places: SourcePlace[], wayTo: WayTo): HTMLElement[] {
  if (code === null || link === null) return [];
  // In another tab, so that the camera and the panel stay as they are.
  const section = element(
    "a",
    { href: bookFolder() + link, target: "_blank" },
    words.explain(code),
  );
  const lines = places.map((place) => clickable(wayTo(place), nameOf(place)));
  return [element("div", { className: "links" }, section, ...lines)];
}

function clickable(onclick: (() => void) | undefined, ...parts: (Node | string)[]): HTMLElement {
  return onclick
    ? element("button", { type: "button", onclick }, ...parts)
    : element("div", {}, ...parts);
}

function nameOf({ file, line }: SourcePlace): string {
  return `${fileName(file ?? "")}${line === null ? "" : `:${line}`}`;
}

/** Messages put code between backticks. */
function withCode(text: string): (Node | string)[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element("code", {}, part) : part));
}
