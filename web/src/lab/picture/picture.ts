// The engine's lab in a canvas: starts it, draws its frames, and outlives its context.

import { Lab, type Options, type Request, type State } from "lentera-engine";
import { words } from "../../words/index.ts";
import { isCrash, messageOf } from "../failure.ts";
import { setStatus } from "../status.ts";
import { releaseContext } from "./context.ts";
import { FrameTimer } from "./frame-timer.ts";

/** Why there is no picture. `refused`: the engine cannot open the subject, and says why. */
export type Stop = { kind: "lost" } | { kind: "refused" | "crashed"; detail: string };

export interface PictureListener {
  drawn(state: State, requests: Request[]): void;
  stopped(stop: Stop): void;
  /** The browser can give a context again. */
  restored(): void;
}

interface Input {
  isButton: boolean;
  apply(lab: Lab): void;
}

/** The longest time for which the next compile waits, after a slow one. */
const LONGEST_REST_MS = 300;

export class Picture {
  /** As of the last frame. */
  state: State | undefined;
  stop: Stop | undefined;
  /** Whether the reader's last press was with a finger. */
  isTouched = false;
  private lab: Lab | undefined;
  private canvas: HTMLCanvasElement | undefined;
  private readonly timer = new FrameTimer(() => this.draw());
  private inputs: Input[] = [];
  private isInSight = true;
  private isBusy = false;
  private hasEdit = false;
  private restUntil = 0;

  constructor(
    readonly box: HTMLElement,
    private readonly listener: PictureListener,
  ) {
    new ResizeObserver(() => this.redraw()).observe(box);
    new IntersectionObserver((entries) => {
      const wasInSight = this.isInSight;
      this.isInSight = entries.at(-1)?.isIntersecting ?? true;
      if (this.isInSight && !wasInSight) this.redraw();
    }).observe(box);
  }

  /** Always in a new canvas, since a lost context may never come back to its old one. */
  start(options: Options): void {
    if (this.stop?.kind === "crashed") return;
    this.close();
    const canvas = document.createElement("canvas");
    canvas.addEventListener("webglcontextlost", (event) => {
      if (canvas !== this.canvas) return;
      // This asks the browser to restore the context when it can.
      event.preventDefault();
      this.halt({ kind: "lost" });
    });
    canvas.addEventListener("webglcontextrestored", () => {
      if (canvas === this.canvas) this.listener.restored();
    });
    this.box.replaceChildren(canvas);
    this.canvas = canvas;
    this.stop = undefined;
    try {
      this.lab = new Lab(canvas, options);
      this.redraw();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Frees the lab and its context. */
  close(): void {
    this.freeLab();
    const gl = this.canvas?.getContext("webgl2");
    this.canvas = undefined;
    if (gl) releaseContext(gl);
  }

  redraw(delayMs = 0): void {
    if (!this.lab) return;
    this.isBusy = true;
    setStatus("busy");
    this.timer.request(delayMs);
  }

  /**
   * After a compile the page rests for as long as that took, so that fast typing on a slow machine
   * leaves half of the time to the editor.
   */
  redrawAfterEdit(): void {
    this.hasEdit = true;
    this.redraw(Math.max(0, this.restUntil - performance.now()));
  }

  /** Draws an edit now, and not at the screen's next refresh, unless the page is resting. */
  hurry(): void {
    if (!this.hasEdit || performance.now() < this.restUntil) return;
    this.timer.cancel();
    this.draw();
  }

  /** Does something to the lab now, if there is one. */
  use<T>(action: (lab: Lab) => T): T | undefined {
    try {
      this.redraw();
      return this.lab && action(this.lab);
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }

  /**
   * The panel looks at the pointer once in a frame. Moves and buttons therefore go into different
   * frames, or a quick drag on a slow machine would miss the thing where it began.
   */
  send(apply: Input["apply"], isButton = false): void {
    if (this.lab) this.inputs.push({ isButton, apply });
    this.redraw();
  }

  private draw(): void {
    const lab = this.lab;
    if (!lab) return;
    const began = performance.now();
    let delay: number;
    let requests: Request[];
    try {
      const isButton = this.inputs[0]?.isButton;
      while (this.inputs[0] && this.inputs[0].isButton === isButton)
        this.inputs.shift()?.apply(lab);
      delay = lab.frame();
      this.state = lab.state();
      // A phone shows no keyboard for a canvas, so the browser's own dialog takes the text.
      if (this.isTouched && this.state.field !== null) {
        this.isTouched = false;
        lab.fillField(prompt(words.typeValue, this.state.field));
        // The field must take it now, before the keyboard's closing lays the panel out again.
        delay = lab.frame();
        this.state = lab.state();
      }
      requests = lab.takeRequests();
    } catch (error) {
      this.fail(error);
      return;
    }
    if (this.hasEdit) {
      const ended = performance.now();
      this.restUntil = ended + Math.min(ended - began, LONGEST_REST_MS);
      this.hasEdit = false;
    }

    // A moving picture is not settled in every frame, but it is ready until the reader acts again.
    if (this.state.settled && this.inputs.length === 0) this.isBusy = false;
    // A shader that reads the time would otherwise run for ever in a figure that nobody sees.
    if (this.isInSight || this.isBusy) this.timer.request(this.inputs.length > 0 ? 0 : delay);
    this.box.style.cursor = this.state.cursor;
    setStatus(this.isBusy ? "busy" : "ready");
    this.listener.drawn(this.state, requests);
  }

  private fail(error: unknown): void {
    const detail = messageOf(error);
    if (isCrash(error)) this.halt({ kind: "crashed", detail });
    else if (this.canvas?.getContext("webgl2")?.isContextLost() ?? true)
      this.halt({ kind: "lost" });
    else this.halt({ kind: "refused", detail });
  }

  private halt(stop: Stop): void {
    if (this.stop?.kind === "crashed") return;
    this.stop = stop;
    this.freeLab();
    this.listener.stopped(this.stop);
    setStatus(this.stop.kind === "lost" ? "lost" : "failed");
  }

  private freeLab(): void {
    this.timer.cancel();
    this.inputs = [];
    try {
      if (this.stop?.kind !== "crashed") this.lab?.free();
    } catch (error) {
      this.stop = { kind: "crashed", detail: messageOf(error) };
    }
    this.lab = undefined;
  }
}
