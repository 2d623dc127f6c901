// The way to every lesson and exercise, and to the other languages.

import { DICTIONARIES, type Language, language } from "../../words/index.ts";
import { labAddress, type Place } from "../address.ts";
import { catalog } from "../work/disk.ts";
import { folderOf } from "../work/paths.ts";
import type { Workspace } from "../work/workspace.ts";
import { openDialog } from "./dialog.ts";
import { element, labelled } from "./dom.ts";
import { changedMark } from "./tabs.ts";

export function openMenu(workspace: Workspace, present: Place): void {
  const link = (place: Place, ...title: (Node | string)[]) => {
    const made = element("a", { href: labAddress(place) }, ...title);
    if (folderOf(place) === folderOf(present)) made.setAttribute("aria-current", "page");
    if (workspace.pathsIn(folderOf(place)).length > 0) made.append(changedMark());
    return made;
  };
  const { lessons, exercises } = catalog();
  const exerciseList = (list: typeof exercises) => {
    const items = list.map(({ name, title }) =>
      element("li", {}, link({ exercise: name }, element("code", {}, name), ` ${title}`)),
    );
    return labelled(element("ul", { className: "exercises" }, ...items), "exercises");
  };
  const items = lessons.map(({ name, title }) => {
    const number = Number.parseInt(name, 10);
    const heading = link({ lesson: name }, Number.isNaN(number) ? title : `${number}. ${title}`);
    return element(
      "li",
      {},
      heading,
      exerciseList(exercises.filter((exercise) => exercise.lesson === name)),
    );
  });
  const others = exercises.filter(
    (exercise) => !lessons.some(({ name }) => name === exercise.lesson),
  );
  if (others.length > 0) items.push(element("li", {}, exerciseList(others)));

  const course = element("ul", { className: "course" }, ...items);
  openDialog("menu", languageLinks(present), course).classList.add("wide");
}

function languageLinks(place: Place): HTMLElement {
  const links = Object.entries(DICTIONARIES).map(([code, { languageName }]) => {
    const href = labAddress(place, code as Language) + location.hash;
    const link = element("a", { href, lang: code, hreflang: code }, languageName);
    if (code === language) link.setAttribute("aria-current", "true");
    return link;
  });
  return labelled(element("nav", { className: "language-links" }, ...links), "languages");
}
