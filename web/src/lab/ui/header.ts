// The bar at the top of the page.

import { bookAddress } from "../address.ts";
import { element, part } from "./dom.ts";
import { iconButton } from "./icons.ts";

export interface HeaderActions {
  menu(): void;
  ownShaders(): void;
  chapter(): void;
}

export class Header {
  private readonly home = element("a", { className: "home", title: "Lentera" });
  private readonly title = element("h1");

  constructor(actions: HeaderActions) {
    const logo = element("img", { src: "assets/lantern.svg", alt: "" });
    this.home.append(logo, element("span", {}, "Lentera"));
    part("Header").append(
      this.home,
      iconButton("menu", "menu", actions.menu),
      this.title,
      iconButton("open", "ownShaders", actions.ownShaders),
      iconButton("book", "chapter", actions.chapter),
    );
    this.show("");
  }

  show(title: string): void {
    this.home.href = bookAddress("index");
    this.title.textContent = title;
    document.title = title ? `${title} · Lentera` : "Lentera";
  }
}
