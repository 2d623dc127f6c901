// The browser's checker judges every exercise as tests/suite/course/exercises.rs asks of the native one.

import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { State } from "lentera-engine";
import type { Page } from "playwright-core";
import { parse } from "smol-toml";
import { courseText, edit, stateOf } from "./lab.ts";
import { browserTest, ROOT } from "./support.ts";

/** The solution, with some of its text replaced. */
interface Answer {
  what: string;
  vert?: [string, string][];
  frag?: [string, string][];
  /** What the message says, if the answer is refused before it is drawn. */
  refused?: string;
}

const folders = readdirSync(join(ROOT, "shaders"), { recursive: true, encoding: "utf8" })
  .filter((file) => basename(file) === "exercise.toml")
  .map((file) => join("shaders", dirname(file)));
assert.equal(folders.length, readdirSync(join(ROOT, "tests/data/exercises")).length);

async function handIn(page: Page, folder: string, answer: Answer): Promise<State> {
  for (const stage of ["vert", "frag"] as const) {
    const solution = join(folder, `solution.${stage}`);
    const edits = answer[stage] ?? [];
    if (!existsSync(join(ROOT, solution))) {
      assert.deepEqual(edits, []);
      continue;
    }
    let text = courseText(solution);
    for (const [from, to] of edits) {
      assert(text.includes(from), `${answer.what}: ${from}`);
      text = text.replaceAll(from, () => to);
    }
    await edit(page, `${basename(folder)}.${stage}`, text);
  }
  return stateOf(page);
}

function errorsOf({ messages }: State): string {
  const errors = messages.filter((it) => it.severity === "error");
  return errors.map((it) => `${it.text}\n${it.help ?? ""}`).join("\n");
}

for (const folder of folders) {
  const name = basename(folder);
  browserTest(`${name} takes its right answers and no others`, async ({ page, openLab }) => {
    const answers = parse(courseText(`tests/data/exercises/${name}.toml`));
    const { right, wrong } = answers as unknown as Record<"right" | "wrong", Answer[]>;
    await openLab(`exercise=${name}`);
    assert.equal((await stateOf(page)).verdict, "unsolved", "the start");

    // Right and wrong take turns as far as they can, so that a verdict that is left over fails.
    const rights = [{ what: "the solution" }, ...right];
    for (let turn = 0; turn < Math.max(rights.length, wrong.length); turn++) {
      const [good, bad] = [rights[turn], wrong[turn]];
      if (good) {
        const state = await handIn(page, folder, good);
        assert.equal(state.verdict, "solved", `${good.what}\n${errorsOf(state)}`);
      }
      if (bad) {
        const state = await handIn(page, folder, bad);
        assert.equal(state.verdict, "unsolved", bad.what);
        if (bad.refused)
          assert(errorsOf(state).includes(bad.refused), `${bad.what}\n${errorsOf(state)}`);
        else assert.equal(errorsOf(state), "", `${bad.what} should draw`);
      }
    }
  });
}
