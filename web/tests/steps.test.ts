// Every step of the course draws in the browser what the native program draws.

import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { parse } from "smol-toml";
import { agrees, type Difference, describe, difference } from "./agreement.ts";
import { courseText, stateOf } from "./lab.ts";
import { browserTest, lentera, ROOT, scratchFolder, screenshot, type Visit } from "./support.ts";

const [WIDTH, HEIGHT] = [320, 240];
/** Both pictures of each comparison stay here, for a person to look at. */
const KEPT = join(ROOT, "target/web/steps");

interface Step {
  lesson: string;
  name: string;
  background: number[];
}

const lessons = readdirSync(join(ROOT, "shaders")).filter((it) => /^\d\d-/.test(it));
assert(lessons.length >= 7);

function stepsOf(lesson: string): Step[] {
  const read = (file: string) => parse(courseText(`shaders/${lesson}/${file}`));
  const steps = read("lesson.toml").step as { name: string; scene: string }[];
  return steps.map(({ name, scene }) => {
    const background = (read(scene).background ?? [0, 0, 0]) as number[];
    return { lesson, name, background: background.map((it) => Math.round(255 * it)) };
  });
}

function stepNamed(lesson: string, name: string): Step {
  const step = stepsOf(lesson).find((it) => it.name === name);
  assert(step);
  return step;
}

/**
 * `flags` are for the native program, and `label` names the pictures that are kept.
 * With `isBroken`, only the browser has the mistake, so it may have findings of its own.
 */
async function compare(
  visit: Visit,
  step: Step,
  label: string,
  { flags = [], isBroken = false }: { flags?: string[]; isBroken?: boolean } = {},
): Promise<Difference> {
  const size = `${WIDTH}x${HEIGHT}`;
  mkdirSync(KEPT, { recursive: true });
  const file = join(KEPT, `${label}.native.png`);
  const shot = ["--size", size, "--screenshot", file];
  const run = lentera(["lesson", step.lesson, "--step", step.name, ...shot, ...flags]);
  assert.equal(run.status, 0, run.stderr);

  await visit.openLab(`lesson=${step.lesson}&step=${step.name}&panel=0&size=${size}&samples=1`);
  const { messages } = await stateOf(visit.page);
  const complaints = messages
    .filter(({ severity, code }) => severity !== "note" && !(isBroken && code !== null))
    .map(({ text }) => text);
  assert.deepEqual(
    complaints.filter((it) => !run.stderr.includes(it)),
    [],
    label,
  );
  const picture = await screenshot(visit.page, WIDTH, HEIGHT);
  writeFileSync(join(KEPT, `${label}.browser.png`), PNG.sync.write(picture));

  const found = difference(picture, PNG.sync.read(readFileSync(file)), step.background);
  visit.t.diagnostic(`${label}: ${describe(found)}`);
  assert(found.covered > 1000, `${label} shows too little to compare`);
  return found;
}

for (const lesson of lessons) {
  browserTest(`each step of ${lesson} is the native picture`, async (visit) => {
    const failed = [];
    for (const step of stepsOf(lesson)) {
      if (!agrees(await compare(visit, step, `${lesson}-${step.name}`))) failed.push(step.name);
    }
    assert.deepEqual(failed, []);
  });
}

/** What is broken, the file, the text that is there, and what replaces it. */
const BREAKS = [
  ["no-ambient", "05-positional/phong.frag", "ambient + diffuse", "diffuse"],
  ["no-scene-ambient", "05-positional/attenuation.frag", "= base + ", "= "],
  ["diffuse-1-percent-low", "05-positional/phong.frag", "+ diffuse", "+ 0.99 * diffuse"],
  ["exponent-10-percent-high", "05-positional/phong.frag", ", shininess)", ", 1.1 * shininess)"],
  ["blinn-for-phong", "05-positional/phong.frag", "dot(R, V)", "dot(N, normalize(L + V))"],
  ["no-highlight", "03-directional-per-vertex/specular.vert", " + specular;", ";"],
  ["unnormalized", "04-directional-per-pixel/blinn.frag", "normalize(normal)", "normal"],
  ["no-quadratic-term", "05-positional/attenuation.frag", "* d * d", "* 0.0"],
  ["cone-too-wide", "06-spot-light/spot.frag", "onAxis >= ", "onAxis + 0.005 >= "],
  ["flipped-bitangent", "04-directional-per-pixel/normal-map.frag", "+ mapped.y", "- mapped.y"],
  ["shifted-texture", "07-shadow-mapping/pcf.frag", "colorMap, uv", "colorMap, uv + 0.01"],
  ["unfiltered-shadow", "07-shadow-mapping/pcf.frag", "filterRadius = 1", "filterRadius = 0"],
] as const;

browserTest("a broken term does not pass for the native picture", async (visit) => {
  const missed = [];
  for (const [label, file, right, broken] of BREAKS) {
    const [lesson = "", name = ""] = file.split(/[/.]/);
    const text = courseText(`shaders/${file}`);
    assert(text.includes(right), label);
    await visit.saveWork({ [`shaders/${file}`]: text.replace(right, broken) });
    const step = stepNamed(lesson, name);
    if (agrees(await compare(visit, step, `broken-${label}`, { isBroken: true })))
      missed.push(label);
  }
  assert.deepEqual(missed, []);
});

browserTest("desktop GLSL that WebGL lacks draws the native picture", async (visit) => {
  const shaders = join(scratchFolder(visit.t), "shaders");
  cpSync(join(ROOT, "shaders"), shaders, { recursive: true });
  const cases = readdirSync(join(ROOT, "tests/data/es")).filter((it) => it.endsWith(".frag"));
  assert(cases.length > 0);
  const failed = [];
  for (const name of cases.map((it) => it.replace(".frag", ""))) {
    const vertex = existsSync(join(ROOT, `tests/data/es/${name}.vert`)) ? name : "plain";
    const work = {
      "shaders/01-minimal/mvp.vert": courseText(`tests/data/es/${vertex}.vert`),
      "shaders/01-minimal/mvp.frag": courseText(`tests/data/es/${name}.frag`),
    };
    for (const [path, text] of Object.entries(work)) writeFileSync(join(shaders, "..", path), text);
    await visit.saveWork(work);
    const step = stepNamed("01-minimal", "mvp");
    if (!agrees(await compare(visit, step, `es-${name}`, { flags: ["--shaders", shaders] })))
      failed.push(name);
  }
  assert.deepEqual(failed, []);
});
