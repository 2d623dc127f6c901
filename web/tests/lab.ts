// What a reader does in lab.html, and what the reader sees there.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { State } from "lentera-engine";
import type { Frame, Locator, Page } from "playwright-core";
import { PNG } from "pngjs";
import type {} from "../src/lab/inspection.ts";
import { labReady, ROOT, WAIT_LIMIT } from "./support.ts";

type Lab = Page | Frame;
export interface Point {
  x: number;
  y: number;
}

/** The first step draws a teapot in one colour, and the middle of the picture is on it. */
export const FIRST_STEP = "lesson=01-minimal&step=mvp";
export const FIRST_FRAGMENT = "shaders/01-minimal/mvp.frag";
export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];

export function flatShader(color: number[]): string {
  const parts = color.map((it) => (it / 255).toFixed(4)).join(", ");
  return `#version 330 core\nout vec4 color;\nvoid main()\n{\n    color = vec4(${parts}, 1.0);\n}\n`;
}

export function courseText(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

/** Repeats `check` until it passes. */
export async function eventually<T>(check: () => Promise<T>): Promise<T> {
  const end = Date.now() + WAIT_LIMIT;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
      await pause(100);
    }
  }
}

export async function stateOf(lab: Lab): Promise<State> {
  await labReady(lab);
  const state = await lab.evaluate(() => window.lentera.state());
  assert(state);
  return state;
}

export function button(lab: Lab | Locator, name: string): Locator {
  return lab.getByRole("button", { name, exact: true });
}

export function editorOf(lab: Lab): Locator {
  return lab.locator("#Code .cm-content");
}

/** For short texts only: the editor leaves out the lines that are far out of sight. */
export async function editorText(lab: Lab): Promise<string> {
  return (await editorOf(lab).locator(".cm-line").allTextContents()).join("\n");
}

export async function chooseFile(lab: Lab, name: string): Promise<void> {
  await lab.locator("#Code").getByRole("tab", { name }).click();
}

export async function paste(target: Locator, text: string): Promise<void> {
  await target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const options = { clipboardData, bubbles: true, cancelable: true };
    element.dispatchEvent(new ClipboardEvent("paste", options));
  }, text);
}

/** Selects all the text of the open file, and pastes over it. */
export async function replaceText(lab: Lab, text: string): Promise<void> {
  await editorOf(lab).press("ControlOrMeta+a");
  await paste(editorOf(lab), text);
}

export async function edit(lab: Lab, file: string, text: string): Promise<void> {
  await chooseFile(lab, file);
  await replaceText(lab, text);
  await labReady(lab);
}

/** The picture's place on the page. */
export async function pictureArea(page: Page): Promise<State["picture"]> {
  const { picture } = await stateOf(page);
  const canvas = await page.locator("#Picture").boundingBox();
  assert(canvas);
  return { ...picture, x: picture.x + canvas.x, y: picture.y + canvas.y };
}

export async function middleOf(page: Page): Promise<Point> {
  const { x, y, width, height } = await pictureArea(page);
  return { x: Math.floor(x + width / 2), y: Math.floor(y + height / 2) };
}

export async function pictureOf(page: Page): Promise<PNG> {
  return PNG.sync.read(await page.screenshot({ clip: await pictureArea(page) }));
}

/** Red, green and blue in the middle of the picture, as the screen shows them. */
export async function middleColor(page: Page): Promise<number[]> {
  const clip = { ...(await middleOf(page)), width: 1, height: 1 };
  return [...PNG.sync.read(await page.screenshot({ clip })).data.subarray(0, 3)];
}

export function countPixels({ data }: PNG, color: number[]): number {
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (color.every((value, channel) => data[at + channel] === value)) count++;
  }
  return count;
}

export async function panelText(lab: Lab): Promise<string> {
  await labReady(lab);
  return (await lab.evaluate(() => window.lentera.texts())).map((it) => it.text).join("\n");
}

export async function placeInPanel(page: Page, text: string, index = 0): Promise<Point> {
  await labReady(page);
  const texts = await page.evaluate(() => window.lentera.texts());
  const found = texts.filter((it) => it.text === text)[index];
  const canvas = await page.locator("#Picture").boundingBox();
  assert(found && canvas, `the panel has no "${text}"`);
  return { x: canvas.x + found.x + found.width / 2, y: canvas.y + found.y + found.height / 2 };
}

export async function clickInPanel(page: Page, text: string): Promise<void> {
  const { x, y } = await placeInPanel(page, text);
  await page.mouse.click(x, y);
  await labReady(page);
}

export async function drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
  await labReady(page);
}

/** Clicks `trigger`, and saves the file that the browser then gets into `folder`. */
export async function saveDownload(page: Page, trigger: () => Promise<void>, folder: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export function savedKeys(lab: Lab): Promise<string[]> {
  return lab.evaluate(() => Object.keys(localStorage).sort());
}

export async function expectStatus(lab: Lab, status: string): Promise<void> {
  await lab.locator(`html[data-lab="${status}"]`).waitFor({ state: "attached" });
}

export async function downloadWork(page: Page, name: string, folder: string): Promise<string> {
  await button(page, "My work").click();
  await page.getByLabel("Your name").fill(name);
  return saveDownload(page, () => button(page.getByRole("dialog"), "Download").click(), folder);
}
