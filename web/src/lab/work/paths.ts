// Where things are on the engine's disk.

import type { Place } from "../address.ts";

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function isScene(path: string): boolean {
  return /\.toml$/i.test(path);
}

/** With a `/` at its end. */
export function folderOf(place: Place): string {
  if ("lesson" in place) return `shaders/${place.lesson}/`;
  return "exercise" in place ? `exercises/${place.exercise}/` : `own/${place.own}/`;
}

export function exerciseOf(path: string): string | undefined {
  return /^exercises\/([^/]+)\//.exec(path)?.[1];
}

export function ownNumberOf(path: string): number | undefined {
  const digits = /^own\/(\d+)\//.exec(path)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Whether saved work, or a link, may hold a file at this path. */
export function isWorkPath(path: string): boolean {
  const isName = (part: string) => !["", ".", ".."].includes(part) && !/[\\\p{Cc}]/u.test(part);
  return (
    /^(shaders|exercises|own)\/./.test(path) && path.length <= 400 && path.split("/").every(isName)
  );
}
