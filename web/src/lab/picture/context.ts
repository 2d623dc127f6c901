/** A browser allows only a few contexts, and is slow to collect one that is merely unused. */
export function releaseContext(gl: WebGL2RenderingContext): void {
  gl.getExtension("WEBGL_lose_context")?.loseContext();
}
