// This function runs in the page.

/**
 * Times the browser's own compile and draw, during the next edit. When the engine draws with the
 * shader that has the number `blue`, this compiles the same GLSL ES text with one more digit,
 * links it, and repeats each of the engine's draws: the same meshes, uniforms and framebuffer.
 * Only those calls are timed, each up to the moment when the GPU has finished it.
 */
export function timeBareDraw(blue: string): { milliseconds: number } {
  const gl = document.querySelector("canvas")?.getContext("webgl2");
  if (!gl) throw new Error("There is no picture.");
  const outcome = { milliseconds: NaN };
  const { attachShader, drawElements } = WebGL2RenderingContext.prototype;
  const stagesOf = new Map<WebGLProgram, { type: number; text: string }[]>();
  let copy: WebGLProgram | undefined;

  const finish = () => {
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  };
  const timed = (work: () => void) => {
    finish();
    const began = performance.now();
    work();
    finish();
    outcome.milliseconds = (outcome.milliseconds || 0) + performance.now() - began;
  };
  const all = <T>(program: WebGLProgram, count: number, get: (index: number) => T | null) =>
    Array.from({ length: gl.getProgramParameter(program, count) }, (_, at) => get(at) ?? []).flat();

  const build = (from: WebGLProgram) => {
    const program = gl.createProgram();
    for (const { name } of all(from, gl.ACTIVE_ATTRIBUTES, (at) => gl.getActiveAttrib(from, at))) {
      if (!name.startsWith("gl_"))
        gl.bindAttribLocation(program, gl.getAttribLocation(from, name), name);
    }
    timed(() => {
      for (const { type, text } of stagesOf.get(from) ?? []) {
        const shader = gl.createShader(type) as WebGLShader;
        gl.shaderSource(shader, text.replace(blue, `${blue}1`));
        gl.compileShader(shader);
        attachShader.call(gl, program, shader);
      }
      gl.linkProgram(program);
      if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error("It does not link.");
    });
    return program;
  };

  const copyUniforms = (from: WebGLProgram, to: WebGLProgram) => {
    for (const at of all(from, gl.ACTIVE_UNIFORM_BLOCKS, (at) => at)) {
      const index = gl.getUniformBlockIndex(to, gl.getActiveUniformBlockName(from, at) ?? "");
      const binding = gl.getActiveUniformBlockParameter(from, at, gl.UNIFORM_BLOCK_BINDING);
      gl.uniformBlockBinding(to, index, binding);
    }
    for (const { name, type } of all(from, gl.ACTIVE_UNIFORMS, (at) =>
      gl.getActiveUniform(from, at),
    )) {
      const [source, target] = [from, to].map((it) => gl.getUniformLocation(it, name));
      if (!source || !target) continue;
      const value = gl.getUniform(from, source);
      if (type === gl.FLOAT_MAT4) gl.uniformMatrix4fv(target, false, value);
      else if (type === gl.FLOAT_MAT3) gl.uniformMatrix3fv(target, false, value);
      else if (type === gl.FLOAT_VEC4) gl.uniform4fv(target, value);
      else if (type === gl.FLOAT_VEC3) gl.uniform3fv(target, value);
      else if (type === gl.FLOAT_VEC2) gl.uniform2fv(target, value);
      else if (type === gl.FLOAT) gl.uniform1f(target, value);
      else gl.uniform1i(target, value);
    }
  };

  gl.attachShader = (program, shader) => {
    const stage = {
      type: gl.getShaderParameter(shader, gl.SHADER_TYPE),
      text: gl.getShaderSource(shader) ?? "",
    };
    stagesOf.set(program, [...(stagesOf.get(program) ?? []), stage]);
    attachShader.call(gl, program, shader);
  };
  gl.drawElements = (...call) => {
    const program: WebGLProgram = gl.getParameter(gl.CURRENT_PROGRAM);
    if (!stagesOf.get(program)?.some(({ text }) => text.includes(blue))) {
      return drawElements.apply(gl, call);
    }
    // This runs when the engine's frame is over.
    queueMicrotask(() => Object.assign(gl, { attachShader, drawElements }));
    copy ??= build(program);
    gl.useProgram(copy);
    copyUniforms(program, copy);
    timed(() => drawElements.apply(gl, call));
    gl.useProgram(program);
  };
  return outcome;
}
