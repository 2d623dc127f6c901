import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Frame, Page } from "playwright-core";
import {
  button,
  clickInPanel,
  countPixels,
  drag,
  eventually,
  FIRST_STEP,
  middleOf,
  type Point,
  panelText,
  pictureArea,
  pictureOf,
  placeInPanel,
  RED,
  saveDownload,
  stateOf,
} from "./lab.ts";
import {
  browserTest,
  labReady,
  lentera,
  PHONE,
  ROOT,
  scratchFolder,
  screenshot,
  type Visit,
} from "./support.ts";

const PHONG = "lesson=05-positional&step=phong";
const SCENE = "shaders/05-positional/teapot.toml";
/** The camera looks along -z, so a point's place on the screen is easy to work out. */
const STRAIGHT_SCENE = `version = 1
[camera]
eye = [0, 0, 5]
fov_y = 90
[[light]]
position = [2, 1, 1, 1]
[[object]]
model = "sphere"
`;

/** The camera's eye and the light's position, from the file that the Save tab gives. */
async function savedScene(page: Page, folder: string) {
  await clickInPanel(page, "Save");
  const pressSave = async () => {
    // The first "Save" is the tab, and the second is the scene's button.
    const { x, y } = await placeInPanel(page, "Save", 1);
    await page.mouse.click(x, y);
  };
  const text = readFileSync(await saveDownload(page, pressSave, folder), "utf8");
  const list = (key: string): number[] =>
    JSON.parse(new RegExp(`^${key} = (\\[.*?\\])`, "m").exec(text)?.[1] ?? "null");
  return { eye: list("eye") ?? [0, 0, 5], light: list("position") };
}

function assertNear(actual: number[], expected: number[], tolerance: number, what = ""): void {
  const isNear = (value: number, at: number) => Math.abs(value - (actual[at] ?? NaN)) <= tolerance;
  const message = `${what} ${actual} is not ${expected}`;
  assert(actual.length === expected.length && expected.every(isNear), message);
}

browserTest("a drag orbits the camera", async ({ page, openLab, saveWork, t }) => {
  await saveWork({ [SCENE]: STRAIGHT_SCENE });
  await openLab(PHONG);
  const from = await middleOf(page);
  await drag(page, from, { x: from.x + 80, y: from.y });
  const { eye, light } = await savedScene(page, scratchFolder(t));
  assert((eye[0] ?? 0) < -1, `the eye goes left, not to ${eye}`);
  assertNear([Math.hypot(...eye), eye[1] ?? NaN], [5, 0], 0.01);
  assertNear(light, [2, 1, 1, 1], 0);
});

browserTest("a drag on a light moves it with the pointer", async (visit) => {
  const { page } = visit;
  await visit.saveWork({ [SCENE]: STRAIGHT_SCENE });
  await visit.openLab(PHONG);
  const middle = await middleOf(page);
  // The light is 4 away, where half of the picture's height is 4 long.
  const unit = (await pictureArea(page)).height / 2 / 4;
  const at = (x: number, y: number) => ({ x: middle.x + x * unit, y: middle.y - y * unit });
  await drag(page, at(2, 1), at(-1, 2));
  const { eye, light } = await savedScene(page, scratchFolder(visit.t));
  assertNear(light, [-1, 2, 1, 1], 3 / unit);
  assertNear(eye, [0, 0, 5], 0);
});

browserTest("the wheel zooms, and keys reset and pick a step", async ({ page, openLab }) => {
  await openLab(FIRST_STEP);
  const teapot = async () => countPixels(await pictureOf(page), RED);
  const [before, middle] = [await teapot(), await middleOf(page)];
  await page.mouse.move(middle.x, middle.y);
  await page.mouse.wheel(0, 200);
  await eventually(async () => assert((await teapot()) < 0.9 * before));
  await page.locator("#Picture").press("r");
  await eventually(async () => assert.equal(await teapot(), before));

  await page.keyboard.press("2");
  const { step } = await stateOf(page);
  assert.notEqual(step, "mvp");
  assert.equal(new URL(page.url()).searchParams.get("step"), step);
  await page.getByRole("tab", { name: `${step}.vert` }).waitFor();
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement?.role), "tab");
});

