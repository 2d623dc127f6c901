// Shaders in the fragment of an address. Every later release must read this format:
//
//   #shader=DATA    DATA is {"version":1,"files":{"PATH":"TEXT",…}}, gzipped, in base64url

import { gzipSync, strToU8 } from "fflate";
import { words } from "../../words/index.ts";
import { Failure } from "../failure.ts";
import { isWorkPath } from "./paths.ts";

const PREFIX = "#shader=";
const VERSION = 1;
const MOST_CHARACTERS = 64 * 1024;
const MOST_UNPACKED_BYTES = 512 * 1024;
const MOST_FILES = 64;

/** Gives nothing if the files are too large for a link. */
export function packLink(files: ReadonlyMap<string, string>): string | undefined {
  const json = strToU8(JSON.stringify({ version: VERSION, files: Object.fromEntries(files) }));
  if (json.length > MOST_UNPACKED_BYTES || files.size > MOST_FILES) return undefined;
  const bytes = Array.from(gzipSync(json, { mtime: 0 }), (byte) => String.fromCharCode(byte));
  const data = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return data.length > MOST_CHARACTERS ? undefined : PREFIX + data;
}

/** Gives nothing if the address has no fragment. */
export async function unpackLink(fragment: string): Promise<Map<string, string> | undefined> {
  if (fragment === "") return undefined;
  try {
    if (!fragment.startsWith(PREFIX)) throw new Error("no shader");
    const data = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    if (data.length > MOST_CHARACTERS) throw new Failure(words.hugeLink, "askForLink");
    const packed = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
    return filesOf(JSON.parse(await gunzip(packed)));
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(words.badLink, "askForLink");
  }
}

/** The browser's own unpacker tests the checksum, and can be stopped at the limit. */
async function gunzip(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const reader = stream.getReader();
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MOST_UNPACKED_BYTES) throw new Failure(words.hugeLink, "askForLink");
    text += decoder.decode(part.value, { stream: true });
  }
  return text;
}

function filesOf(link: { version?: unknown; files?: unknown }): Map<string, string> {
  if (typeof link.version === "number" && link.version > VERSION) {
    throw new Failure(words.laterLink, "askForLink");
  }
  const files = new Map<string, string>();
  for (const [path, text] of Object.entries(link.files ?? {})) {
    if (!isWorkPath(path) || typeof text !== "string") throw new Error("not a file");
    files.set(path, text.replace(/\r\n?/g, "\n"));
  }
  if (link.version !== VERSION || !link.files) throw new Error("no files");
  if (files.size > MOST_FILES) throw new Failure(words.hugeLink, "askForLink");
  return files;
}
