// A chapter's live figures: when they run, and what the reader sees when they cannot.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { launch } from "./browser.ts";
import { figures, LONG_PAUSE, parameter, reach, scrollTo } from "./chapter-support.ts";
import { button, chooseFile, edit, editorOf, editorText, flatShader, GREEN } from "./lab.ts";
import { browserTest, LAPTOP, labReady, PHONE, ROOT, SITE } from "./support.ts";

const CHAPTER = "05-positional.html";

/** Runs in every frame, and keeps each WebGL context in a list of the chapter's. */
function recordContexts(): void {
  const chapter = top as Window & { contexts?: WebGL2RenderingContext[] };
  const original = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = new Proxy(original, {
    apply(target, canvas, parameters) {
      const made = Reflect.apply(target, canvas, parameters);
      if (made instanceof WebGL2RenderingContext) {
        chapter.contexts = [...new Set([...(chapter.contexts ?? []), made])];
      }
      return made;
    },
  });
}

function countContexts(): number {
  const { contexts = [] } = window as Window & { contexts?: WebGL2RenderingContext[] };
  return contexts.filter((gl) => !gl.isContextLost()).length;
}

/** Where each heading is in the page. */
function layout(page: Page): Promise<number[]> {
  const headings = page.locator("article h2");
  return headings.evaluateAll((all) => all.map((it) => (it as HTMLElement).offsetTop));
}

async function assertPlainBook(page: Page): Promise<void> {
  const markdown = readFileSync(join(ROOT, "docs/05-positional.md"), "utf8");
  assert.equal(await page.locator("article img:visible").count(), markdown.split("![").length - 1);
  assert.equal(await page.locator(".live:visible, iframe:visible").count(), 0);
}

// Chapter 3 has the most figures, and chapter 7 is the longest.
for (const [device, context, most, chapter] of [
  ["laptop", LAPTOP, 3, "03-directional-per-vertex.html"],
  ["phone", PHONE, 2, "07-shadow-mapping.html"],
] as const) {
  browserTest(
    `on a ${device}, each figure runs when it is reached, with at most ${most} contexts`,
    async ({ page, url }) => {
      await page.addInitScript(recordContexts);
      await page.goto(url(chapter));
      const [before, all] = [await layout(page), await figures(page).all()];
      assert(all.length > most + 1);
      const counts = [];
      for (const figure of [...all, figures(page).first()]) {
        await reach(figure);
        counts.push(await page.evaluate(countContexts));
      }
      assert.equal(Math.max(...counts), most);
      assert.deepEqual(await layout(page), before);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.equal(width, context.viewport.width);
    },
    { context },
  );
}

browserTest("each edit of Try it leads to its file in a second tab", async (visit) => {
  const { page, context } = visit;
  await page.goto(visit.url("pt/01-minimal.html"));
  const links = page.locator("p:has(+ pre .removed) a.edit");
  assert.equal(await links.count(), await page.locator("pre:has(.removed)").count());
  const [lab] = await Promise.all([context.waitForEvent("page"), links.first().click()]);
  await labReady(lab);
  assert.equal(await lab.getByRole("tab", { selected: true }).innerText(), "mvp.frag");
  await button(lab, "Restaurar").waitFor();

  await page.locator('p:has(code:text-is("lamp.frag")) a.edit').first().click();
  await lab.getByRole("tab", { name: "lamp.frag", selected: true }).waitFor();
  assert.equal(context.pages().length, 2);
});

browserTest("the figure that the reader used last keeps running", async ({ page, url }) => {
  await page.goto(url(CHAPTER));
  const used = await reach(figures(page).first());
  await editorOf(used).click();
  const unused = await reach(figures(page).nth(1));
  for (const index of [2, 3]) await reach(figures(page).nth(index));
  assert.deepEqual([used.isDetached(), unused.isDetached()], [false, true]);
});

