// Fetches the engine and the course.

import { unzipSync } from "fflate";
import init from "lentera-engine";
import { words } from "../words/index.ts";
import { Failure, messageOf } from "./failure.ts";
import { releaseContext } from "./picture/context.ts";

/** Starts the engine, and gives the files of the course by their paths. */
export async function load(): Promise<Map<string, Uint8Array>> {
  if (location.protocol === "file:") throw new Failure(words.needsServer, "needsServerRemedy");
  const trial = document.createElement("canvas").getContext("webgl2");
  if (trial === null) throw new Failure(words.noWebGl, "noWebGlRemedy");
  releaseContext(trial);

  const [course] = await Promise.all([
    fetchAnd("course.zip", async (response) =>
      unzipSync(new Uint8Array(await response.arrayBuffer())),
    ),
    // `init` also copes with a host that gives the file a wrong MIME type.
    fetchAnd("engine/lentera_bg.wasm", (response) => init({ module_or_path: response })),
  ]);
  return new Map(Object.entries(course).filter(([path]) => !path.endsWith("/")));
}

async function fetchAnd<T>(file: string, use: (response: Response) => Promise<T>): Promise<T> {
  try {
    // The browser keeps its copy, but asks whether the lecturer has put up a newer one.
    const response = await fetch(file, { cache: "no-cache" });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return await use(response);
  } catch (error) {
    throw new Failure(words.downloadFailed(file), "downloadRemedy", messageOf(error));
  }
}
