import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import {
  BLUE,
  button,
  chooseFile,
  edit,
  editorText,
  expectStatus,
  FIRST_FRAGMENT,
  FIRST_STEP,
  flatShader,
  GREEN,
  middleColor,
  RED,
  replaceText,
} from "./lab.ts";
import { browserTest, PHONE, SITE } from "./support.ts";

async function coverText(page: Page, status: string): Promise<string> {
  await expectStatus(page, status);
  return page.locator("#Cover").innerText();
}

function loseContext(page: Page) {
  return page.evaluateHandle(() => {
    const gl = document.querySelector("canvas")?.getContext("webgl2");
    const extension = gl?.getExtension("WEBGL_lose_context");
    extension?.loseContext();
    return extension;
  });
}

browserTest("the picture and the work outlive a lost context", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  await edit(page, "mvp.frag", flatShader(GREEN));
  const lost = await loseContext(page);
  assert.match(await coverText(page, "lost"), /stopped the picture.*Your text is kept/s);
  await lost.evaluate((extension) => extension?.restoreContext());
  assert.deepEqual(await middleColor(page), GREEN);

  // This time the browser never gives it back.
  await loseContext(page);
  await expectStatus(page, "lost");
  await replaceText(page, flatShader(BLUE));
  await button(page, "Start the picture again").click();
  assert.deepEqual(await middleColor(page), BLUE);
});

browserTest("after a crash the reader can still mend the text", async (visit) => {
  const { page } = visit;
  // No known shader crashes the engine, so a trap is thrown into the middle of its work.
  await page.addInitScript(() => {
    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, text) {
      if (text.includes("0.1234")) throw new WebAssembly.RuntimeError("unreachable");
      shaderSource.call(this, shader, text);
    };
  });
  const fatal = flatShader(GREEN).replace("0.0000", "0.1234");
  await visit.openLab(FIRST_STEP);
  await chooseFile(page, "mvp.frag");
  await replaceText(page, fatal);
  assert.match(await coverText(page, "failed"), /fault of its own.*Reload the page/s);

  await Promise.all([page.waitForEvent("load"), button(page, "Reload the page").click()]);
  await expectStatus(page, "failed");
  assert.equal(await editorText(page), fatal, `${FIRST_FRAGMENT} is open`);
  await button(page, "Restore").click();
  await page.reload();
  assert.deepEqual(await middleColor(page), RED);
});

browserTest("a failed download says which file it was", async ({ page, url }) => {
  const faults = [{ status: 404 }, { contentType: "text/html", body: "<p>Please log in" }, null];
  for (const file of ["course.zip", "engine/lentera_bg.wasm"]) {
    for (const fault of faults) {
      await page.route(url(file), (route) => (fault ? route.fulfill(fault) : route.abort()));
      await page.goto(url("lab.html"));
      const text = await coverText(page, "failed");
      assert(text.includes(`could not load ${file}`) && text.includes("reload"), text);
      await page.unroute(url(file));
    }
  }
});

browserTest(
  "on a phone, a long error leaves its button in sight",
  async ({ page, url }) => {
    await page.goto(url(`lab.html?lesson=5&step=${"no-such-step-".repeat(150)}`));
    await expectStatus(page, "failed");
    const cover = await page.locator("#Cover").boundingBox();
    const link = await page.locator("#Cover .button").boundingBox();
    assert(cover && link && link.y + link.height <= cover.y + cover.height);
  },
  { context: PHONE },
);

browserTest("a notice shows while a host sends the engine with a wrong type", async (visit) => {
  const { page, url } = visit;
  const wasm = "engine/lentera_bg.wasm";
  await page.route(url(wasm), async (route) => {
    await page.getByText("Loading the lab…").waitFor();
    await route.fulfill({ contentType: "text/plain", body: readFileSync(join(SITE, wasm)) });
  });
  await visit.openLab(FIRST_STEP);
  assert.deepEqual(await middleColor(page), RED);
});

browserTest(
  "without WebGL 2 the page says so, and fetches no engine",
  async ({ page, url }) => {
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(url("lab.html?lang=pt"));
    assert.match(await coverText(page, "failed"), /não tem WebGL 2/);
    assert(!requests.some((it) => it.includes(".wasm")));
    await page.getByRole("link", { name: "Ler o livro" }).click();
    await page.waitForURL(url("pt/index.html"));
  },
  { flags: ["--disable-webgl2"] },
);

browserTest(
  "without JavaScript the page leads to the book",
  async ({ page, url }) => {
    await page.goto(url("lab.html"));
    assert(await page.locator("#Cover .loading").isHidden());
    await page.getByRole("link", { name: "read the book" }).click();
    await page.waitForURL(url("index.html"));
  },
  { context: { javaScriptEnabled: false } },
);
