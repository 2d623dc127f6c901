// What every test of the site needs. To run one file: tests/web NAME

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, type TestContext, test } from "node:test";
import type { Browser, BrowserContext, BrowserContextOptions, Frame, Page } from "playwright-core";
import { PNG } from "pngjs";
import { launch } from "./browser.ts";
import { ROOT, SITE } from "./folders.ts";
import { serve } from "./server.ts";

export { ROOT, SITE };

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const TOOL = resolve(
  ROOT,
  process.env.LENTERA_TOOL ?? join(process.env.CARGO_TARGET_DIR ?? "target", "debug/lentera"),
);
const SUB_PATH = "/~lecturer/graphics%201/";
const OTHER_SUB_PATH = "/~lecturer/graphics%202/";
/** The longest wait for one thing, in milliseconds. Only a failing test waits this long. */
export const WAIT_LIMIT = 90_000;

export interface Visit {
  page: Page;
  context: BrowserContext;
  t: TestContext;
  /** The whole address of a page of the site, such as `lab.html?exercise=toon`. */
  url(address: string): string;
  /** The same in a second copy of the site, on the same host. */
  otherSiteUrl(address: string): string;
  /** Opens `lab.html?query` in `page`, and waits until it is ready. */
  openLab(query: string): Promise<void>;
  /**
   * Replaces the reader's saved work, for the next `openLab`. The keys are paths such as
   * `shaders/05-positional/phong.frag` and `exercises/toon/toon.frag`.
   */
  saveWork(files: Record<string, string>): Promise<void>;
}

export interface TestOptions {
  /** The site to serve. The default is target/site. */
  folder?: string;
  /** `PHONE`, `locale`, `javaScriptEnabled` and so on. The default is `LAPTOP`, in English. */
  context?: BrowserContextOptions;
  /** For a Chromium of the test's own, such as `--disable-webgl2`. */
  flags?: string[];
  /** For the whole test, in milliseconds. */
  timeout?: number;
}

let sharedBrowser: Promise<Browser> | undefined;
after(async () => (await sharedBrowser)?.close());

/**
 * A test with a server and an empty browser profile of its own. It also fails on a request
 * outside the site, on an uncaught error in a page, and on a breach of a page's security policy.
 */
export function browserTest(
  name: string,
  body: (visit: Visit) => Promise<void>,
  options: TestOptions = {},
): void {
  void test(name, { timeout: options.timeout ?? 300_000 }, async (t) => {
    const server = await serve(options.folder ?? SITE, [SUB_PATH, OTHER_SUB_PATH]);
    t.after(() => server.close());
    if (!options.flags) sharedBrowser ??= launch();
    const browser = await (options.flags ? launch(options.flags) : sharedBrowser);
    assert(browser);
    const context = await browser.newContext({ ...LAPTOP, locale: "en-US", ...options.context });
    t.after(() => (options.flags ? browser.close() : context.close()));
    context.setDefaultTimeout(WAIT_LIMIT);

    const bases = [server.origin + SUB_PATH];
    const faults = await watchForFaults(context, bases);
    // The engine writes the cause of a crash to the console.
    const logged: string[] = [];
    context.on("console", (line) => line.type() === "error" && logged.push(line.text()));
    const page = await context.newPage();
    const url = (address: string) => server.origin + SUB_PATH + address;
    try {
      await body({
        page,
        context,
        t,
        url,
        otherSiteUrl(address) {
          bases.push(server.origin + OTHER_SUB_PATH);
          return server.origin + OTHER_SUB_PATH + address;
        },
        async openLab(query) {
          await page.goto(url(`lab.html?${query}`));
          await labReady(page);
        },
        async saveWork(files) {
          await page.goto(url("engine/NOTICES.txt"));
          await page.evaluate(writeSavedWork, { site: SUB_PATH, files });
        },
      });
    } catch (error) {
      for (const line of [...faults, ...logged.slice(0, 10)]) t.diagnostic(line);
      throw error;
    }
    assert.deepEqual(faults, []);
  });
}

/** This is version 1 of the format, written out here so that the tests notice if it changes. */
function writeSavedWork({ site, files }: { site: string; files: Record<string, string> }): void {
  localStorage.clear();
  for (const [path, text] of Object.entries(files)) {
    localStorage.setItem(`lentera-work:${site}?${path}`, JSON.stringify({ version: 1, text }));
  }
}

async function watchForFaults(context: BrowserContext, bases: string[]): Promise<string[]> {
  const faults: string[] = [];
  context.on("request", (request) => {
    const allowed = [...bases, "data:", "blob:"].some((it) => request.url().startsWith(it));
    // The browser asks for this by itself when it shows a file that is no HTML page.
    if (!allowed && !request.url().endsWith("/favicon.ico")) {
      faults.push(`A request outside the site: ${request.url()}`);
    }
  });
  context.on("weberror", (error) => faults.push(`An uncaught error: ${error.error().stack}`));
  // tsx wraps named functions in `__name`, also those that a test sends to the page.
  await context.addInitScript(`
    globalThis.__name = (it) => it;
    addEventListener("securitypolicyviolation", (event) => {
      throw new Error(event.violatedDirective + " forbids " + event.blockedURI);
    });`);
  return faults;
}

/** Waits until the picture and all checks are up to date. Fails at once if the lab has failed. */
export async function labReady(lab: Page | Frame): Promise<void> {
  const root = lab.locator('html:is([data-lab="ready"], [data-lab="failed"])');
  if ((await root.getAttribute("data-lab")) === "failed") {
    assert.fail(`The lab failed: ${await lab.locator("#Cover").innerText()}`);
  }
}

/** The pixels at the top left of the page, which is where `panel=0` puts the picture. */
export async function screenshot(page: Page, width: number, height: number): Promise<PNG> {
  return PNG.sync.read(await page.screenshot({ clip: { x: 0, y: 0, width, height } }));
}

/** Runs the native `lentera`, in English. */
export function lentera(args: string[], cwd = ROOT) {
  const env = { ...process.env, LENTERA_LANG: "en" };
  const run = spawnSync(TOOL, args, { cwd, env, encoding: "utf8", timeout: 2 * WAIT_LIMIT });
  if (run.error) throw run.error;
  return { status: run.status, stdout: run.stdout, stderr: run.stderr };
}

/** An empty folder that is removed when the test ends. */
export function scratchFolder(t: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "lentera-web-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
