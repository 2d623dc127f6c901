// A place that keeps the reader's texts over a reload.

/** Why a text was not kept. `outdated`: another tab has written since this one last looked. */
export type Refusal = "blocked" | "full" | "unreadable" | "outdated" | "too-large";

export interface Store {
  /** The texts that have changed since the last call, by path. `undefined` is a removed one. */
  takeChanges(): Map<string, string | undefined>;
  /** `undefined` removes the file. */
  write(path: string, text: string | undefined): Refusal | undefined;
}
