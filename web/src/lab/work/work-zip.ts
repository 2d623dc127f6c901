// The reader's work as a zip file that `lentera exercise grade` takes.

import { strToU8, zipSync } from "fflate";
import * as disk from "./disk.ts";
import { exerciseOf } from "./paths.ts";
import type { Workspace } from "./workspace.ts";

export function zipWork(workspace: Workspace): Uint8Array {
  const files = new Map<string, Uint8Array>();
  const paths = [...workspace.files.keys()];
  // Each exercise is whole, so that the student can also go on with it on a desktop.
  for (const exercise of new Set(paths.flatMap((path) => exerciseOf(path) ?? []))) {
    for (const [path, bytes] of workspace.course) {
      if (exerciseOf(path) === exercise) files.set(path, bytes);
    }
    for (const { path, bytes } of disk.startingFiles(exercise)) {
      if (!files.has(path)) files.set(path, bytes);
    }
  }
  for (const [path, text] of workspace.files) {
    files.set(path, strToU8(text));
    // This file tells `grade` that the shaders beside it are a lesson's, and no answers.
    const lessonFile = path.replace(/[^/]*$/, "lesson.toml");
    const lesson = workspace.course.get(lessonFile);
    if (lesson && !files.has(lessonFile)) files.set(lessonFile, lesson);
  }
  return zipSync(Object.fromEntries(files));
}

/** `grade` takes the name of the file for the name of the student. */
export function zipName(student: string): string {
  const name = student.replace(/[\\/:*?"<>|\p{Cc}]/gu, " ").replace(/^[\s.]+|[\s.]+$/g, "");
  return `${name.replace(/\.zip$/i, "") || "lentera-work"}.zip`;
}