browserTest("the probe gives the values of --probe", async ({ page, openLab }) => {
  await openLab(`${PHONG}&samples=1`);
  await clickInPanel(page, "Probe");
  const area = await pictureArea(page);
  const [x, y] = [Math.floor(area.width / 2) - 20, Math.floor(area.height / 2)];
  await page.mouse.click(Math.round(area.x) + x, Math.round(area.y) + y);
  const { probe } = await stateOf(page);
  assert.deepEqual(await pictureArea(page), area);

  const flags = ["--size", `${area.width}x${area.height}`, "--probe", `${x},${y}`];
  const run = lentera([
    "lesson",
    "5",
    "--step",
    "phong",
    "--shaders",
    join(ROOT, "shaders"),
    ...flags,
  ]);
  const native: typeof probe = JSON.parse(run.stdout);
  assert(probe?.color && native?.color && native.variables.length > 8);
  const namesOf = (it: typeof probe) => it.variables.map(({ name, line }) => `${name}:${line}`);
  assert.deepEqual(namesOf(probe), namesOf(native));
  // Two rasterizers round a vertex differently. A neighbouring pixel differs by more than this.
  for (const [index, { name, value }] of probe.variables.entries()) {
    assertNear(value, native.variables[index]?.value ?? [], 0.003, name);
  }
  assertNear(probe.color, native.color, 0.003);
  assert.match(await panelText(page), new RegExp(`Pixel ${x}, ${y}`));
});

browserTest("Compare offers the steps, and says why no more", async ({ page, openLab }) => {
  // In a wide window the panel is beside the picture, and all of it is in sight.
  await page.setViewportSize({ width: 1590, height: 640 });
  await openLab(PHONG);
  const before = await pictureOf(page);
  await clickInPanel(page, "Compare");
  const text = await panelText(page);
  assert.match(text, /browser has no legacy/i);
  await clickInPanel(page, "ambient");
  assert.match(await panelText(page), /The largest is \d+\/255/);
  assert(!(await pictureOf(page)).data.equals(before.data));
});

