// Buttons with a small drawing. Where there is little room, the drawing stands alone.

import type { Word } from "../../words/index.ts";
import { element, labelled, word } from "./dom.ts";

const SVG = "http://www.w3.org/2000/svg";
const PATHS = {
  menu: "M3 5h14M3 10h14M3 15h14",
  close: "M5 5l10 10M15 5L5 15",
  restore: "M3.5 4v4h4M3.8 8a6.5 6.5 0 1 1 0 4.2",
  link: "M8 12l4-4M9 6l1.5-1.5a3.5 3.5 0 0 1 5 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 0 1-5-5L6 9",
  download: "M10 3v10M6 9l4 4 4-4M4 17h12",
  copy: "M7 7h10v10H7zM3 13V3h10",
  open: "M3 16V4h5l2 2h7v10zM10 9v4M8 11h4",
  book: "M10 5v12M10 5C8 3.5 5 3.5 2.5 4v11.5c2.5-.5 5.5-.5 7.5 1.5 2-2 5-2 7.5-1.5V4C15 3.5 12 3.5 10 5",
};

export function icon(name: keyof typeof PATHS): SVGElement {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return svg;
}

export function iconButton(
  drawing: keyof typeof PATHS,
  name: Word,
  onclick: () => void,
): HTMLButtonElement {
  const properties = { type: "button", className: "tool", onclick } as const;
  return labelled(element("button", properties, icon(drawing), word(name)), name);
}
