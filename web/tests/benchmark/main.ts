// Prints the site's figures: tests/web bench. The exit status is 1 if one misses its goal.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { launch } from "../browser.ts";
import { ENGINE_FILES, engineSize, gzippedSize, MOST_ENGINE_BYTES } from "../engine-size.ts";
import { ROOT, SITE } from "../folders.ts";
import { serve } from "../server.ts";
import { openCanvas, record, timeEdit, timeReplay } from "./edit.ts";

const RUNS = 15;
const MOST_EXTRA_MS = 50;
const STEPS = [
  ["01-minimal", "mvp"],
  ["05-positional", "phong"],
  ["07-shadow-mapping", "pcf"],
] as const;

const server = await serve(SITE, ["/course/"]);
const browser = await launch();

function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}

function report(line: string, isGood = true): void {
  console.log(isGood ? line : `${line}   MISSES ITS GOAL`);
  if (!isGood) process.exitCode = 1;
}

async function inNewPage<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-US" });
  // tsx wraps named functions in `__name`, also those that go to the page.
  await page.addInitScript("globalThis.__name = (it) => it");
  return use(page).finally(() => page.close());
}

async function openLab(page: Page, query: string): Promise<void> {
  await page.goto(`${server.origin}/course/lab.html?${query}`);
  await ready(page);
}

function ready(page: Page): Promise<void> {
  return page.locator('html[data-lab="ready"]').waitFor();
}

/** The first contentful paint of a chapter, in ms. A held engine never arrives. */
async function chapterText(page: Page, isEngineHeld: boolean): Promise<number> {
  if (isEngineHeld) await page.route(/lab\.(html|js)|\.wasm|course\.zip/, () => {});
  await page.goto(`${server.origin}/course/05-positional.html`, { waitUntil: "commit" });
  await page.locator("article p").first().waitFor();
  const paint = () => performance.getEntriesByName("first-contentful-paint")[0]?.startTime;
  return (await (await page.waitForFunction(paint)).jsonValue()) ?? NaN;
}

async function edits(page: Page, lesson: string, step: string): Promise<void> {
  await openLab(page, `lesson=${lesson}&step=${step}`);
  await page.getByRole("tab", { name: `${step}.frag` }).click();
  const original = readFileSync(join(ROOT, `shaders/${lesson}/${step}.frag`), "utf8");
  // Each text is new, so that no cache of compiled shaders helps either side.
  const blueOf = (run: number) => (0.1013 + 0.02 * run).toFixed(4);
  const textOf = (run: number) =>
    original.replace(/}\s*$/, `    ff_FragColor.b = ${blueOf(run)};\n}\n`);
  const selectAll = () => page.locator("#Code .cm-content").press("ControlOrMeta+a");

  const canvas = await page.evaluateHandle(openCanvas);
  const rest = () => ready(page).then(() => page.waitForTimeout(500));
  const edit = async (run: number, isRecorded = false) => {
    await selectAll();
    await rest();
    if (isRecorded) await canvas.evaluate(record);
    return canvas.evaluate(timeEdit, { text: textOf(run), blue: blueOf(run) });
  };

  await edit(0, true);
  const [inLab, bare]: [number[], number[]] = [[], []];
  // In turns, so that a slow moment of the machine falls on both.
  for (let run = 1; run <= RUNS; run++) {
    inLab.push(await edit(2 * run));
    await rest();
    const blues: [string, string] = [blueOf(0), blueOf(2 * run + 1)];
    bare.push(await canvas.evaluate(timeReplay, blues));
  }
  const [ours, theirs] = [median(inLab), median(bare)];
  report(
    `edit of ${lesson}/${step}: on screen in ${ours.toFixed(0)} ms; the browser alone ` +
      `${theirs.toFixed(0)} ms; ${(ours - theirs).toFixed(0)} ms more`,
    ours - theirs <= MOST_EXTRA_MS,
  );
}

try {
  console.log(
    `Chromium ${browser.version()} on SwiftShader, 1366x768, medians of ${RUNS} edits and 5 loads`,
  );
  for (const file of [...ENGINE_FILES, "course.zip"]) {
    report(`${file}: ${gzippedSize(file)} bytes gzipped`);
  }
  report(`the engine: ${engineSize()} bytes gzipped`, engineSize() < MOST_ENGINE_BYTES);

  const fiveTimes = async (measure: (page: Page) => Promise<number>) => {
    const times = [];
    for (let run = 0; run < 5; run++) times.push(await inNewPage(measure));
    return `${median(times).toFixed(0)} ms`;
  };
  report(`a chapter's text: ${await fiveTimes((page) => chapterText(page, false))}`);
  report(
    `the same if the engine never comes: ${await fiveTimes((page) => chapterText(page, true))}`,
  );
  const firstPicture = async (page: Page) => {
    await openLab(page, "lesson=05-positional&step=phong");
    return page.evaluate(() => performance.now());
  };
  report(`the lab is ready: ${await fiveTimes(firstPicture)}`);
  for (const [lesson, step] of STEPS) await inNewPage((page) => edits(page, lesson, step));
} finally {
  await browser.close();
  server.close();
}
