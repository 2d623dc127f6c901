// Takes text and files out of the page.

import { words } from "../../words/index.ts";
import { element } from "./dom.ts";

export function download(name: string, contents: string | Uint8Array): void {
  const data = typeof contents === "string" ? contents : new Uint8Array(contents);
  // With this type, no browser adds an extension of its own.
  const href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Says in `outcome` how it went. A site without HTTPS has no clipboard. */
export async function copy(text: string, outcome: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    outcome.textContent = words.copied;
  } catch {
    outcome.textContent = words.copyFailed;
  }
}