browserTest("a figure that has stopped comes back with its edits", async ({ page, url }) => {
  await page.goto(url(CHAPTER));
  const edited = await reach(figures(page).first());
  await edit(edited, "attenuation.frag", flatShader(GREEN));
  await editorOf(await reach(figures(page).nth(1))).click();
  for (const index of [2, 3]) await reach(figures(page).nth(index));
  assert(edited.isDetached());
  const restarted = await reach(figures(page).first());
  await chooseFile(restarted, "attenuation.frag");
  assert.equal(await editorText(restarted), flatShader(GREEN));
});

browserTest("a figure whose edits cannot be saved keeps running", async ({ page, url }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("The storage is full.", "QuotaExceededError");
    };
  });
  await page.goto(url(CHAPTER));
  const edited = await reach(figures(page).first());
  await edit(edited, "attenuation.frag", flatShader(GREEN));
  await editorOf(await reach(figures(page).nth(1))).click();
  for (const index of [2, 3]) await reach(figures(page).nth(index));
  await chooseFile(edited, "attenuation.frag");
  assert.equal(await editorText(edited), flatShader(GREEN));
});

browserTest("the text and the still picture do not wait for the engine", async ({ page, url }) => {
  const held: (() => Promise<void>)[] = [];
  await page.route("**/engine/chapter.js", (route) => void held.push(() => route.continue()));
  await page.route("**/*.wasm", (route) => void held.push(() => route.continue()));
  await page.goto(url(CHAPTER), { waitUntil: "commit" });
  await page.waitForFunction(
    () =>
      document.readyState === "interactive" &&
      [...document.images].every((it) => it.complete) &&
      performance.getEntriesByName("first-contentful-paint").length > 0,
  );
  await page.evaluate(async () => void (await document.fonts.load('1em "Book Math"')));
  const [before, figure] = [await layout(page), figures(page).first()];
  await scrollTo(figure);
  const scrolled = await page.evaluate(() => scrollY);

  await Promise.all([page.waitForRequest("**/*.wasm"), held.shift()?.()]);
  await figure.getByText("The lab is starting").waitFor();
  assert(await figure.getByAltText("attenuation").isVisible());
  assert.equal(await figure.locator("iframe").evaluate((it) => getComputedStyle(it).opacity), "0");

  await held.shift()?.();
  await figure.getByAltText("attenuation").waitFor({ state: "hidden" });
  assert.deepEqual([await layout(page), await page.evaluate(() => scrollY)], [before, scrolled]);
});

browserTest("on a laptop, the editor is beside the picture", async ({ page, url }) => {
  await page.goto(url(CHAPTER));
  const lab = await reach(figures(page).first());
  const canvas = await lab.locator("canvas").boundingBox();
  const editor = await lab.locator("#Code .cm-editor").boundingBox();
  assert(canvas && editor && canvas.x + canvas.width <= editor.x + 1);
  assert(canvas.width >= 400 && editor.width >= 400);

  // The wheel scrolls past a figure that has not been clicked.
  const scrolled = await page.evaluate(() => scrollY);
  await page.mouse.move(canvas.x + 200, canvas.y + 100);
  await page.mouse.wheel(0, 200);
  await page.waitForFunction((it) => scrollY > it, scrolled);
});

browserTest("the reader chooses a step of a row, and opens it whole", async ({ page, url }) => {
  await page.goto(url(CHAPTER));
  const figure = figures(page).nth(1);
  assert.equal(parameter(await reach(figure), "step"), "ambient");
  await figure.getByRole("button", { name: "diffuse" }).click();
  assert.equal(parameter(await reach(figure), "step"), "diffuse");
  await page.locator('table img[alt="ambient"]').click();
  assert.equal(parameter(await reach(figure), "step"), "ambient");

  // A key leads the lab to a step that is not in the row.
  await (await reach(figure)).locator("#Picture").press("4");
  await figure.locator('a[href*="step=phong"]').waitFor();
  assert.equal(await figure.getByRole("button", { pressed: true }).count(), 0);
  await figure.getByRole("button", { name: "diffuse" }).click();

  await figure.getByRole("link", { name: "Open in a whole page" }).click();
  await page.waitForURL(url("lab.html?lesson=05-positional&step=diffuse&lang=en"));
  await labReady(page);
  await page.goBack();
  assert.equal(page.url(), url(CHAPTER));
  await reach(figure);
});

