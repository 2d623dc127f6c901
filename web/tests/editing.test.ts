import assert from "node:assert/strict";
import {
  BLUE,
  chooseFile,
  countPixels,
  courseText,
  edit,
  editorOf,
  editorText,
  eventually,
  FIRST_FRAGMENT,
  FIRST_STEP,
  flatShader,
  GREEN,
  middleColor,
  pictureOf,
  RED,
  savedKeys,
  stateOf,
} from "./lab.ts";
import { browserTest } from "./support.ts";

browserTest("typing changes the picture, and so does Undo", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  assert.deepEqual(await middleColor(page), RED);
  await chooseFile(page, "mvp.frag");
  await editorOf(page).press("ControlOrMeta+End");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.type("ff_FragColor.rg = vec2(0, 1);");
  await eventually(async () => assert.deepEqual(await middleColor(page), GREEN));

  await edit(page, "mvp.frag", flatShader(BLUE));
  assert.deepEqual(await middleColor(page), BLUE);
  // Each file keeps its history while another one is open.
  await chooseFile(page, "mvp.vert");
  await chooseFile(page, "mvp.frag");
  await editorOf(page).press("ControlOrMeta+z");
  assert.deepEqual(await middleColor(page), GREEN);
});

browserTest("each file has a tab and its own colours", async ({ page, openLab }) => {
  await openLab("lesson=05-positional&step=phong");
  const tabs = await page.getByRole("tab").allTextContents();
  assert.deepEqual(tabs, ["phong.frag", "phong.vert", "teapot.toml"]);
  const colored = (kind: string, text: string) =>
    editorOf(page).locator(`.${kind}`, { hasText: text }).first().waitFor();
  await colored("type", "vec3");
  await colored("directive", "#version");
  await colored("built-in", "ff_LightSource");
  await colored("function", "normalize");

  const scene = courseText("shaders/05-positional/teapot.toml");
  await edit(page, "teapot.toml", scene.replace("[0.07, 0.08, 0.11]", "[0, 1, 0]"));
  await colored("string", "teapot");
  const picture = await pictureOf(page);
  assert(countPixels(picture, GREEN) > (picture.width * picture.height) / 2);
});

browserTest("an exercise's includes open for reading", async ({ page, openLab }) => {
  await openLab("exercise=fog");
  await page.getByLabel("Read a file that shaders include").selectOption("fog.glsl");
  await page.getByText("you can only read it here").waitFor();
  await editorOf(page).pressSequentially("ruined");
  assert.equal(await editorText(page), courseText("shaders/include/fog.glsl"));
  assert.deepEqual(await savedKeys(page), []);

  await edit(page, "fog.frag", flatShader(GREEN));
  assert.equal(await editorText(page), flatShader(GREEN));
  assert.equal(await page.getByRole("tab", { name: "fog.glsl" }).count(), 0);
});

browserTest("typing over a found word leaves its line in place", async ({ page, openLab }) => {
  await openLab(`${FIRST_STEP}&file=mvp.frag`);
  const left = async () => (await editorOf(page).locator(".built-in").last().boundingBox())?.x;
  const before = await left();
  await editorOf(page).press("ControlOrMeta+f");
  await page.keyboard.type("1.0, 0.0, 0.0");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await page.keyboard.type("0.0, 1.0, 0.0");
  assert.deepEqual(await middleColor(page), GREEN);
  assert.equal(await left(), before);
});

browserTest("an error is at the student's own line and word", async ({ page, openLab }) => {
  await openLab("lesson=05-positional&step=phong");
  const before = await middleColor(page);
  const good = courseText("shaders/05-positional/phong.frag");
  // The include above it moves the driver's lines, and these letters move a column in bytes.
  const bad = good.replace("dot(N, L);", "/* ação 💡 */ dot(N, missing);");
  const line = bad.split("\n").findIndex((it) => it.includes("missing")) + 1;
  await edit(page, "phong.frag", bad);

  assert.equal(await page.locator("#Code .cm-lintRange-error").textContent(), "missing");
  const message = page.locator("#Code .messages .error");
  assert.match(await message.innerText(), new RegExp(`phong\\.frag:${line} .*missing`));
  assert.deepEqual(await middleColor(page), before, "the last good picture stays");

  await chooseFile(page, "phong.vert");
  assert.equal(await page.locator("#Code .cm-lintRange-error").count(), 0);
  await message.getByRole("button").click();
  assert.equal(await page.locator(".cm-activeLineGutter").first().textContent(), String(line));

  await edit(page, "phong.frag", good);
  assert.equal(await page.locator("#Code :is(.cm-lintRange-error, .error)").count(), 0);
});

