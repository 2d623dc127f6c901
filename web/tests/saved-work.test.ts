import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import {
  BLUE,
  button,
  chooseFile,
  courseText,
  downloadWork,
  edit,
  editorText,
  eventually,
  FIRST_FRAGMENT,
  FIRST_STEP,
  flatShader,
  GREEN,
  middleColor,
  RED,
  savedKeys,
} from "./lab.ts";
import { browserTest, lentera, scratchFolder } from "./support.ts";

const EXERCISES = "shaders/04-directional-per-pixel/exercises";

function notices(page: Page): Promise<string> {
  return page.locator("#Notices").innerText();
}

browserTest("an edit survives a reload, in this site alone", async (visit) => {
  const { page } = visit;
  await visit.openLab(FIRST_STEP);
  assert.deepEqual(await savedKeys(page), [], "looking saves nothing");
  await edit(page, "mvp.frag", flatShader(GREEN));
  await page.reload();
  assert.deepEqual(await middleColor(page), GREEN);
  await chooseFile(page, "mvp.frag");
  assert.equal(await editorText(page), flatShader(GREEN));

  await page.goto(visit.otherSiteUrl(`lab.html?${FIRST_STEP}`));
  assert.deepEqual(await middleColor(page), RED);
});

browserTest("only the latest Restore has a notice, until the step changes", async (visit) => {
  const { page } = visit;
  const vertex = FIRST_FRAGMENT.replace(".frag", ".vert");
  await visit.saveWork({
    [FIRST_FRAGMENT]: flatShader(GREEN),
    [vertex]: `${courseText(vertex)}\n`,
  });
  await visit.openLab(FIRST_STEP);
  for (const file of ["mvp.vert", "mvp.frag"]) {
    await chooseFile(page, file);
    await button(page, "Restore").click();
  }
  assert.match(
    (await page.locator("#Notices .line").allInnerTexts()).join(),
    /^[^,]*mvp\.frag[^,]*$/,
  );
  await page.locator("#Picture").press("2");
  await page.locator("#Notices .line").waitFor({ state: "detached" });
});

browserTest("a step opens on the shader that was worked on", async (visit) => {
  await visit.saveWork({ [FIRST_FRAGMENT]: flatShader(GREEN) });
  await visit.openLab(FIRST_STEP);
  assert.equal(await editorText(visit.page), flatShader(GREEN));
});

browserTest("Restore puts the course's text back, and can be undone", async (visit) => {
  const { page } = visit;
  const cases = [
    [FIRST_STEP, FIRST_FRAGMENT, FIRST_FRAGMENT],
    ["exercise=toon", "exercises/toon/toon.frag", `${EXERCISES}/toon/start.frag`],
  ] as const;
  for (const [query, path, original] of cases) {
    await visit.saveWork({ [path]: flatShader(GREEN) });
    await visit.openLab(query);
    await chooseFile(page, basename(path));
    await button(page, "Restore").click();
    assert.equal(await editorText(page), courseText(original));
    assert.deepEqual(await savedKeys(page), []);
    assert(await button(page, "Restore").isDisabled());

    await button(page, "Undo").click();
    await visit.openLab(query);
    await chooseFile(page, basename(path));
    assert.equal(await editorText(page), flatShader(GREEN));
  }
});

browserTest("removing all the work asks first", async ({ page, openLab, saveWork }) => {
  await saveWork({ [FIRST_FRAGMENT]: flatShader(GREEN), "own/1/a.frag": flatShader(BLUE) });
  await openLab(FIRST_STEP);
  await button(page, "My work").click();
  page.once("dialog", (question) => void question.dismiss());
  await button(page, "Remove all my work").click();
  assert.equal((await savedKeys(page)).length, 2);
  page.once("dialog", (question) => void question.accept());
  await button(page, "Remove all my work").click();
  assert.deepEqual(await savedKeys(page), []);
  assert.deepEqual(await middleColor(page), RED);
});

browserTest("two tabs share their edits", async ({ page, context, openLab }) => {
  await openLab(FIRST_STEP);
  await chooseFile(page, "mvp.frag");
  const other = await context.newPage();
  await other.goto(page.url());
  await edit(other, "mvp.frag", flatShader(GREEN));
  await page.bringToFront();
  await eventually(async () => assert.equal(await editorText(page), flatShader(GREEN)));
  assert.deepEqual(await middleColor(page), GREEN);
});

