// The language of the page.

import { en, type Words } from "./en.ts";
import { id } from "./id.ts";
import { pt } from "./pt.ts";

export const DICTIONARIES = { en, pt, id };
export type Language = keyof typeof DICTIONARIES;
/** The name of an entry that has no placeholders. */
export type Word = { [Key in keyof Words]: Words[Key] extends string ? Key : never }[keyof Words];

export let language: Language = "en";
export let words: Words = en;

/** Takes a code such as `pt` or `pt-BR`. */
export function languageOf(code: string): Language | undefined {
  const first = code.toLowerCase().split(/[-_]/)[0] ?? "";
  return Object.hasOwn(DICTIONARIES, first) ? (first as Language) : undefined;
}

export function useLanguage(next: Language): void {
  language = next;
  words = DICTIONARIES[next];
}
