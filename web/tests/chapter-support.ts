// What the tests of the chapters' live figures share.

import assert from "node:assert/strict";
import type { Frame, Locator, Page } from "playwright-core";
import { labReady } from "./support.ts";

/** Several times as long as the page waits before it starts a figure. In milliseconds. */
export const LONG_PAUSE = 1500;

export function figures(page: Page): Locator {
  return page.locator("figure.live");
}

export async function scrollTo(element: Locator): Promise<void> {
  await element.evaluate((it) => it.scrollIntoView({ block: "center" }));
}

/** Scrolls to `figure`, and gives its lab once that shows. */
export async function reach(figure: Locator): Promise<Frame> {
  await scrollTo(figure);
  const done = figure.page().locator('[data-state="running"], [data-state="failed"]');
  assert.equal(await figure.and(done).getAttribute("data-state"), "running");
  const lab = await (await figure.locator("iframe").elementHandle())?.contentFrame();
  assert(lab);
  await labReady(lab);
  return lab;
}

export function parameter(lab: Page | Frame, name: string): string | null {
  return new URL(lab.url()).searchParams.get(name);
}
