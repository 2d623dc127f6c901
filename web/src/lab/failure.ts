// The ways in which the lab can fail to show a picture.

import type { Word } from "../words/index.ts";

/** Its message and its remedy are for the reader. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly remedy: Word,
    /** The words of the engine or the browser. */
    readonly detail = "",
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/**
 * The engine throws a plain `Error` for bad input, and goes on working. A panic arrives as a
 * `WebAssembly.RuntimeError` and a full stack as a `RangeError`, and after those it cannot.
 */
export function isCrash(error: unknown): boolean {
  return !(error instanceof Error) || error.name !== "Error";
}
