// A lecturer's own lesson, published with `lentera` and a built site's engine alone.

import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { PNG } from "pngjs";
import { figures, parameter, reach } from "./chapter-support.ts";
import { downloadWork, editorText, replaceText } from "./lab.ts";
import {
  browserTest,
  labReady,
  lentera,
  ROOT,
  SITE,
  scratchFolder,
  screenshot,
} from "./support.ts";

const course = mkdtempSync(join(tmpdir(), "lentera-web-"));
const lesson = join(course, "shaders/08-toon");
const folder = join(course, "site");
after(() => rmSync(course, { recursive: true, force: true }));

/** A second step, which shows a green texture on a model, through an include. */
const KITE = {
  "kite.toml": 'version = 1\n[[object]]\nmodel = "kite.obj"\ntextures = ["green.png"]\n',
  "kite.obj": "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nf 1 2 3\n",
  "paper.glsl":
    "uniform sampler2D colorMap;\nvec4 paper() { return texture(colorMap, vec2(0.5)); }\n",
  "kite.frag":
    '#version 330 core\n#include "paper.glsl"\nout vec4 color;\nvoid main() { color = paper(); }\n',
};
const GREEN = [20, 200, 60, 255];

before(() => {
  cpSync(join(ROOT, "tests/data/lesson-8"), lesson, { recursive: true });
  cpSync(join(ROOT, "shaders/04-directional-per-pixel/teapot.toml"), join(lesson, "teapot.toml"));
  cpSync(join(lesson, "bands.vert"), join(lesson, "kite.vert"));
  for (const [name, text] of Object.entries(KITE)) writeFileSync(join(lesson, name), text);
  const texture = new PNG({ width: 1, height: 1 });
  texture.data.set(GREEN);
  writeFileSync(join(lesson, "green.png"), PNG.sync.write(texture));
  const step = '\n[[step]]\nname = "kite"\nscene = "kite.toml"\n';
  writeFileSync(join(lesson, "lesson.toml"), step, { flag: "a" });

  const { status, stderr } = lentera(["book", "site", "--engine", join(SITE, "engine")], course);
  assert.equal(status, 0, stderr);
});

browserTest(
  "a lesson with no chapter has live figures, with its model, texture and include",
  async ({ page, url, openLab }) => {
    await page.goto(url("index.html"));
    await page.locator("main").getByRole("link", { name: "8. Toon shading" }).click();
    const lab = await reach(figures(page).first());
    assert.equal(parameter(lab, "step"), "bands");
    assert.match(await editorText(lab), /Round N·L up/);
    assert.equal(parameter(await reach(figures(page).last()), "step"), "kite");

    await openLab("lesson=08-toon&step=kite&panel=0&size=64x64&samples=1");
    const middle = 4 * (32 * 64 + 32);
    assert.deepEqual(
      [...(await screenshot(page, 64, 64)).data.subarray(middle, middle + 4)],
      GREEN,
    );
  },
  { folder },
);

browserTest(
  "its exercise is solved in the browser, against the handout's pictures",
  async ({ page, url, t }) => {
    await page.goto(url("08-toon.html"));
    await page.getByRole("link", { name: "Solve it in the browser" }).click();
    await labReady(page);
    const solution = readFileSync(join(lesson, "exercises/bands/solution.frag"), "utf8");
    await page.locator("#Verdict.unsolved").waitFor();
    await replaceText(page, solution);
    await page.locator("#Verdict").getByText("Solved (provisional)").waitFor();

    const submissions = scratchFolder(t);
    await downloadWork(page, "student", submissions);
    const grade = ["exercise", "grade", submissions, "--csv", "--exercise", "bands"];
    assert.match(lentera(grade, course).stdout, /^student,1\b/m);

    await replaceText(page, solution.replace("ceil(4.0 * NdotL) / 4.0", "ceil(5.0 * NdotL) / 5.0"));
    await page.locator("#Verdict.unsolved").waitFor();
  },
  { folder },
);