browserTest("a tab that missed a newer text does not overwrite it", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  await edit(page, "mvp.frag", flatShader(GREEN));
  const [key = ""] = await savedKeys(page);
  const saved = () => page.evaluate((key) => JSON.parse(localStorage[key]).text, key);
  // A page gets no event for its own write, so this is a change that it has missed.
  const newer = [key, JSON.stringify({ version: 1, text: flatShader(BLUE) })] as const;
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), newer);
  await page.keyboard.type("/");

  await eventually(async () => assert.match(await notices(page), /changed in another tab/));
  assert.equal(await saved(), flatShader(BLUE));
  assert.equal(await editorText(page), flatShader(BLUE));
  await button(page, "Use my text from here").click();
  assert.equal(await saved(), `${flatShader(GREEN)}/`);
});

browserTest("work of a later release is left as it is", async ({ page, openLab, saveWork }) => {
  await saveWork({ [FIRST_FRAGMENT]: "" });
  const [key = ""] = await savedKeys(page);
  const later = '{"version":2,"lines":["mine"]}';
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [key, later] as const);
  await openLab(FIRST_STEP);
  assert.match(await notices(page), /mvp\.frag.*later Lentera/);
  await edit(page, "mvp.frag", flatShader(GREEN));
  assert.equal(await page.evaluate((key) => localStorage.getItem(key), key), later);
});

browserTest("full storage is reported until there is room", async ({ page, openLab, t }) => {
  await openLab(FIRST_STEP);
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", (localStorage.getItem("filler") ?? "") + "x".repeat(size));
      } catch {
        // That did not fit, but half of it may.
      }
    }
  });
  await edit(page, "mvp.frag", flatShader(GREEN));
  assert.match(await notices(page), /storage is full/);
  assert.deepEqual(await middleColor(page), GREEN);
  const zip = unzipSync(readFileSync(await downloadWork(page, "", scratchFolder(t))));
  assert.equal(strFromU8(zip[FIRST_FRAGMENT] ?? new Uint8Array()), flatShader(GREEN));

  await page.evaluate(() => localStorage.removeItem("filler"));
  await edit(page, "mvp.frag", flatShader(BLUE));
  assert.equal(await notices(page), "");
});

browserTest("blocked storage is reported, and the lab works", async ({ page, openLab }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  });
  await openLab(FIRST_STEP);
  assert.match(await notices(page), /does not let the page save/);
  await edit(page, "mvp.frag", flatShader(GREEN));
  assert.deepEqual(await middleColor(page), GREEN);
});

browserTest("the zip goes through `grade`, and works on a desktop", async (visit) => {
  const { page } = visit;
  await visit.openLab("exercise=toon");
  await edit(page, "toon.frag", courseText(`${EXERCISES}/toon/solution.frag`));
  await visit.openLab("exercise=half-vector");
  await edit(page, "half-vector.frag", flatShader(GREEN));
  await visit.openLab(FIRST_STEP);
  await edit(page, "mvp.frag", flatShader(BLUE));

  const submissions = scratchFolder(visit.t);
  const zip = await downloadWork(page, "../Aluna Nº 1", submissions);
  assert.equal(basename(zip), "Aluna Nº 1.zip");
  const chosen = ["toon", "half-vector"].flatMap((name) => ["--exercise", name]);
  const graded = lentera(["exercise", "grade", submissions, "--csv", ...chosen]);
  const [names = [], marks = []] = graded.stdout.split(/\r?\n/).map((line) => line.split(","));
  assert.equal(marks[0], "Aluna Nº 1", graded.stderr);
  assert.equal(marks[names.indexOf("toon")], "1");
  assert.equal(marks[names.indexOf("half-vector")], "0");
  assert.equal(lentera(["exercise", "grade", zip, "--csv", ...chosen]).stdout, graded.stdout);

  const desktop = scratchFolder(visit.t);
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(dirname(join(desktop, path)), { recursive: true });
    writeFileSync(join(desktop, path), bytes);
  }
  assert.equal(readFileSync(join(desktop, FIRST_FRAGMENT), "utf8"), flatShader(BLUE));
  const checked = lentera(["exercise", "check", "toon"], desktop);
  assert.equal(checked.status, 0, checked.stderr);
});
