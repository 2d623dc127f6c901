// Makes elements. Strings always become text, never HTML.

import { language, type Word, words } from "../../words/index.ts";

type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** One of the elements that lab.html has from the start. */
export function part(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (found === null) throw new Error(`lab.html has no #${id}`);
  return found;
}

/** Text that follows the language. */
export function word(name: Word): HTMLElement {
  const span = element("span", {}, words[name]);
  span.dataset.word = name;
  return span;
}

/** Gives a name for screen readers, which follows the language. A control gets it as a tip too. */
export function labelled<T extends HTMLElement>(target: T, name: Word): T {
  target.dataset.label = name;
  target.setAttribute("aria-label", words[name]);
  if (target.matches("a, button")) target.title = words[name];
  return target;
}

export function relabelPage(): void {
  document.documentElement.lang = language;
  for (const node of document.querySelectorAll<HTMLElement>("[data-word]")) {
    node.textContent = words[node.dataset.word as Word];
  }
  for (const node of document.querySelectorAll<HTMLElement>("[data-label]")) {
    labelled(node, node.dataset.label as Word);
  }
}

export function button(name: Word, onclick: () => void, className = ""): HTMLButtonElement {
  return element("button", { type: "button", className, onclick }, word(name));
}

/** Tells whether a value differs from the one before, so that a frame redraws only what it must. */
export function changeDetector(): (value: unknown) => boolean {
  let last: string | undefined;
  return (value) => {
    const before = last;
    last = JSON.stringify([language, value]);
    return last !== before;
  };
}
