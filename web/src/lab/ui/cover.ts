// What stands in the place of the picture while there is none.

import { type Word, words } from "../../words/index.ts";
import { bookAddress, labAddress } from "../address.ts";
import type { Failure } from "../failure.ts";
import { button, element, part, word } from "./dom.ts";

export function showLoading(): void {
  part("Cover").replaceChildren(element("p", { className: "loading" }, words.loading));
}

export function hideCover(): void {
  part("Cover").hidden = true;
}

export function showFailure(failure: Failure, ...buttons: HTMLElement[]): void {
  const link = (name: Word, href: string) =>
    element("a", { href, target: "_parent", className: "button" }, word(name));
  const { remedy } = failure;
  if (remedy === "downloadRemedy" || remedy === "crashedRemedy") {
    buttons.push(button("reload", () => location.reload()));
  } else if (remedy === "checkAddress" || remedy === "askForLink") {
    buttons.push(link("firstLesson", labAddress(undefined)));
  } else if (remedy === "noWebGlRemedy" || remedy === "needsServerRemedy") {
    buttons.push(link("book", bookAddress("index")));
  }
  const cover = part("Cover");
  cover.hidden = false;
  cover.replaceChildren(
    element("h2", {}, failure.message),
    element("p", { className: "detail", hidden: !failure.detail }, failure.detail),
    element("p", {}, word(remedy)),
    element("div", { className: "buttons" }, ...buttons),
  );
}
