// These functions run in the page. Each time ends when a pixel that is read from the middle of the
// picture has the edit's new blue, since reading it waits for all of the GPU's work.

import type {} from "../../src/lab/inspection.ts";

export interface Edit {
  text: string;
  /** The number that the text gives to the blue channel, as it is written there. */
  blue: string;
}

/** One call to WebGL. */
export interface Call {
  name: string;
  inputs: unknown[];
  result: unknown;
}

export function openCanvas() {
  const gl = document.querySelector("canvas")?.getContext("webgl2");
  const area = window.lentera.state()?.picture;
  if (!gl || !area) throw new Error("There is no picture.");
  const hasBlue = (blue: string) => {
    const [bound, pixel] = [gl.getParameter(gl.READ_FRAMEBUFFER_BINDING), new Uint8Array(4)];
    const [x, y] = [area.x + area.width / 2, gl.drawingBufferHeight - area.y - area.height / 2];
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
    return Math.abs((pixel[2] ?? NaN) - 255 * Number(blue)) < 2;
  };
  return { gl, hasBlue, calls: [] as Call[] };
}

export type Canvas = ReturnType<typeof openCanvas>;

/** From a paste into the editor to the end of the frame that shows it, in milliseconds. */
export function timeEdit({ hasBlue }: Canvas, { text, blue }: Edit): Promise<number> {
  return new Promise((done, fail) => {
    const [request, before] = [window.requestAnimationFrame, window.lentera.state()];
    let isDone = false;
    window.requestAnimationFrame = (callback) =>
      request((time) => {
        callback(time);
        // The browser shows nothing between its frames. The lab's drawing makes a new state.
        if (isDone || window.lentera.state() === before || !hasBlue(blue)) return;
        isDone = true;
        window.requestAnimationFrame = request;
        done(performance.now() - began);
      });
    setTimeout(() => fail(new Error("The edit never showed.")), 30_000);
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const paste = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    const began = performance.now();
    document.querySelector("#Code .cm-content")?.dispatchEvent(paste);
  });
}

/** Records the engine's calls in the next frame, until its picture is copied to the canvas. */
export function record({ gl, calls }: Canvas): void {
  const methods = gl as unknown as Record<string, (...inputs: unknown[]) => unknown>;
  let isToCanvas = false;
  for (const name in gl) {
    const method = methods[name];
    if (typeof method !== "function") continue;
    methods[name] = (...given) => {
      const result = method.apply(gl, given);
      // The engine's arrays are views of its memory, which it goes on to reuse.
      const inputs = given.map((it) => (ArrayBuffer.isView(it) ? (it as Uint8Array).slice() : it));
      calls.push({ name, inputs, result });
      if (name === "bindFramebuffer" && given[0] !== gl.READ_FRAMEBUFFER) isToCanvas = !given[1];
      if (name === "blitFramebuffer" && isToCanvas) {
        if (!calls.some((it) => it.name === "createProgram"))
          throw new Error("A frame came before the edit's.");
        for (const own of Object.keys(methods)) delete methods[own];
      }
      return result;
    };
  }
}

/**
 * The browser's own compile and draw: the recorded calls again, with another blue. There is no
 * editor, front end or panel, and no question to the browser whose answer the calls do not need.
 */
export function timeReplay({ gl, hasBlue, calls }: Canvas, blues: [string, string]): number {
  const methods = gl as unknown as Record<string, (...inputs: unknown[]) => unknown>;
  const copies = new Map<unknown, unknown>();
  const isNeeded = ({ name }: Call) =>
    name === "getUniformLocation" || !/^(get|is|check|delete)/.test(name);
  const needed = calls.filter(isNeeded);
  const copyOf = (it: unknown) =>
    typeof it === "string" ? it.replace(...blues) : (copies.get(it) ?? it);

  hasBlue(blues[0]);
  const began = performance.now();
  for (const { name, inputs, result } of needed) {
    const made = methods[name]?.(...inputs.map(copyOf));
    if (result instanceof Object) copies.set(result, made);
  }
  if (!hasBlue(blues[1])) throw new Error("The replay did not draw the new picture.");
  return performance.now() - began;
}
