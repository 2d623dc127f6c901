// Mistakes in the lighting that compile, as the editor shows them.

import assert from "node:assert/strict";
import type { Frame, Locator, Page } from "playwright-core";
import { DICTIONARIES } from "../src/words/index.ts";
import { figures, reach } from "./chapter-support.ts";
import { chooseFile, courseText, edit, placeInPanel, stateOf } from "./lab.ts";
import { browserTest, PHONE } from "./support.ts";

const PHONG = "lesson=05-positional&step=phong";
const FRAGMENT = courseText("shaders/05-positional/phong.frag");
const VERTEX = courseText("shaders/05-positional/phong.vert");
const NOT_UNIT = FRAGMENT.replace("N = normalize(normal);", "N = normal;");

function findings(lab: Page | Frame): Locator {
  return lab.locator("#Code .messages li:has(.links)");
}

/** The text that is underlined in the open file. */
function marked(lab: Page | Frame): Promise<string[]> {
  return lab.locator("#Code .cm-line:has(.cm-lintRange)").allTextContents();
}

browserTest("a finding comes with an edit, and goes with the fix", async ({ page, openLab }) => {
  await openLab(PHONG);
  assert.equal(await findings(page).count(), 0);
  await edit(page, "phong.frag", NOT_UNIT);
  assert.match(await findings(page).innerText(), /^warning phong\.frag:\d+ .*length 1.*\nhelp: /);
  assert.notDeepEqual(await marked(page), []);
  assert.equal(await page.locator(".error, .cm-lintRange-error").count(), 0);

  await edit(page, "phong.frag", FRAGMENT);
  assert.equal(await findings(page).count(), 0);
  assert.deepEqual(await marked(page), []);
  assert.equal(await page.locator(".mark.finding").count(), 0);
});

browserTest("a finding marks its lines in both stages", async ({ page, openLab }) => {
  await openLab(PHONG);
  await edit(page, "phong.vert", VERTEX.replace("ff_NormalMatrix * ff_Normal", "ff_Normal"));
  assert.match(await findings(page).innerText(), /model space/);
  assert.equal(await page.locator("#Code [role=tab] .mark.finding").count(), 2);
  const lines = [
    ["phong.vert", VERTEX, "normal = normalize("],
    ["phong.frag", FRAGMENT, "dot(N, L)"],
  ] as const;
  for (const [file, text, code] of lines) {
    await chooseFile(page, file);
    assert((await marked(page)).join().includes(code), file);
    await chooseFile(page, "teapot.toml");
    const line = text.split("\n").findIndex((line) => line.includes(code)) + 1;
    await findings(page)
      .getByRole("button", { name: `${file}:${line}` })
      .click();
    assert.match(await page.getByRole("tab", { selected: true }).innerText(), new RegExp(file));
    assert.equal(await page.locator(".cm-lineNumbers .cm-activeLineGutter").innerText(), `${line}`);
  }
});

browserTest("a comment silences a finding of its own code", async ({ page, openLab }) => {
  await openLab(PHONG);
  const allowing = (code: string) =>
    NOT_UNIT.replace("N = normal;", `$& // lentera: allow ${code}`);
  await edit(page, "phong.frag", allowing("backwards"));
  assert.equal(await findings(page).count(), 1);
  await edit(page, "phong.frag", allowing("not-unit"));
  assert.equal(await findings(page).count(), 0);
  assert.deepEqual(await marked(page), []);
});

browserTest("a finding links to its section, in the reader's language", async (visit) => {
  await visit.saveWork({ "shaders/05-positional/phong.frag": NOT_UNIT });
  for (const [language, words] of Object.entries(DICTIONARIES)) {
    await visit.openLab(`${PHONG}&lang=${language}`);
    const link = findings(visit.page).getByRole("link", { name: words.explain("not-unit") });
    const [section] = await Promise.all([visit.context.waitForEvent("page"), link.click()]);
    assert.match(await section.locator(":target").innerText(), /^not-unit/);
    const folder = language === "en" ? "" : `${language}/`;
    assert.equal(section.url(), visit.url(`${folder}findings.html#not-unit`));
    await section.close();
  }
});

browserTest(
  "the panel's link leads to the finding's section too",
  async ({ page, openLab, url }) => {
    await openLab("lesson=03-directional-per-vertex&step=wrong-normal-matrix");
    const { x, y } = await placeInPanel(page, "Read about normal-matrix");
    await page.mouse.click(x, y);
    await page.waitForURL(url("findings.html#normal-matrix"));
  },
  { context: { viewport: { width: 1900, height: 1100 } } },
);

browserTest("a file's name in a finding stays text", async ({ page, openLab, saveWork }) => {
  const name = "<img src=x>";
  const shader = (text: string) => text.replaceAll("../include/", "../../shaders/include/");
  await saveWork({
    [`own/1/${name}.vert`]: shader(VERTEX.replace("ff_NormalMatrix * ff_Normal", "ff_Normal")),
    [`own/1/${name}.frag`]: shader(FRAGMENT),
  });
  await openLab("own=1");
  assert((await findings(page).locator(".links").innerText()).includes(name));
  assert.equal(await findings(page).locator("img").count(), 0);
});

const WRONG_ON_PURPOSE = [
  ["03-directional-per-vertex", "wrong-normal-matrix", "normal-matrix"],
  ["04-directional-per-pixel", "unnormalized", "not-unit"],
] as const;

browserTest(
  "on a phone, a step that is wrong on purpose shows its picture, its code and its finding",
  async ({ page, url }) => {
    for (const [lesson, step, code] of WRONG_ON_PURPOSE) {
      await page.goto(url(`${lesson}.html`));
      const choice = page.locator(".choices button", { hasText: step });
      const figure = figures(page).filter({ has: choice }).first();
      await figure.locator(choice).first().tap();
      const lab = await reach(figure);
      const { messages, picture } = await stateOf(lab);
      assert.deepEqual(
        messages.flatMap((message) => message.code ?? []),
        [code],
      );
      assert(picture.height >= 150, step);
      for (const [part, height] of [
        [".cm-editor", 110],
        [".messages", 40],
      ] as const) {
        const box = await lab.locator(`#Code ${part}`).boundingBox();
        assert(box && box.height >= height, `${part} of ${step}`);
      }
    }
  },
  { context: PHONE },
);
