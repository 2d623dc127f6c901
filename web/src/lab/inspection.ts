// `window.lentera`: what a test, or a developer at the console, cannot read from a canvas.

import type { Lab, State } from "lentera-engine";
import type { Picture } from "./picture/picture.ts";

export interface Inspection {
  /** As of the last frame. */
  state(): State | undefined;
  /** Each text in the panel, with its place. */
  texts(): ReturnType<Lab["texts"]>;
}

declare global {
  interface Window {
    lentera: Inspection;
  }
}

export function offerInspection(picture: Picture): void {
  window.lentera = {
    state: () => picture.state,
    texts: () => picture.use((lab) => lab.texts()) ?? [],
  };
}