browserTest("warnings about a browser's own rewriting do not show", async ({ page, openLab }) => {
  // Firefox on Mesa says this of the course's correct shaders.
  await page.addInitScript(() => {
    WebGL2RenderingContext.prototype.getShaderInfoLog = () =>
      "0:3(12): warning: `webgl_469cf5393905b6b4' used uninitialized\n";
  });
  await openLab("lesson=05-positional&step=phong");
  assert.equal(await page.locator("#Code .messages .warning").count(), 0);
  assert.doesNotMatch(JSON.stringify((await stateOf(page)).messages), /webgl_/);
});

browserTest("the driver gets an edit before the editor lays it out", async ({ page, openLab }) => {
  await page.addInitScript(() => {
    const { linkProgram } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.linkProgram = function (program) {
      performance.mark("link", {
        detail: document.querySelector("#Code .cm-content")?.textContent,
      });
      linkProgram.call(this, program);
    };
  });
  await openLab(FIRST_STEP);
  await page.evaluate(() => performance.clearMarks());
  await edit(page, "mvp.frag", flatShader(GREEN));
  const shown = await page.evaluate(
    () => (performance.getEntriesByName("link")[0] as PerformanceMark | undefined)?.detail,
  );
  assert.match(shown, /ff_FragColor/);
  assert.equal(await editorText(page), flatShader(GREEN));
  assert.deepEqual(await middleColor(page), GREEN);
});

browserTest("composed letters reach the editor and the store", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  await edit(page, "mvp.frag", flatShader(GREEN));
  await editorOf(page).press("ControlOrMeta+End");
  // A phone's keyboard composes each word. With no comment sign, each of these is an error.
  const keyboard = await page.context().newCDPSession(page);
  for (const text of ["a", "aç", "aç~", "açã", "ação"]) {
    const end = text.length;
    await keyboard.send("Input.imeSetComposition", {
      text,
      selectionStart: end,
      selectionEnd: end,
    });
    await page.locator("#Code .messages .error").first().waitFor();
  }
  await keyboard.send("Input.insertText", { text: "ação" });
  await page.keyboard.press("Home");
  await page.keyboard.type("// ");
  const expected = `${flatShader(GREEN)}// ação`;
  assert.equal(await editorText(page), expected);

  await openLab(FIRST_STEP);
  assert.equal(await editorText(page), expected);
  assert.equal(await page.locator("#Code .messages .error").count(), 0);
});

browserTest("a uniform starts at its initializer, or at zero", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  const text = `#version 330 core
struct Pair { float first; float second; };
uniform Pair pair = Pair(0.1, 0.2);
uniform float list[3] = float[](0.9, 0.8, 0.4);
uniform bool isOn = true;
uniform int fifths = 3;
uniform vec3 unset;
out vec4 color;
void main() { color = vec4(vec3(pair.second, list[2], isOn ? 0.2 * fifths : 0.0) + unset, 1.0); }
`;
  await edit(page, "mvp.frag", text);
  assert.deepEqual(await middleColor(page), [51, 102, 153]);
});

browserTest("an endless loop is an error, also after a reload", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  const loop = "    while (ff_FragColor.g < 0.5) ff_FragColor.b += 0.001;\n}";
  const text = courseText(FIRST_FRAGMENT).replace(/}\n$/, loop);
  await edit(page, "mvp.frag", text);
  const expected = new RegExp(`mvp\\.frag:${text.split("\n").length - 1} this loop does not end`);
  assert.match(await page.locator("#Code .messages").innerText(), expected);

  await openLab(FIRST_STEP);
  assert.match(await page.locator("#Code .messages").innerText(), expected);
  await edit(page, "mvp.frag", flatShader(GREEN));
  assert.deepEqual(await middleColor(page), GREEN);
});

browserTest("an exercise is judged as the student types", async ({ page, openLab }) => {
  await openLab("exercise=toon");
  assert.equal(await page.locator("#Verdict").innerText(), "Not solved yet");
  const solution = courseText("shaders/04-directional-per-pixel/exercises/toon/solution.frag");
  await edit(page, "toon.frag", solution);
  assert.equal(await page.locator("#Verdict").innerText(), "Solved");
});

browserTest("an idle page draws nothing", async ({ page, openLab }) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => {
      performance.mark("frame");
      return request(callback);
    };
  });
  await openLab("lesson=07-shadow-mapping");
  await stateOf(page);
  const frames = () => page.evaluate(() => performance.getEntriesByName("frame").length);
  await eventually(async () => {
    const before = await frames();
    await page.waitForTimeout(2000);
    assert.equal(await frames(), before);
    assert(before > 0);
  });
});
