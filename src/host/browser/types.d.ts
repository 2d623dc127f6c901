/** `files` are opened as by `lentera view`. A file's stage comes from its name, or else from its text. */
export type Subject = { lesson: string; step?: string } | { exercise: string } | { files: string[] };

export interface Options {
  subject: Subject;
  panel: boolean;
  /** In pixels. Without it, the picture follows the size of the canvas on the page. */
  size?: [number, number];
  samples?: number;
}

export interface DiskFile {
  path: string;
  bytes: Uint8Array;
}

export interface Catalog {
  lessons: { name: string; title: string; steps: string[] }[];
  exercises: { name: string; lesson: string; title: string }[];
}

export interface Message {
  severity: "error" | "warning" | "note";
  text: string;
  help: string | null;
  file: string | null;
  /** Counted from 1. */
  line: number | null;
  /** In UTF-16 units, counted from 0. */
  column: number | null;
  /** Only a finding has one, such as `not-unit`. */
  code: string | null;
  /** A finding's section, from the folder of the book's pages in the reader's language: `findings.html#not-unit`. */
  link: string | null;
  /** The other lines that take part in a finding. `file` and `line` are its likeliest cause. */
  further: { file: string; line: number }[];
}

export interface State {
  lesson: string | null;
  step: string;
  exercise: string | null;
  title: string;
  language: string;
  /** The files to edit. The one where the step does its work comes first. */
  files: string[];
  messages: Message[];
  /** `provisional`: it agrees with a handout's stored pictures, and the lecturer's check decides. */
  verdict: "checking" | "solved" | "provisional" | "unsolved" | null;
  panel: boolean;
  /** Whether nothing is left to draw or to check. */
  settled: boolean;
  /** What `--probe` prints. */
  probe: { color: number[] | null; variables: { name: string; file: string; line: number; value: number[] }[] } | null;
  /** In CSS pixels, from the top left of the canvas. */
  picture: { x: number; y: number; width: number; height: number };
  /** A CSS cursor. */
  cursor: string;
  /** The text of the panel's field that is waiting for keys, if one is. */
  field: string | null;
}

/** In CSS pixels, from the top left of the canvas. */
export interface DrawnText {
  text: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** For a click on a finding in the panel, `lesson` is the page `findings`, and `step` is the code. */
export type Request = { kind: "read"; lesson: string; step: string } | { kind: "download"; path: string };

export interface Port {
  files: { name: string; text: string }[];
  messages: Message[];
}