/** Puts fingers down, moves them in a straight line, and lifts them. */
async function swipe(page: Page, ...fingers: [Point, Point][]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 6; step++) {
    const touchPoints = fingers.map(([from, to], id) => ({
      id,
      x: from.x + ((to.x - from.x) * step) / 6,
      y: from.y + ((to.y - from.y) * step) / 6,
    }));
    await session.send("Input.dispatchTouchEvent", {
      type: step ? "touchMove" : "touchStart",
      touchPoints,
    });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

browserTest(
  "one finger orbits, two pinch, and only a tap probes",
  async ({ page, openLab }) => {
    await openLab(FIRST_STEP);
    const teapot = async () => countPixels(await pictureOf(page), RED);
    const [before, { x, y }] = [await teapot(), await middleOf(page)];
    const beside = (offset: number) => ({ x: x + offset, y });
    await swipe(page, [beside(-80), beside(-40)], [beside(80), beside(40)]);
    // From twice as far, the teapot covers about a quarter of the pixels.
    await eventually(async () => assertNear([(await teapot()) / before], [0.25], 0.05));
    const far = await teapot();
    await swipe(page, [beside(-60), beside(60)]);
    await eventually(async () => assert.notEqual(await teapot(), far));
    assert.equal((await stateOf(page)).probe, null);

    await page.touchscreen.tap(x, y);
    await eventually(async () =>
      assert.deepEqual((await stateOf(page)).probe?.color, [1, 0, 0, 1]),
    );
    assert.equal(await button(page, "Panel").getAttribute("aria-pressed"), "true");
  },
  { context: PHONE },
);

browserTest(
  "a tap on a field of the panel asks for its text in a dialog",
  async ({ page, openLab, saveWork, t }) => {
    await saveWork({ [SCENE]: STRAIGHT_SCENE.replace("[2, 1, 1, 1]", "[2.25, 1, 1, 1]") });
    await openLab(PHONG);
    await button(page, "Panel").tap();
    const tap = async (text: string) => {
      // A field shows its number again one frame after the typing has ended.
      const { x, y } = await eventually(() => placeInPanel(page, text));
      await page.touchscreen.tap(x, y);
    };
    /** Taps a field, and gives the text that the dialog offered. */
    const answer = async (field: string, text: string | undefined) => {
      const [dialog] = await Promise.all([page.waitForEvent("dialog"), tap(field)]);
      await (text === undefined ? dialog.dismiss() : dialog.accept(text));
      assert.equal((await stateOf(page)).field, null);
      return dialog.defaultValue();
    };
    await tap("State");
    assert.equal(await answer("2.25", undefined), "2.25");
    await answer("2.25", "no number");
    await answer("2.25", "-3,5");
    assertNear((await savedScene(page, scratchFolder(t))).light, [-3.5, 1, 1, 1], 0);
  },
  { context: { ...PHONE, viewport: { width: 360, height: 1000 } } },
);

browserTest(
  "a finger scrolls the panel",
  async ({ page, openLab }) => {
    await openLab(PHONG);
    await button(page, "Panel").tap();
    const before = await placeInPanel(page, "4   phong");
    await swipe(page, [before, { x: before.x, y: before.y - 40 }]);
    await eventually(async () => assert((await placeInPanel(page, "4   phong")).y < before.y - 20));
  },
  { context: PHONE },
);

/** A long page with the lab in a frame at its top. */
async function openInFrame({ page, url }: Visit): Promise<Frame> {
  const body = `<!DOCTYPE html><meta name="viewport" content="width=device-width">
    <body style="height: 300vh; margin: 0">
    <iframe src="lab.html?${FIRST_STEP}&embed=1" style="width: 100%; height: 600px; border: 0"></iframe>`;
  await page.route(url("host.html"), (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(url("host.html"));
  const [lab] = page.mainFrame().childFrames();
  assert(lab);
  await labReady(lab);
  return lab;
}

browserTest("in a frame, the wheel scrolls the page until a click", async (visit) => {
  const [page, lab] = [visit.page, await openInFrame(visit)];
  const { picture } = await stateOf(lab);
  const [x, y] = [picture.x + picture.width / 2, picture.y + picture.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 40);
  await eventually(async () => assert.equal(await page.evaluate(() => scrollY), 40));

  await page.mouse.click(x, y - 40);
  await labReady(lab);
  const wasTaken = await lab.evaluateHandle(() => ({
    promise: new Promise((done) => addEventListener("wheel", (it) => done(it.defaultPrevented))),
  }));
  await page.mouse.wheel(0, 40);
  assert.equal(await wasTaken.evaluate((it) => it.promise), true);

  await page.keyboard.press("PageDown");
  await eventually(async () => assert((await page.evaluate(() => scrollY)) > 200));
  assert.equal(await lab.evaluate(() => window.lentera.state()?.lesson), "01-minimal");
});

const UPWARDS: [Point, Point] = [
  { x: 180, y: 170 },
  { x: 180, y: 70 },
];

browserTest(
  "in a frame, a first finger scrolls the page",
  async (visit) => {
    await openInFrame(visit);
    await swipe(visit.page, UPWARDS);
    await eventually(async () => assert((await visit.page.evaluate(() => scrollY)) > 0));
  },
  { context: PHONE },
);

browserTest(
  "in a frame, a finger orbits after a tap",
  async (visit) => {
    const [page, lab] = [visit.page, await openInFrame(visit)];
    const teapot = async () => countPixels(await screenshot(page, 360, 200), RED);
    await page.touchscreen.tap(180, 120);
    await lab.getByText("Tap the picture").waitFor({ state: "hidden" });
    assert.equal((await stateOf(lab)).probe, null);
    const before = await teapot();
    await swipe(page, UPWARDS);
    await eventually(async () => assert.notEqual(await teapot(), before));
    assert.equal(await page.evaluate(() => scrollY), 0);
  },
  { context: PHONE },
);
