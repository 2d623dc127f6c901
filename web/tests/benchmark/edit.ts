// This function runs in the page.

import type {} from "../../src/lab/inspection.ts";

/**
 * Pastes `text` into the editor, and gives the milliseconds until the middle of the picture in the
 * canvas has the new blue. Reading the pixel waits for all of the GPU's work.
 */
export function timeEdit({ text, blue }: { text: string; blue: string }): Promise<number> {
  const gl = document.querySelector("canvas")?.getContext("webgl2");
  const area = window.lentera.state()?.picture;
  if (!gl || !area) throw new Error("There is no picture.");
  const hasNewBlue = () => {
    const [bound, pixel] = [gl.getParameter(gl.READ_FRAMEBUFFER_BINDING), new Uint8Array(4)];
    const [x, y] = [area.x + area.width / 2, gl.drawingBufferHeight - area.y - area.height / 2];
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
    return Math.abs((pixel[2] ?? NaN) - 255 * Number(blue)) < 2;
  };

  return new Promise((done, fail) => {
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) =>
      request((time) => {
        const before = window.lentera.state();
        callback(time);
        // The editor asks for frames too. Only the lab's frames make a new state.
        if (window.lentera.state() === before || !hasNewBlue()) return;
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
