//! Compiles a vertex shader and a fragment shader, and links them into a program.

use glow::HasContext;

use crate::Result;
use crate::source;
use crate::uniform::Uniform;

// The location of each attribute: a number on which a mesh and a program agree.
pub const POSITION: u32 = 0;
pub const COLOR: u32 = 1;
pub const NORMAL: u32 = 2;
pub const UV: u32 = 3;

pub struct Program {
    id: glow::Program,
}

impl Program {
    /// From the files `shaders/NAME.vert` and `shaders/NAME.frag`.
    pub fn new(gl: &glow::Context, name: &str) -> Result<Self> {
        let vertex = compile(gl, glow::VERTEX_SHADER, &format!("{name}.vert"))?;
        let fragment = compile(gl, glow::FRAGMENT_SHADER, &format!("{name}.frag"))?;
        // SAFETY: the context is current.
        unsafe {
            let program = gl.create_program()?;
            gl.attach_shader(program, vertex);
            gl.attach_shader(program, fragment);
            gl.bind_attrib_location(program, POSITION, "ff_Vertex");
            gl.bind_attrib_location(program, COLOR, "ff_Color");
            gl.bind_attrib_location(program, NORMAL, "ff_Normal");
            gl.bind_attrib_location(program, UV, "ff_MultiTexCoord0");
            gl.link_program(program);
            gl.delete_shader(vertex);
            gl.delete_shader(fragment);
            if !gl.get_program_link_status(program) {
                let log = gl.get_program_info_log(program);
                return Err(format!("cannot link {name}.vert with {name}.frag:\n{log}").into());
            }
            Ok(Self { id: program })
        }
    }

    /// Makes this the program that draws, and whose uniforms can be set.
    pub fn bind(&self, gl: &glow::Context) {
        // SAFETY: the context is current.
        unsafe { gl.use_program(Some(self.id)) }
    }

    /// Where a uniform is. A uniform that the shaders do not use has no location.
    pub fn location(&self, gl: &glow::Context, name: &str) -> Option<glow::UniformLocation> {
        // SAFETY: the context is current.
        unsafe { gl.get_uniform_location(self.id, name) }
    }

    /// Sets a uniform, if the shaders use it. The program must be bound.
    pub fn set(&self, gl: &glow::Context, name: &str, value: impl Uniform) {
        if let Some(location) = self.location(gl, name) {
            value.send(gl, &location);
        }
    }
}

fn compile(gl: &glow::Context, stage: u32, name: &str) -> Result<glow::Shader> {
    let file = source::find(name)?;
    let text = source::read(&file)?;
    // SAFETY: the context is current.
    unsafe {
        let shader = gl.create_shader(stage)?;
        gl.shader_source(shader, &text);
        gl.compile_shader(shader);
        if !gl.get_shader_compile_status(shader) {
            let log = gl.get_shader_info_log(shader);
            return Err(format!("cannot compile {}:\n{log}", file.display()).into());
        }
        Ok(shader)
    }
}
