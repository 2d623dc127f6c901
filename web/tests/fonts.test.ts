// The engine has only a part of each font. If a character is missing, add it to web/subset-fonts.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { create } from "fontkit";
import { ROOT, SITE } from "./folders.ts";

const FONTS = ["Ubuntu-Light", "Hack-Regular"].map((name) =>
  readFileSync(join(ROOT, `src/lab/fonts/${name}-subset.ttf`)),
);
const DRAWN = new Set(
  FONTS.map((bytes) => create(bytes)).flatMap((font) => ("fonts" in font ? [] : font.characterSet)),
);

function missingFrom(text: string): string[] {
  const visible = new Set(text.replace(/\p{Control}/gu, ""));
  return [...visible].filter((character) => !DRAWN.has(character.codePointAt(0) ?? 0));
}

void test("the engine carries these fonts", () => {
  const engine = readFileSync(join(SITE, "engine/lentera_bg.wasm"));
  // The optimizer cuts the data at long runs of zeros. The middle of a font has none.
  for (const font of FONTS) assert(engine.includes(font.subarray(font.length / 2).subarray(0, 32)));
});

void test("the fonts have each character of the messages, the course and the panel", () => {
  for (const folder of ["src/base/message", "shaders", "src/lab"]) {
    const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
    const texts = names.filter((name) => /\.(ftl|rs|toml|vert|frag|glsl)$/.test(name));
    assert(texts.length > 0, folder);
    for (const name of texts.filter((name) => !name.includes("tests"))) {
      assert.deepEqual(missingFrom(readFileSync(join(ROOT, folder, name), "utf8")), [], name);
    }
  }
});

void test("the fonts have what students write in Latin letters, and their mathematics", () => {
  const latin = String.fromCodePoint(...Array(0x180).keys());
  const pasted = "‘’“”„–—…•€™ ﬁ αβγθλπφωΔ − √∞≈≠≤≥→ ⁰₁";
  assert.deepEqual(missingFrom(latin + pasted), []);
  assert.deepEqual(missingFrom("光"), ["光"]);
});
