// Decides which figures run. A browser gives a page only 8 to 16 WebGL contexts, and each lab
// has its own copy of the engine in memory.

import type { Figure } from "./figure.ts";

const MOST_ON_LAPTOP = 3;
const MOST_ON_PHONE = 2;
/** A figure that the reader only scrolls past does not start. In milliseconds. */
const PAUSE = 250;

export class Scheduler {
  readonly #figures: Figure[] = [];
  /** The one that the reader used last. It keeps its camera and its undo history. */
  #used: Figure | undefined;
  #timer: number | undefined;

  constructor() {
    for (const type of ["scroll", "resize", "pageshow"]) {
      addEventListener(type, () => this.#updateAfterPause(), { passive: true });
    }
    // A `details` element that opens may bring a figure into sight.
    addEventListener("toggle", () => this.#updateAfterPause(), { capture: true });
    // The Back button may bring this page back as it was, but the labs have freed their contexts.
    addEventListener("pagehide", () => {
      for (const figure of this.#started()) figure.stop();
    });
  }

  add(figure: Figure): void {
    this.#figures.push(figure);
    figure.onUse = () => {
      this.#used = figure;
    };
    figure.onRequest = () => {
      if (!figure.isStarted) this.#makeRoom(() => true);
      figure.start();
    };
    this.#updateAfterPause();
  }

  #updateAfterPause(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#update(), PAUSE);
  }

  #update(): void {
    if (savesData()) return;
    const reached = this.#figures.filter((figure) => isInSight(figure) && !figure.hasFailed);
    for (const figure of reached.sort(nearestFirst)) {
      if (!figure.isStarted && this.#makeRoom((other) => !isInSight(other))) figure.start();
    }
  }

  /** Stops the farthest figures that `mayStop`, until one more can run. Says whether it can. */
  #makeRoom(mayStop: (figure: Figure) => boolean): boolean {
    const isSpare = (figure: Figure) =>
      figure !== this.#used && !figure.hasUnsavedWork && mayStop(figure);
    const spare = this.#started().filter(isSpare).sort(nearestFirst);
    while (this.#started().length >= mostAtOnce()) {
      const farthest = spare.pop();
      if (!farthest) return false;
      farthest.stop();
    }
    return true;
  }

  #started(): Figure[] {
    return this.#figures.filter((figure) => figure.isStarted);
  }
}

function mostAtOnce(): number {
  const isPhone = matchMedia("(pointer: coarse), (max-width: 40rem)").matches;
  return isPhone ? MOST_ON_PHONE : MOST_ON_LAPTOP;
}

/** Whether the reader has told the browser to download as little as it can. */
function savesData(): boolean {
  const { connection } = navigator as Navigator & { connection?: { saveData?: boolean } };
  return connection?.saveData === true;
}

function isInSight({ stage }: Figure): boolean {
  const { top, bottom } = stage.getBoundingClientRect();
  return bottom > 0 && top < innerHeight && !stage.closest("details:not([open])");
}

function nearestFirst(a: Figure, b: Figure): number {
  const distance = ({ stage }: Figure) => {
    const { top, bottom } = stage.getBoundingClientRect();
    return Math.abs(top + bottom - innerHeight);
  };
  return distance(a) - distance(b);
}
