// Puts pasted, dropped and chosen files on the disk. They never replace a text of the reader's.

import { words } from "../../words/index.ts";
import { decode } from "./decode.ts";
import * as disk from "./disk.ts";
import { fileName, folderOf, isScene, ownNumberOf } from "./paths.ts";
import type { Workspace } from "./workspace.ts";

const MODEL = /\.(gltf|glb|obj|[cn]?off|ply|stl|fbx|dae|3ds|blend)$/i;
const TEXTURE = /\.(png|jpe?g|jpe|jfif|bmp|tga|p[pgn]m)$/i;
/** A model reads these by itself. */
const PART_OF_MODEL = /\.(mtl|bin)$/i;
const PASTED = "pasted";
const MIB = 1024 * 1024;
const MOST_TEXT_MIB = 16;
const MOST_ASSET_MIB = 256;

export interface Added {
  /** The number of the folder that has the files. */
  own: number;
  hasShaders: boolean;
  /** The scene, or else the model and the texture, for the lab to open. */
  toOpen: string[];
}

/**
 * `present` is the folder that was last used. The files join it if they belong with its shaders.
 * Throws an `Error` for the reader, and then nothing has changed.
 */
export async function addFiles(
  workspace: Workspace,
  files: File[],
  present: number | undefined,
): Promise<Added> {
  const texts = new Map<string, string>();
  const assets = new Map<string, Uint8Array>();
  for (const file of files) {
    const name = file.name.replace(/[\\/\p{Cc}]/gu, "_");
    const isAsset = [MODEL, TEXTURE, PART_OF_MODEL].some((pattern) => pattern.test(name));
    const bytes = await read(file, isAsset ? MOST_ASSET_MIB : MOST_TEXT_MIB);
    const text = isAsset ? undefined : decode(bytes);
    // The engine has the right words for a file that is of no kind that it knows.
    if (text === undefined || text.includes("\0")) assets.set(name, bytes);
    else texts.set(name, text);
  }

  workspace.refresh();
  const own = chooseFolder(workspace, [...texts.keys()], present);
  const folder = folderOf({ own });
  for (const [name, bytes] of assets) disk.write(folder + name, bytes);
  for (const [name, text] of texts) workspace.add(folder + name, text);
  return {
    own,
    hasShaders: [...texts.keys()].some((name) => !isScene(name)),
    toOpen: namesToOpen([...texts.keys()], [...assets.keys()]).map((name) => folder + name),
  };
}

async function read(file: File, mostMib: number): Promise<Uint8Array> {
  if (file.size > mostMib * MIB) throw new Error(words.fileTooLarge(file.name, mostMib));
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Error(words.fileUnreadable(file.name));
  }
}

function chooseFolder(workspace: Workspace, names: string[], present: number | undefined): number {
  if (present !== undefined) {
    const there = workspace.pathsIn(folderOf({ own: present })).map(fileName);
    const stem = (name: string) => name.replace(/\.[^.]*$/, "");
    // `toon.frag` joins `toon.vert`. Every paste has the same stem, so that tells nothing.
    const isPartner = (name: string) =>
      stem(name) !== PASTED && there.some((other) => stem(other) === stem(name));
    const fits = (name: string) => !there.includes(name) && (isScene(name) || isPartner(name));
    if (names.every(fits)) return present;
  }
  const used = [...workspace.files.keys()].map((path) => ownNumberOf(path) ?? 0);
  return Math.max(present ?? 0, ...used) + 1;
}

function namesToOpen(texts: string[], assets: string[]): string[] {
  if (texts.some(isScene)) return texts.filter(isScene);
  const bringsTextures = assets.some((name) => /\.(mtl|gltf)$/i.test(name));
  const isPart = (name: string) =>
    PART_OF_MODEL.test(name) || (bringsTextures && TEXTURE.test(name));
  const whole = assets.filter((name) => !isPart(name));
  return whole.length > 0 ? whole : assets;
}

/** With the extension `glsl`, the engine finds the stages from the text. */
export function pastedFile(text: string, extension: "vert" | "frag" | "glsl"): File {
  return new File([text], `${PASTED}.${extension}`);
}
