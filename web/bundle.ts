// Makes target/web/engine/: the scripts, the style sheets, lab.html, the engine and the licences.

import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const WEB = import.meta.dirname;
const OUT = join(WEB, "../target/web/engine");

rmSync(OUT, { recursive: true, force: true });
await build({
  absWorkingDir: WEB,
  entryPoints: ["lab", "chapter"]
    .map((name) => ({ in: `src/${name}/main.ts`, out: name }))
    .filter((entry) => existsSync(join(WEB, entry.in))),
  outdir: OUT,
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "warning",
});
