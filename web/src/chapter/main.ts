// The script of a site's pages. It turns the figures that `lentera book` has marked into running labs.

import "./chapter.css";
import { Figure } from "./figure.ts";
import { Scheduler } from "./scheduler.ts";

/** A page from a `file:` address may not fetch the engine. */
function canRunLab(): boolean {
  if (location.protocol === "file:" || typeof WebAssembly !== "object") return false;
  const gl = document.createElement("canvas").getContext("webgl2");
  gl?.getExtension("WEBGL_lose_context")?.loseContext();
  return gl !== null;
}

function main(): void {
  const isLive = canRunLab();
  // The style sheet has kept room for the figures. With "still", it shows the plain book.
  document.documentElement.dataset.figures = isLive ? "live" : "still";
  if (!isLive) return;
  const scheduler = new Scheduler();
  for (const element of document.querySelectorAll<HTMLElement>("figure.live")) {
    scheduler.add(new Figure(element));
  }
}

// Asking for a context can be slow, so the text is drawn first.
requestAnimationFrame(() => setTimeout(main));
