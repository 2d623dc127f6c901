// The parameters of lab.html, and the addresses of the pages that it leads to.

import { type Language, language, languageOf, words } from "../words/index.ts";
import { Failure } from "./failure.ts";

/** What the lab shows. `own` is the number of a folder of the reader's own files. */
export type Place = { lesson: string; step?: string } | { exercise: string } | { own: number };

export interface Parameters {
  /** Without one, the lab opens the first lesson. */
  place: Place | undefined;
  /** The name of the file that the editor shows first. */
  file: string | undefined;
  panel: boolean;
  embed: boolean;
  size: [number, number] | undefined;
  samples: number | undefined;
}

const LARGEST_SIDE = 8192;
const PLACE_NAMES = ["lesson", "step", "exercise", "own", "file"];

export function chooseLanguage(query: URLSearchParams): Language {
  const wishes = [query.get("lang") ?? "", ...navigator.languages];
  return wishes.map(languageOf).find((language) => language !== undefined) ?? "en";
}

export function readParameters(query: URLSearchParams): Parameters {
  const read = (name: string, example: string, isGood: (value: string) => boolean) => {
    const value = query.get(name);
    if (value === null || isGood(value)) return value ?? undefined;
    throw new Failure(words.badParameter(name, value.slice(0, 60), example), "checkAddress");
  };
  const isSwitch = (value: string) => value === "0" || value === "1";
  const isSize = (value: string) =>
    /^[1-9]\d*x[1-9]\d*$/.test(value) && value.split("x").every((side) => +side <= LARGEST_SIDE);

  read("lang", "en", (code) => languageOf(code) !== undefined);
  const lesson = read("lesson", "05-positional", Boolean);
  const step = read("step", "phong&lesson=05-positional", (name) => Boolean(name && lesson));
  const exercise = read("exercise", "toon", Boolean);
  const own = read("own", "1", (digits) => /^[1-9]\d{0,8}$/.test(digits));
  const size = read("size", "320x240", isSize)?.split("x");
  const samples = read("samples", "4", (digits) => /^[1-9]\d?$/.test(digits));

  const places: Place[] = [];
  if (lesson) places.push({ lesson, step });
  if (exercise) places.push({ exercise });
  if (own) places.push({ own: Number(own) });
  if (places.length > 1) throw new Failure(words.twoSubjects, "checkAddress");
  return {
    place: places[0],
    file: read("file", "phong.frag", Boolean),
    panel: read("panel", "0", isSwitch) !== "0",
    embed: read("embed", "1", isSwitch) === "1",
    size: size && [Number(size[0]), Number(size[1])],
    samples: samples ? Number(samples) : undefined,
  };
}

function withPlace(url: URL, place: Place | undefined): URL {
  const others = [...url.searchParams].filter(([name]) => !PLACE_NAMES.includes(name));
  const own = Object.entries(place ?? {}).filter(([, value]) => value);
  const pairs = [...own.map(([name, value]) => [name, String(value)]), ...others];
  url.search = new URLSearchParams(pairs).toString();
  return url;
}

/** The lab as a page of its own, with no shared shader. */
export function labAddress(place: Place | undefined, lang: Language | null = language): string {
  const url = new URL("lab.html", location.href);
  if (lang) url.searchParams.set("lang", lang);
  return withPlace(url, place).href;
}

/** Makes a reload come back to `place`, in the present language. */
export function rememberPlace(place: Place, isNewPage = false): void {
  const url = withPlace(new URL(location.href), place);
  if (chooseLanguage(url.searchParams) !== language) url.searchParams.set("lang", language);
  if (url.href === location.href) return;
  if (isNewPage) history.pushState(null, "", url);
  else history.replaceState(null, "", url);
}

/** The folder of the book's pages in the reader's language. */
export function bookFolder(): string {
  return language === "en" ? "" : `${language}/`;
}

/** `page` is `index`, or the name of a lesson. */
export function bookAddress(page: string): string {
  return `${bookFolder()}${encodeURIComponent(page)}.html`;
}
