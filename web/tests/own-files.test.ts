import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import {
  BLUE,
  button,
  countPixels,
  edit,
  editorText,
  eventually,
  expectStatus,
  FIRST_STEP,
  GREEN,
  middleColor,
  paste,
  pictureOf,
  RED,
  replaceText,
  saveDownload,
  savedKeys,
} from "./lab.ts";
import { browserTest, lentera, scratchFolder } from "./support.ts";

const VERTEX = `varying vec4 tint;
void main() {
    tint = vec4(0.0, 1.0, 0.0, 1.0);
    gl_Position = ftransform();
}
`;
const FRAGMENT = "varying vec4 tint;\nvoid main() { gl_FragColor = tint; }\n";
const BLUE_FRAGMENT = "void main() { gl_FragColor = vec4(0.0, 0.0, 1.0, 1.0); }\n";

async function drop(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  const list = Object.entries(files).map(([name, it]) => ({ name, bytes: [...Buffer.from(it)] }));
  const dataTransfer = await page.evaluateHandle((list) => {
    const made = new DataTransfer();
    for (const { name, bytes } of list) made.items.add(new File([new Uint8Array(bytes)], name));
    return made;
  }, list);
  await page.locator("#Code .cm-content").dispatchEvent("drop", { dataTransfer });
}

function expectColor(page: Page, color: number[]): Promise<void> {
  return eventually(async () => assert.deepEqual(await middleColor(page), color));
}

browserTest("pasted legacy shaders run, and show their port", async (visit) => {
  const { page } = visit;
  await visit.context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit.openLab("");
  await button(page, "Your own shaders").click();
  await page.getByLabel("Vertex shader").fill(VERTEX);
  await page.getByLabel("Fragment shader").fill(FRAGMENT);
  await button(page, "Run").click();
  await expectColor(page, GREEN);

  const [desktop, downloads] = [scratchFolder(visit.t), scratchFolder(visit.t)];
  writeFileSync(join(desktop, "pasted.vert"), VERTEX);
  writeFileSync(join(desktop, "pasted.frag"), FRAGMENT);
  assert.equal(lentera(["port", "pasted.vert", "pasted.frag", "--out", "core"], desktop).status, 0);
  const port = page.locator("#Port");
  for (const name of ["pasted.vert", "pasted.frag"]) {
    const native = readFileSync(join(desktop, "core", name), "utf8");
    await port.getByRole("tab", { name }).click();
    const saved = await saveDownload(page, () => button(port, "Download").click(), downloads);
    assert.equal(saved, join(downloads, name));
    assert.equal(readFileSync(saved, "utf8"), native);
    await button(port, "Copy").click();
    await port.getByText("Copied.").waitFor();
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), native);
  }

  await edit(page, "pasted.frag", FRAGMENT.replace("= tint", "= tint.rbga"));
  assert.match(await port.locator(".cm-content").innerText(), /#version 330 core.*tint\.rbga/s);
  await page.reload();
  assert.deepEqual(await middleColor(page), BLUE);
});

browserTest("a paste on the page may have both stages", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  await paste(page.locator("body"), `// Vertex shader\n${VERTEX}// Fragment shader\n${FRAGMENT}`);
  await expectColor(page, GREEN);
  await page.goBack();
  await expectColor(page, RED);
});

browserTest("dropped files never replace earlier ones", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  const oldText = Buffer.from(`// iluminação\r\n${VERTEX}`, "latin1");
  await drop(page, { "luz.vert": oldText });
  await eventually(async () => assert.equal(await editorText(page), `// iluminação\n${VERTEX}`));
  await drop(page, { "luz.frag": FRAGMENT });
  await expectColor(page, GREEN);
  await drop(page, { "luz.frag": BLUE_FRAGMENT });
  await expectColor(page, BLUE);
  const paths = (await savedKeys(page)).map((key) => key.split("?")[1]);
  assert.deepEqual(paths, ["own/1/luz.frag", "own/1/luz.vert", "own/2/luz.frag"]);

  await button(page, "Your own shaders").click();
  await page.getByRole("link", { name: "luz.frag, luz.vert" }).click();
  await expectColor(page, GREEN);
});

browserTest("the picker takes a model, a texture and a scene", async ({ page, openLab }) => {
  const choose = async (name: string, contents: string | Buffer) => {
    await button(page, "Your own shaders").click();
    const pressed = button(page, "Choose files…").click();
    const [picker] = await Promise.all([page.waitForEvent("filechooser"), pressed]);
    await picker.setFiles({ name, mimeType: "", buffer: Buffer.from(contents) });
  };
  await openLab("");
  const textured =
    "uniform sampler2D map;\nvoid main() { gl_FragColor = texture2D(map, vec2(0.5)); }";
  await choose("map.frag", textured);
  await page.waitForURL(/own=1/);
  const texture = new PNG({ width: 1, height: 1 });
  texture.data.set([...BLUE, 255]);
  await choose("blue.png", PNG.sync.write(texture));
  await expectColor(page, BLUE);

  const covered = async () => countPixels(await pictureOf(page), BLUE);
  const before = await covered();
  await choose("sliver.obj", "v -1 0 0\nv 1 0 0\nv 0 0.1 0\nf 1 2 3\n");
  await eventually(async () => {
    const now = await covered();
    assert(now > 0 && now < before / 2);
  });
  await choose("empty.toml", "version = 1\nbackground = [0, 1, 0]\n");
  await expectColor(page, GREEN);
  await choose("bad.obj", "f 1 2 3\n");
  await page.locator("#Code .messages .error", { hasText: "bad.obj:1" }).waitFor();
});

browserTest("a text that is no shader can be corrected", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  await paste(page.locator("body"), "a shopping list");
  await expectStatus(page, "failed");
  assert.match(await page.locator("#Cover").innerText(), /pasted\.glsl/);
  await replaceText(page, BLUE_FRAGMENT);
  assert.deepEqual(await middleColor(page), BLUE);
});

browserTest("a shader that reads the time moves, and has a port", async (visit) => {
  const { page } = visit;
  const text =
    "uniform float time;\nvoid main() { gl_FragColor = vec4(fract(time / 7.0), 1, 0, 1); }";
  await visit.saveWork({ "own/1/moving.frag": text });
  await visit.openLab("own=1&size=200x200");
  await page.locator("#Port").getByRole("tab").first().waitFor();
  const first = await middleColor(page);
  await eventually(async () => assert.notDeepEqual(await middleColor(page), first));
});
