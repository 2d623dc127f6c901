// The way from the lab back to the book.

import { bookAddress } from "./address.ts";

/** Opens the section whose heading names `step`. A lesson with no chapter leads to the contents. */
export async function openChapter(lesson: string, step?: string): Promise<void> {
  let address = bookAddress(lesson);
  // Without a connection, the browser's own page about that is the best answer.
  const response = await fetch(address).catch(() => undefined);
  if (response?.ok) {
    const chapter = new DOMParser().parseFromString(await response.text(), "text/html");
    const names = [...chapter.querySelectorAll(":is(h2, h3)[id] code")];
    const ofStep = names.find((name) => name.textContent === step)?.closest("h2, h3");
    // The panel opens a finding's section in this way too, and the code is that section's id.
    const heading = ofStep ?? chapter.getElementById(step ?? "");
    if (heading) address += `#${encodeURIComponent(heading.id)}`;
  } else if (response) {
    address = bookAddress("index");
  }
  // In a figure, the parent is the chapter. Anywhere else it is this page itself.
  window.open(address, "_parent");
}