browserTest(
  "with Save-Data, a figure waits for a tap",
  async ({ page, url }) => {
    await page.addInitScript(() => {
      Object.defineProperty(navigator, "connection", { value: { saveData: true } });
    });
    const requested: string[] = [];
    page.on("request", (request) => requested.push(request.url()));
    await page.goto(url(CHAPTER));
    const figure = figures(page).first();
    await scrollTo(figure);
    await page.waitForTimeout(LONG_PAUSE);
    assert(!requested.some((it) => /lab\.|\.wasm|\.zip/.test(it)));
    await figure.getByRole("button", { name: "Run this step" }).tap();
    await reach(figure);
  },
  { context: PHONE },
);

for (const file of ["lab.html?*", "course.zip"]) {
  browserTest(`without ${file}, the still picture stays until a retry`, async ({ page, url }) => {
    await page.route(`**/${file}`, (route) => route.fulfill({ status: 404, body: "Not found" }));
    await page.goto(url(CHAPTER));
    const figure = figures(page).first();
    await scrollTo(figure);
    await figure.getByText("The lab could not start").waitFor();
    assert(await figure.getByAltText("attenuation").isVisible());
    await page.unrouteAll();
    await figure.getByRole("button", { name: "Run this step" }).click();
    await reach(figure);
  });
}

for (const [language, lab, solve] of [
  ["pt", "Laboratório", "Resolver no navegador"],
  ["id", "Lab", "Kerjakan di peramban"],
] as const) {
  browserTest(`the language ${language} goes along into the lab`, async ({ page, url }) => {
    const assertLab = async () => {
      await labReady(page);
      assert.equal(await page.locator("html").getAttribute("lang"), language);
    };
    await page.goto(url(`${language}/${CHAPTER}`));
    const embedded = await reach(figures(page).first());
    assert.equal(await embedded.locator("html").getAttribute("lang"), language);
    await page.getByRole("row", { name: "fog" }).getByRole("link", { name: solve }).click();
    await assertLab();
    assert.equal(parameter(page, "exercise"), "fog");
    await page.goto(url(`${language}/lab-manual.html`));
    await page.locator("header").getByRole("link", { name: lab, exact: true }).click();
    await assertLab();
  });
}

browserTest("the first page leads to the lab, under a host's policy", async (visit) => {
  // What docs/publishing.md tells a lecturer to allow.
  const policy =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; " +
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:";
  const { page, url } = visit;
  await page.route(/\.html/, async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), "content-security-policy": policy };
    await route.fulfill({ response, headers });
  });
  await page.goto(url("index.html"));
  await page.getByRole("link", { name: "Open the lab" }).click();
  await labReady(page);
  await page.goto(url(CHAPTER));
  await reach(figures(page).first());
});

browserTest(
  "without JavaScript, a chapter is the plain book's, and its rows stack on a phone",
  async ({ page, url }) => {
    await page.goto(url(CHAPTER));
    await assertPlainBook(page);
    const row = page.locator('table:has(img[alt="ambient"])');
    const inOrder = ["th >> nth=0", "img >> nth=0", "th >> nth=1", "img >> nth=1"];
    let bottom = 0;
    for (const part of inOrder) {
      const box = await row.locator(part).boundingBox();
      assert(box && box.y >= bottom, part);
      bottom = box.y + box.height;
    }
  },
  { context: { ...PHONE, javaScriptEnabled: false } },
);

browserTest(
  "without WebGL 2, a chapter is the plain book's",
  async ({ page, url }) => {
    await page.goto(url(CHAPTER));
    await figures(page).first().waitFor({ state: "hidden" });
    await assertPlainBook(page);
  },
  { flags: ["--disable-webgl2"] },
);

browserTest("on paper, a chapter is the plain book's", async ({ page, url }) => {
  await page.goto(url(CHAPTER));
  await reach(figures(page).first());
  await page.emulateMedia({ media: "print" });
  await assertPlainBook(page);
});

void test("from a file, a chapter is the plain book's", async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(SITE, CHAPTER)).href);
  await figures(page).first().waitFor({ state: "hidden" });
  await assertPlainBook(page);
});
