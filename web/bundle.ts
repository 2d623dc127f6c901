// Makes target/web/engine/: the scripts, the style sheets, lab.html, the engine and the licences.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const WEB = import.meta.dirname;
const OUT = join(WEB, "../target/web/engine");

rmSync(OUT, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: WEB,
  entryPoints: ["lab", "chapter"].map((name) => ({ in: `src/${name}/main.ts`, out: name })),
  outdir: OUT,
  bundle: true,
  minify: true,
  metafile: true,
  target: ["es2022", "safari16.4"],
  banner: { js: "// The licences of the code in this file are in NOTICES.txt, beside it." },
  logLevel: "warning",
});

// Functions with like names have like code, so in this order gzip makes the file smaller.
// Inlining would undo that.
execFileSync(process.execPath, [
  join(WEB, "node_modules/binaryen/bin/wasm-opt"),
  ...["-Oz", "--skip-pass=inlining-optimizing"],
  ...["--reorder-functions-by-name", "--strip-debug", "--strip-producers"],
  ...[join(WEB, "../target/web/wasm/lentera_bg.wasm"), "-o", join(OUT, "lentera_bg.wasm")],
]);

// A new build has new addresses, so that no browser runs an old script with a new engine.
const hash = createHash("sha256");
for (const name of ["lab.js", "lab.css"]) hash.update(readFileSync(join(OUT, name)));
const page = readFileSync(join(WEB, "lab.html"), "utf8");
const version = /^version = "(.+)"/m.exec(readFileSync(join(WEB, "../Cargo.toml"), "utf8"))?.[1];
if (version === undefined) throw new Error("Cargo.toml gives no version.");
const stamped = page.replaceAll("{build}", hash.digest("hex").slice(0, 8));
writeFileSync(join(OUT, "lab.html"), stamped.replace("{version}", version));

const packageOf = (file: string) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [];
const packages = new Set(Object.keys(metafile.inputs).flatMap(packageOf));
const notices = execFileSync("../archive/site-notices", [...packages], { cwd: WEB });
writeFileSync(join(OUT, "NOTICES.txt"), notices);
