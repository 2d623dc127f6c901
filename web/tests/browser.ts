// Starts the system's Chromium, with WebGL 2 on SwiftShader and no way to another host.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export function launch(moreFlags: string[] = []): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((it) => join(it, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (executablePath === undefined) {
    throw new Error("There is no chromium on PATH. Install it, or set CHROMIUM to its path.");
  }
  return chromium.launch({ executablePath, args: [...FLAGS, ...moreFlags], timeout: 120_000 });
}
