// Fingers on the canvas: a tap is a click, one finger drags, and two fingers pinch.

import type { Picture } from "./picture.ts";

export interface Point {
  x: number;
  y: number;
}

/** A finger that moves less than this many CSS pixels is tapping. */
const TAP_RADIUS = 8;

export class Fingers {
  private readonly places = new Map<number, Point>();
  /** The button goes down only when the finger has moved, so that a pinch never begins as a click. */
  private gesture: "undecided" | "drag" | "pinch" = "undecided";

  constructor(private readonly picture: Picture) {}

  down(id: number, at: Point): void {
    const [first] = this.places.values();
    if (first && this.gesture === "drag") this.button(first, false);
    this.gesture = first ? "pinch" : "undecided";
    this.places.set(id, at);
    if (!first) this.moveTo(at);
  }

  move(id: number, to: Point): void {
    const from = this.places.get(id);
    if (!from) return;
    if (this.gesture === "undecided") {
      if (distance(from, to) < TAP_RADIUS) return;
      this.gesture = "drag";
      this.button(from, true);
    }
    this.places.set(id, to);
    const other = [...this.places].find(([it]) => it !== id)?.[1];
    if (this.gesture === "drag") this.moveTo(to);
    else if (other && distance(from, other) > 0 && distance(to, other) > 0) {
      this.picture.send((lab) => lab.pinch(distance(to, other) / distance(from, other)));
    }
  }

  up(id: number, isCancelled: boolean): void {
    const at = this.places.get(id);
    if (!at) return;
    this.places.delete(id);
    if (this.gesture === "drag") this.button(at, false);
    else if (this.gesture === "undecided" && !isCancelled) {
      this.button(at, true);
      this.button(at, false);
    }
    if (this.places.size === 0) this.picture.send((lab) => lab.pointerLeave());
  }

  private moveTo({ x, y }: Point): void {
    this.picture.send((lab) => lab.pointerMove(x, y));
  }

  private button({ x, y }: Point, pressed: boolean): void {
    this.picture.send((lab) => lab.pointerButton(x, y, pressed), true);
  }
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
