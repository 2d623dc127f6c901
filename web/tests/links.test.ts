import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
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
  stateOf,
} from "./lab.ts";
import { browserTest, labReady } from "./support.ts";

/** Version 1 of the format, made without the page's own code. */
function fragment(files: Record<string, unknown>, version = 1): string {
  return `#shader=${gzipSync(JSON.stringify({ version, files })).toString("base64url")}`;
}

browserTest("a link opens apart from the reader's own work", async (visit) => {
  const { page } = visit;
  await visit.openLab(FIRST_STEP);
  await edit(page, "mvp.frag", `${flatShader(GREEN)}// ação 💡`);
  await button(page, "Link").click();
  const link = await page.getByRole("dialog").getByRole("textbox").inputValue();

  await visit.saveWork({ [FIRST_FRAGMENT]: flatShader(BLUE) });
  const storage = () => page.evaluate(() => JSON.stringify(localStorage));
  const before = await storage();
  await page.goto(link);
  assert.deepEqual(await middleColor(page), GREEN);
  await chooseFile(page, "mvp.frag");
  assert.match(await editorText(page), /ação 💡/);
  assert.match(await page.locator("#Notices").innerText(), /came from a link/);

  await edit(page, "mvp.frag", flatShader([255, 255, 0]));
  await page.waitForURL((url) => url.hash !== new URL(link).hash);
  await page.reload();
  assert.deepEqual(await middleColor(page), [255, 255, 0], "the address keeps the edit");
  assert.equal(await storage(), before);

  await Promise.all([page.waitForEvent("load"), button(page, "Go to my own work").click()]);
  assert.deepEqual(await middleColor(page), BLUE);

  // A link that differs from the open page only in its fragment loads no page by itself.
  await Promise.all([
    page.waitForEvent("load"),
    page.evaluate((it) => location.assign(it), page.url() + new URL(link).hash),
  ]);
  assert.deepEqual(await middleColor(page), GREEN);
  assert.equal(await storage(), before);
});

browserTest("a link's names and text stay text", async ({ page, openLab }) => {
  const markup = "<img src=x id=Made>";
  const text = `#error ${markup}\nvoid main() { gl_FragColor = vec4(1.0); }`;
  await openLab(`own=1${fragment({ [`own/1/${markup}.frag`]: text })}`);
  assert.equal((await stateOf(page)).files[0], `own/1/${markup}.frag`);
  assert.equal(await editorText(page), text);
  assert.equal(await page.locator("#Code").getByRole("tab").textContent(), `${markup}.frag`);
  assert((await page.locator("#Code .messages").innerText()).includes(`#error ${markup}`));
  await button(page, "Your own shaders").click();
  await page.getByRole("link", { name: markup }).waitFor();
  assert.equal(await page.locator("#Made").count(), 0);
});

browserTest("a bad link or parameter gets a message", async ({ page, url }) => {
  const good = fragment({ [FIRST_FRAGMENT]: flatShader(GREEN) });
  const cases: [string, RegExp][] = [
    [FIRST_STEP + good.slice(0, -6), /cut short/],
    [`${FIRST_STEP}#shader=%%%`, /cannot be read/],
    [FIRST_STEP + fragment({ "shaders/../a.frag": "" }), /cannot be read/],
    [FIRST_STEP + fragment({ [FIRST_FRAGMENT]: 5 }), /cannot be read/],
    [FIRST_STEP + fragment({ [FIRST_FRAGMENT]: " ".repeat(20_000_000) }), /more text than/],
    [FIRST_STEP + fragment({ [FIRST_FRAGMENT]: "" }, 2), /later Lentera/],
    ["size=320", /size=320,.*size=320x240/],
    ["size=9000x9000&panel=0", /size=9000x9000/],
    ["samples=<b>", /samples=<b>/],
    ["lang=xx", /lang=xx/],
    ["step=phong", /step=phong&lesson=/],
    ["lesson=01-minimal&exercise=toon", /more than one/],
    ["lesson=nothing", /nothing/],
    ["lesson=01-minimal&step=nothing", /nothing/],
    ["exercise=nothing", /nothing/],
    ["own=7", /not saved in this browser/],
  ];
  for (const [query, expected] of cases) {
    await page.goto("about:blank");
    await page.goto(url(`lab.html?${query}`));
    await expectStatus(page, "failed");
    assert.match(await page.locator("#Cover").innerText(), expected);
  }
  await page.getByRole("link", { name: "Open the first lesson" }).click();
  await page.waitForURL(/lesson=01-minimal/);
  await labReady(page);
});
