// What the lab has open, and the picture of it.

import type { Options, Request, State, Subject } from "lentera-engine";
import { languageOf, useLanguage, words } from "../words/index.ts";
import { labAddress, type Parameters, type Place, rememberPlace } from "./address.ts";
import { openChapter } from "./chapter-link.ts";
import { Failure } from "./failure.ts";
import { listenToInput } from "./picture/input.ts";
import { Picture, type Stop } from "./picture/picture.ts";
import { hideCover, showFailure } from "./ui/cover.ts";
import { download } from "./ui/deliver.ts";
import { button, changeDetector, labelled, part, relabelPage } from "./ui/dom.ts";
import * as disk from "./work/disk.ts";
import { fileName, folderOf, isScene } from "./work/paths.ts";
import type { Workspace } from "./work/workspace.ts";

/** The rest of the page. With `panel=0` there is none. */
export interface Surroundings {
  wantsPanel(): boolean;
  /** Without a state, there is no picture. */
  update(state: State | undefined): void;
}

/** A context that is lost again this soon is not taken back unasked: the shader may be the cause. */
const SHORTEST_LIFE_MS = 20_000;

export class Session {
  readonly picture: Picture;
  surroundings: Surroundings | undefined;
  /** The models, textures and scenes that the reader has opened in this place. */
  private opened: string[] = [];
  private lastRestored = -Infinity;
  private readonly placeDiffers = changeDetector();
  private readonly languageDiffers = changeDetector();

  constructor(
    public place: Place,
    private readonly workspace: Workspace,
    readonly parameters: Parameters,
  ) {
    this.picture = new Picture(labelled(part("Picture"), "picture"), {
      drawn: (state, requests) => this.drawn(state, requests),
      stopped: (stop) => this.stopped(stop),
      restored: () => {
        if (performance.now() - this.lastRestored < SHORTEST_LIFE_MS) return;
        this.lastRestored = performance.now();
        this.start();
      },
    });
    listenToInput(this.picture, parameters.embed);
    addEventListener("pagehide", () => this.picture.close());
    addEventListener("pageshow", (event) => event.persisted && this.start());
  }

  /** The reader's files in the folder of the place. */
  get savedPaths(): string[] {
    return this.workspace.pathsIn(folderOf(this.place));
  }

  get ownShaders(): string[] {
    return "own" in this.place ? this.savedPaths.filter((path) => !isScene(path)) : [];
  }

  start(): void {
    const { place, parameters } = this;
    const subject: Subject = "own" in place ? { files: this.ownShaders } : place;
    const panel = this.surroundings?.wantsPanel() ?? false;
    const options: Options = { subject, panel, size: parameters.size, samples: parameters.samples };
    this.picture.start(options);
    const scenes = "own" in place ? this.savedPaths.filter(isScene) : [];
    for (const path of new Set([...scenes, ...this.opened])) {
      this.picture.use((lab) => lab.open(path));
    }
  }

  /** Goes to a folder of the reader's own shaders. The browser's Back button returns. */
  goToOwn(own: number): void {
    if (folderOf({ own }) !== folderOf(this.place)) this.opened = [];
    this.place = { own };
    rememberPlace(this.place, !this.parameters.embed);
    this.start();
  }

  /** Takes a model, a texture or a scene. */
  open(path: string): void {
    this.opened = [...this.opened.filter((other) => other !== path), path];
    this.picture.use((lab) => lab.open(path));
  }

  textChanged(): void {
    // The reader has removed the shaders that were open.
    if ("own" in this.place && this.savedPaths.length === 0)
      location.replace(labAddress(undefined));
    // The edit may have removed the reason why the engine could not open the files.
    if (this.picture.stop?.kind === "refused") this.start();
    else this.picture.redrawAfterEdit();
  }

  private drawn(state: State, requests: Request[]): void {
    hideCover();
    useLanguage(languageOf(state.language) ?? "en");
    if (this.languageDiffers(state.language)) relabelPage();
    if (state.exercise !== null) this.place = { exercise: state.exercise };
    else if (state.lesson !== null) this.place = { lesson: state.lesson, step: state.step };
    if (this.placeDiffers(this.place)) rememberPlace(this.place);

    for (const request of requests) {
      if (request.kind === "read") void openChapter(request.lesson, request.step);
      else download(fileName(request.path), disk.read(request.path) ?? "");
    }
    this.surroundings?.update(state);
  }

  private stopped(stop: Stop): void {
    if (stop.kind === "lost") {
      const restart = button("restart", () => this.start(), "primary");
      showFailure(new Failure(words.contextLost, "contextLostRemedy"), restart);
    } else if (stop.kind === "crashed") {
      showFailure(new Failure(words.crashed, "crashedRemedy", stop.detail));
    } else {
      const remedy = "own" in this.place ? "fixOrChoose" : "checkAddress";
      showFailure(new Failure(words.cannotOpen, remedy, stop.detail));
    }
    this.surroundings?.update(undefined);
  }
}
