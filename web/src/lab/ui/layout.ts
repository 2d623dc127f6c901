// On a narrow screen there is room under the picture for one thing: the panel, the code or the port.

import { button, element, part } from "./dom.ts";

export type View = "panel" | "code" | "port";

/** layout.css has the same width. */
const NARROW = matchMedia("(max-width: 45rem)");

export class Layout {
  readonly switcher = element("div", { className: "switcher" });
  private readonly buttons = new Map<View, HTMLButtonElement>();

  constructor(
    private view: View,
    private readonly showPanel: (shown: boolean) => void,
  ) {
    for (const name of ["panel", "code", "port"] as const) {
      const made = button(name, () => this.choose(name));
      this.buttons.set(name, made);
      this.switcher.append(made);
    }
    this.offerPort(false);
    this.mark();
    NARROW.addEventListener("change", () => this.choose(this.view));
    visualViewport?.addEventListener("resize", fitAboveKeyboard);
    visualViewport?.addEventListener("scroll", fitAboveKeyboard);
  }

  get wantsPanel(): boolean {
    return !NARROW.matches || this.view === "panel";
  }

  choose(view: View): void {
    this.view = view;
    this.mark();
    this.showPanel(this.wantsPanel);
  }

  /** The engine opens its panel at a click on a pixel, and the key H hides it. */
  follow(hasPanel: boolean): void {
    if (NARROW.matches && hasPanel !== this.wantsPanel) this.choose(hasPanel ? "panel" : "code");
  }

  /** The errors are listed under the code, so they are out of sight while the panel shows. */
  markErrors(hasErrors: boolean): void {
    this.buttons.get("code")?.classList.toggle("has-errors", hasErrors);
  }

  offerPort(isOffered: boolean): void {
    part("Port").hidden = !isOffered;
    this.buttons.get("port")?.toggleAttribute("hidden", !isOffered);
  }

  private mark(): void {
    document.body.dataset.view = this.view;
    for (const [name, choice] of this.buttons) {
      choice.setAttribute("aria-pressed", String(name === this.view));
    }
  }
}

/** Safari lays its keyboard over the page, where other browsers make the page shorter. */
function fitAboveKeyboard(): void {
  if (!visualViewport) return;
  const { height, scale } = visualViewport;
  const isCovered =
    Math.abs(scale - 1) < 0.01 && height < document.documentElement.clientHeight - 1;
  document.body.style.height = isCovered ? `${height}px` : "";
  if (isCovered) scrollTo(0, 0);
}
