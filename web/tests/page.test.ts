import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { DICTIONARIES } from "../src/words/index.ts";
import { engineSize, MOST_ENGINE_BYTES } from "./engine-size.ts";
import {
  button,
  clickInPanel,
  edit,
  editorOf,
  eventually,
  FIRST_STEP,
  panelText,
  pictureArea,
  stateOf,
} from "./lab.ts";
import { browserTest, labReady, lentera, PHONE, SITE } from "./support.ts";

const BROKEN = "#version 330 core\nout vec4 color;\nvoid main() { color = missing; }\n";

void test("the engine is under 2.5 MB gzipped", () => {
  assert(engineSize() < MOST_ENGINE_BYTES, `it has ${engineSize()} bytes`);
});

void test("the notices name the npm packages, the crates and the fonts", () => {
  const notices = readFileSync(join(SITE, "engine/NOTICES.txt"), "utf8");
  for (const name of ["@codemirror/view", "style-mod", "fflate", "egui", "glow", "wasm-bindgen"]) {
    assert.match(notices, new RegExp(`^${name} \\d`, "m"));
  }
  for (const licence of ["UBUNTU FONT LICENCE", "BITSTREAM VERA LICENSE"]) {
    assert(notices.includes(licence), licence);
  }
  assert.doesNotMatch(notices, /^(winit|playwright-core) /m);
});

browserTest("the menu leads to every lesson and exercise", async ({ page, openLab }) => {
  await openLab("");
  assert.equal((await stateOf(page)).lesson, "01-minimal");
  await button(page, "Lessons and exercises").click();
  const named = (key: string) =>
    page
      .locator(`.course a[href*="${key}="]`)
      .evaluateAll(
        (links: HTMLAnchorElement[], key) =>
          links.map((it) => new URL(it.href).searchParams.get(key)),
        key,
      );
  const list = lentera(["exercise", "list"]).stdout.trim().split("\n");
  assert.deepEqual(
    await named("exercise"),
    list.map((line) => line.split(/\s/)[0]),
  );
  assert.equal((await named("lesson")).length, 7);

  await page.locator('.course a[href*="exercise=toon"]').click();
  await page.waitForURL(/exercise=toon/);
  assert.equal((await stateOf(page)).exercise, "toon");
  await button(page, "Chapter").click();
  await page.waitForURL(/04-directional-per-pixel\.html/);
});

browserTest("Read leads to the step's section", async ({ page, openLab }) => {
  await openLab("lesson=05-positional&step=phong&lang=pt");
  await page.locator("#Picture").press("F1");
  await page.waitForURL(/pt\/05-positional\.html#/);
  assert.match(await page.locator(":target").innerText(), /^Passo 4.*phong/);
});

browserTest(
  "the language comes from the address, the browser or the panel",
  async ({ page, openLab }) => {
    const cases = [
      ["", "pt", "Passos", /^erro .*não/],
      ["&lang=id", "id", "Langkah", /^galat .*(tidak|belum)/],
      ["&lang=en", "en", "Steps", /^error .*not/],
    ] as const;
    for (const [query, language, tab, error] of cases) {
      const words = DICTIONARIES[language];
      await openLab(FIRST_STEP + query);
      assert.equal(await page.locator("html").getAttribute("lang"), language);
      assert((await panelText(page)).includes(tab));
      await edit(page, "mvp.frag", BROKEN);
      assert.match(await page.locator("#Code .messages").innerText(), error);
      await button(page, words.myWork).waitFor();
      await editorOf(page).press("ControlOrMeta+f");
      await page.getByPlaceholder(words.editorPhrases.Find).waitFor();
    }
    await clickInPanel(page, "Bahasa Indonesia");
    await button(page, "Pekerjaan saya").waitFor();
    await page.getByPlaceholder("Cari").waitFor();
    assert.match(await page.locator("#Code .messages").innerText(), /^galat/);
    assert.match(page.url(), /lang=id/);
  },
  { context: { locale: "pt-BR" } },
);

browserTest("panel=0 shows the picture alone", async ({ page, openLab }) => {
  await openLab("lesson=05-positional&step=phong&panel=0&size=320x240&samples=1");
  const alone = { x: 0, y: 0, width: 320, height: 240 };
  assert.deepEqual(await pictureArea(page), alone);
  assert.equal((await page.locator("body").innerText()).trim(), "");
  await page.mouse.click(160, 120);
  assert.deepEqual(await pictureArea(page), alone);
});

async function assertInSight(page: Page, selector: string, leastHeight: number): Promise<void> {
  const [box, screen] = [await page.locator(selector).boundingBox(), page.viewportSize()];
  assert(box && screen && box.height >= leastHeight, `${selector} is ${box?.height} high`);
  assert(box.x >= 0 && box.x + box.width <= screen.width, `${selector} is too wide`);
  assert(box.y >= 0 && box.y + box.height <= screen.height, `${selector} is too low`);
}

browserTest(
  "a phone shows the picture over the code or the panel",
  async ({ page, openLab }) => {
    for (const [language, words] of Object.entries(DICTIONARIES)) {
      await openLab(`${FIRST_STEP}&lang=${language}`);
      for (const control of await page.locator("button:visible").all()) {
        const box = await control.boundingBox();
        assert(box && box.width >= 44 && box.height >= 44, await control.innerHTML());
      }
      await assertInSight(page, "#Bar > button:visible >> nth=-1", 44);
      await assertInSight(page, "#Header > button >> nth=-1", 44);
      await button(page, words.panel).tap();
      const { panel, picture } = await stateOf(page);
      assert(panel && picture.y === 0 && picture.width === 360);
      assert(await editorOf(page).isHidden());
    }
    await openLab(FIRST_STEP);
    await edit(page, "mvp.frag", BROKEN);
    await assertInSight(page, "#Code .messages", 40);

    // The keyboard takes half of the screen.
    await page.setViewportSize({ width: 360, height: 330 });
    await labReady(page);
    await eventually(async () => {
      await assertInSight(page, "#Picture", 120);
      await assertInSight(page, "#Code .cm-editor", 110);
    });
  },
  { context: PHONE },
);
