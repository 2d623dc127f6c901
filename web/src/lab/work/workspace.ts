// The course with the reader's work over it. It keeps the engine's disk and the store in step.

import { decode } from "./decode.ts";
import * as disk from "./disk.ts";
import { exerciseOf, ownNumberOf } from "./paths.ts";
import type { Refusal, Store } from "./store.ts";

export interface WorkListener {
  /** A text has changed, here or in another tab. */
  changed(path: string): void;
  /** `text` could not be saved, or has given way to another tab's text. */
  refused(path: string, refusal: Refusal, text: string): void;
}

export class Workspace {
  /** The texts that are not the course's own, by path. */
  private readonly work = new Map<string, string>();
  /** What Restore puts back. It is filled as files are asked for. */
  private readonly originals = new Map<string, string | undefined>();
  private readonly unsaved = new Set<string>();
  listener: WorkListener | undefined;

  constructor(
    readonly course: ReadonlyMap<string, Uint8Array>,
    private readonly store: Store,
  ) {
    for (const [path, bytes] of course) disk.write(path, bytes);
    this.refresh();
  }

  get files(): ReadonlyMap<string, string> {
    return this.work;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  pathsIn(folder: string): string[] {
    return [...this.work.keys()].filter((path) => path.startsWith(folder)).sort();
  }

  text(path: string): string {
    return this.work.get(path) ?? this.original(path) ?? "";
  }

  /** For a file of the reader's own, this is the text that this page first saw. */
  original(path: string): string | undefined {
    if (!this.originals.has(path)) {
      const exercise = exerciseOf(path);
      const bytes =
        this.course.get(path) ??
        (exercise ? disk.startingFiles(exercise) : []).find((file) => file.path === path)?.bytes ??
        (this.work.has(path) ? undefined : disk.read(path));
      this.originals.set(path, bytes ? decode(bytes) : this.work.get(path));
    }
    return this.originals.get(path);
  }

  isChanged(path: string): boolean {
    return this.text(path) !== (this.original(path) ?? "");
  }

  edit(path: string, text: string): void {
    // A file that is like the course's is not saved, so that it follows the lecturer's updates.
    const isCourseText = text === this.original(path) && ownNumberOf(path) === undefined;
    this.save(path, isCourseText ? undefined : text);
  }

  /** Adds a file of the reader's own. */
  add(path: string, text: string): void {
    this.originals.set(path, text);
    this.save(path, text);
  }

  /** A file of the course goes back to the course's text. */
  remove(path: string): void {
    this.save(path, undefined);
  }

  /** Takes in what other tabs and figures have saved. */
  refresh(): void {
    for (const [path, text] of this.store.takeChanges()) {
      const mine = this.unsaved.delete(path) ? this.work.get(path) : undefined;
      this.put(path, text);
      if (mine !== undefined && mine !== text) this.listener?.refused(path, "outdated", mine);
    }
  }

  private save(path: string, text: string | undefined): void {
    const refusal = this.store.write(path, text);
    if (refusal && text !== undefined) this.unsaved.add(path);
    else this.unsaved.delete(path);
    this.put(path, text);
    if (refusal === "outdated") this.refresh();
    else if (refusal) this.listener?.refused(path, refusal, this.text(path));
  }

  private put(path: string, text: string | undefined): void {
    if (text !== undefined) this.work.set(path, text);
    else this.work.delete(path);
    const isOwn = ownNumberOf(path) !== undefined;
    if (isOwn && text === undefined) this.originals.delete(path);
    const contents = text ?? (isOwn ? undefined : this.original(path));
    if (contents === undefined) disk.remove(path);
    else disk.write(path, contents);
    this.listener?.changed(path);
  }
}
