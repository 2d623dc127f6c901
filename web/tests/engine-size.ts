// What a browser downloads to run the lab.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { SITE } from "./folders.ts";

export const MOST_ENGINE_BYTES = 2_500_000;

/** At gzip's default level, which is what most hosts use. */
export function gzippedSize(file: string): number {
  return gzipSync(readFileSync(join(SITE, file))).length;
}

export const ENGINE_FILES = ["engine/lentera_bg.wasm", "engine/lab.js", "engine/lab.css"];

export function engineSize(): number {
  return ENGINE_FILES.reduce((sum, file) => sum + gzippedSize(file), 0);
}
