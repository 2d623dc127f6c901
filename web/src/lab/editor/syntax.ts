// Colours for GLSL and TOML. The classes are those of the book's listings.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { clike } from "@codemirror/legacy-modes/mode/clike";
import { toml } from "@codemirror/legacy-modes/mode/toml";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { isScene } from "../work/paths.ts";

const KEYWORDS = `attribute break case centroid const continue default discard do else false flat
  for highp if in inout invariant layout lowp mediump noperspective out precision return smooth
  struct switch true uniform varying while`;
const TYPE = /^(void|bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?|[iu]?sampler[123CB]\w*)$/;
const BUILT_IN = /^(gl|ff)_/;

const setOf = (words: string) => Object.fromEntries(words.split(/\s+/).map((word) => [word, true]));
const likeC = clike({
  name: "glsl",
  keywords: setOf(KEYWORDS),
  blockKeywords: setOf("do else for if struct switch while"),
  hooks: {
    "#": (stream: { match(pattern: RegExp): unknown }) => stream.match(/^\s*\w*/) && "meta",
  },
});

const GLSL = StreamLanguage.define({
  ...likeC,
  token(stream, state) {
    const style = likeC.token(stream, state);
    if (style !== "variable" && style !== "def") return style;
    if (TYPE.test(stream.current())) return "typeName";
    if (BUILT_IN.test(stream.current())) return "variableName.standard";
    return stream.match(/^\s*\(/, false) ? "variableName.function" : null;
  },
});
const TOML = StreamLanguage.define(toml);

const COLORS = HighlightStyle.define([
  { tag: tags.comment, class: "comment" },
  { tag: [tags.keyword, tags.atom], class: "keyword" },
  { tag: tags.meta, class: "directive" },
  { tag: tags.typeName, class: "type" },
  { tag: tags.number, class: "number" },
  { tag: tags.string, class: "string" },
  { tag: [tags.function(tags.variableName), tags.propertyName], class: "function" },
  { tag: tags.standard(tags.variableName), class: "built-in" },
]);

export function syntaxOf(path: string): Extension {
  return [isScene(path) ? TOML : GLSL, syntaxHighlighting(COLORS)];
}
