// The engine's disk in memory. When the engine has crashed these functions do nothing, so that
// the reader can still edit, save and download.

import * as engine from "lentera-engine";

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

export function write(path: string, contents: string | Uint8Array): void {
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  attempt(() => engine.writeFile(path, bytes));
}

export function read(path: string): Uint8Array | undefined {
  return attempt(() => engine.readFile(path));
}

export function remove(path: string): void {
  attempt(() => engine.removeFile(path));
}

export function startingFiles(exercise: string): engine.DiskFile[] {
  return attempt(() => engine.startingFiles(exercise)) ?? [];
}

export function catalog(): engine.Catalog {
  return attempt(engine.catalog) ?? { lessons: [], exercises: [] };
}
