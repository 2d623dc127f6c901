// Work on a shader that came in a link. It is kept in the page's address, and nowhere else.

import { packLink } from "./link.ts";
import type { Refusal, Store } from "./store.ts";

/** Safari allows a page 100 changes of its address in 30 seconds. */
const PAUSE_MS = 350;

export class LinkWork implements Store {
  private isTaken = false;
  /** The fragment that is not in the address yet. */
  private waiting: string | undefined;

  constructor(private readonly files: Map<string, string>) {
    addEventListener("beforeunload", () => this.flush());
  }

  takeChanges(): Map<string, string> {
    const changes = new Map(this.isTaken ? [] : this.files);
    this.isTaken = true;
    return changes;
  }

  write(path: string, text: string | undefined): Refusal | undefined {
    if (text === undefined) this.files.delete(path);
    else this.files.set(path, text);
    const fragment = packLink(this.files);
    if (fragment === undefined) return "too-large";
    if (this.waiting === undefined) setTimeout(() => this.flush(), PAUSE_MS);
    this.waiting = fragment;
    return undefined;
  }

  private flush(): void {
    if (this.waiting !== undefined) history.replaceState(null, "", this.waiting);
    this.waiting = undefined;
  }
}
