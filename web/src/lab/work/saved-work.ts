// The reader's work in the browser's localStorage. Every later release must read this format:
//
//   key    lentera-work:SITE?PATH      SITE is the path of the site's folder, such as /graphics/
//   value  {"version":1,"text":"…"}
//
// Each file has its own key, so tabs that edit different files cannot disturb each other.

import { isWorkPath } from "./paths.ts";
import type { Refusal, Store } from "./store.ts";

const VERSION = 1;

export class SavedWork implements Store {
  private readonly prefix = `lentera-work:${new URL(".", location.href).pathname}?`;
  /** Each path's value, as this page last read or wrote it. */
  private seen = new Map<string, string>();

  /** Whether the browser's settings forbid storage. */
  static isBlocked(): boolean {
    try {
      return !localStorage;
    } catch {
      return true;
    }
  }

  takeChanges(): Map<string, string | undefined> {
    const changes = new Map<string, string | undefined>();
    if (SavedWork.isBlocked()) return changes;
    const before = this.seen;
    this.seen = new Map();
    for (const key of Object.keys(localStorage)) {
      const path = key.slice(this.prefix.length);
      if (!key.startsWith(this.prefix) || !isWorkPath(path)) continue;
      const value = localStorage.getItem(key) ?? "";
      this.seen.set(path, value);
      const text = value === before.get(path) ? undefined : textOf(value);
      if (text !== undefined) changes.set(path, text);
    }
    for (const path of before.keys()) {
      if (!this.seen.has(path)) changes.set(path, undefined);
    }
    return changes;
  }

  /** The paths whose values this release does not understand. It never changes those. */
  unreadable(): string[] {
    return [...this.seen].filter(([, value]) => textOf(value) === undefined).map(([path]) => path);
  }

  write(path: string, text: string | undefined): Refusal | undefined {
    if (SavedWork.isBlocked()) return "blocked";
    const key = this.prefix + path;
    const present = localStorage.getItem(key) ?? undefined;
    if (present !== undefined && textOf(present) === undefined) return "unreadable";
    if (present !== this.seen.get(path)) return "outdated";
    if (text === undefined) {
      localStorage.removeItem(key);
      this.seen.delete(path);
      return undefined;
    }
    const value = JSON.stringify({ version: VERSION, text });
    try {
      localStorage.setItem(key, value);
    } catch {
      return "full";
    }
    this.seen.set(path, value);
    return undefined;
  }
}

function textOf(value: string): string | undefined {
  try {
    const { version, text }: { version?: unknown; text?: unknown } = JSON.parse(value);
    return version === VERSION && typeof text === "string" ? text : undefined;
  } catch {
    return undefined;
  }
}
