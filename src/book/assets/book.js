// @ts-check
// The theme switch, and the mark on the section that is being read. The book works without this file.
"use strict";

const THEME_KEY = "lentera-theme";
const root = document.documentElement;

// This runs before the page is drawn, so that it does not flash in the other theme.
try {
  root.dataset.theme = localStorage.getItem(THEME_KEY) ?? "";
} catch {
  // A browser may refuse storage to a local file. The theme then follows the system.
}

function switchTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const other = (root.dataset.theme || system) === "dark" ? "light" : "dark";
  // Choosing the system's theme means following the system again.
  root.dataset.theme = other === system ? "" : other;
  try {
    localStorage.setItem(THEME_KEY, root.dataset.theme);
  } catch {
    // The choice then holds for this page only.
  }
}

/** @param {HTMLAnchorElement[]} links to the page's sections, in their order */
function markSection(links) {
  const current = links.findLast((link) => {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return heading !== null && heading.getBoundingClientRect().top < innerHeight / 4;
  });
  for (const link of links) link.classList.toggle("reading", link === current);
}

addEventListener("DOMContentLoaded", () => {
  const button = document.getElementById("Theme");
  const contents = document.getElementById("Contents");
  if (button === null || contents === null) return;
  button.hidden = false;
  button.addEventListener("click", switchTheme);

  const sections = [...contents.querySelectorAll("a")].filter((link) => link.matches('[href^="#"]'));
  for (const link of sections) link.addEventListener("click", () => contents.togglePopover(false));
  addEventListener("scroll", () => markSection(sections), { passive: true });
  const page = contents.querySelector("[aria-current]");
  if (page instanceof HTMLElement) contents.scrollTop = page.offsetTop - contents.clientHeight / 3;
});
