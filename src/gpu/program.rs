//! A linked shader program.

use std::rc::Rc;

use glow::HasContext;

use super::context::created;
use super::target::BOUND_HEIGHT;
use super::uniform::Location;
use super::uniform_block::{Block, Member};
use super::{DriverText, Gl, Uniform, UniformType, WARNS_OF_OUR_TEXT};
use crate::base::error::{Diagnostic, Result};
use crate::glsl::source::Source;
use crate::glsl::{HEIGHT_UNIFORM, Stage, driver_log, results};

pub(crate) struct LinkedProgram {
    gl: Gl,
    raw: glow::Program,
    blocks: Vec<Rc<Block>>,
    is_shown: Box<dyn Fn(&str) -> bool>,
    /// See [`HEIGHT_UNIFORM`].
    height: Option<Uniform>,
    /// See [`DriverText::initializers`].
    initializers: Option<Vec<(String, Vec<f64>)>>,
    /// The active uniforms, without the driver's own `gl_` ones.
    pub uniforms: Vec<Uniform>,
    /// The active attributes and their locations, without the driver's own.
    pub attributes: Vec<(String, u32)>,
    pub warnings: Vec<Diagnostic>,
}

impl LinkedProgram {
    /// Compiles and links `stages`. The driver's messages come back at the user's own lines.
    pub fn link(gl: &Gl, stages: &[(Stage, &Source)]) -> Result<Self> {
        let text = DriverText::of(stages)?;
        let (api, stages) = (gl.api(), &text.stages());
        // SAFETY: our context.
        let raw = created(unsafe { api.create_program() })?;
        let mut program = Self {
            gl: gl.clone(),
            raw,
            blocks: Vec::new(),
            is_shown: text.shown_output(gl, raw),
            height: None,
            initializers: text.initializers().map(<[_]>::to_vec),
            uniforms: Vec::new(),
            attributes: Vec::new(),
            warnings: Vec::new(),
        };
        let attach = |&(stage, source): &(Stage, &Source)| program.attach(stage, source);
        let shaders = stages.iter().map(attach).collect::<Result<Vec<_>>>()?;
        // SAFETY: our context and our program.
        let is_linked = unsafe {
            api.link_program(raw);
            api.get_program_link_status(raw)
        };
        // In a browser each question waits for another process, so only a failure is looked into.
        if !is_linked || WARNS_OF_OUR_TEXT {
            program.warnings = compile_messages(&shaders, stages)?;
        }
        if !is_linked {
            // SAFETY: our context and our program.
            let log = unsafe { api.get_program_info_log(raw) };
            return Err(driver_log::link_failure(&log, stages));
        }
        program.blocks = Block::all_of(gl, raw)?;
        program.list_inputs(&text);
        program.height =
            program.uniforms.extract_if(.., |uniform| uniform.name == HEIGHT_UNIFORM).next();
        for (name, numbers) in program.initializers.iter().flatten() {
            program.bind();
            program.set_named(name, numbers);
        }
        Ok(program)
    }

    fn attach(&self, stage: Stage, source: &Source) -> Result<ShaderObject> {
        let gl = self.gl.api();
        let kind = match stage {
            Stage::Vertex => glow::VERTEX_SHADER,
            Stage::Fragment => glow::FRAGMENT_SHADER,
        };
        // SAFETY: our context and our program.
        unsafe {
            let raw = created(gl.create_shader(kind))?;
            gl.shader_source(raw, &driver_log::text_for_driver(source));
            gl.compile_shader(raw);
            gl.attach_shader(self.raw, raw);
            Ok(ShaderObject { gl: self.gl.clone(), raw })
        }
    }

    fn list_inputs(&mut self, text: &DriverText) {
        let (gl, raw) = (self.gl.api(), self.raw);
        // SAFETY: our context and our linked program; the indices come from the driver.
        unsafe {
            let uniforms = (0..gl.get_active_uniforms(raw)).filter_map(|index| {
                let active = gl.get_active_uniform(raw, index)?;
                let bare = active.name.strip_suffix("[0]").unwrap_or(&active.name);
                let location = match Member::find(&self.blocks, raw, index) {
                    Some(member) => Location::InBlock(member),
                    None => {
                        Location::Plain(gl.get_uniform_location(raw, &active.name)?, bare.into())
                    }
                };
                let name = text.given_name(bare);
                Some(Uniform {
                    location,
                    ty: UniformType::of(text.given_type(&name, active.utype))?,
                    name,
                    elements: active.size as usize,
                    is_array: active.name.ends_with("[0]"),
                })
            });
            self.uniforms = uniforms.filter(|uniform| !uniform.name.starts_with("gl_")).collect();
            let attributes = (0..gl.get_active_attributes(raw)).filter_map(|index| {
                let name = gl.get_active_attribute(raw, index)?.name;
                let location = gl.get_attrib_location(raw, &name)?;
                Some((text.given_name(&name), location))
            });
            self.attributes = attributes.filter(|(name, _)| !name.starts_with("gl_")).collect();
        }
    }

    pub fn attribute_type(&self, name: &str) -> Option<UniformType> {
        let (gl, raw) = (self.gl.api(), self.raw);
        let &(_, location) = self.attributes.iter().find(|(known, _)| known == name)?;
        // SAFETY: our context and our linked program; the indices come from the driver.
        let active = unsafe {
            let all =
                (0..gl.get_active_attributes(raw)).map(|index| gl.get_active_attribute(raw, index));
            all.flatten().find(|active| gl.get_attrib_location(raw, &active.name) == Some(location))
        };
        UniformType::of(active?.atype)
    }

    /// Makes this the program that draws, and that [`Self::set`] sets.
    pub fn bind(&self) {
        self.blocks.iter().for_each(|block| block.bind());
        // SAFETY: our context and our program.
        unsafe { self.gl.api().use_program(Some(self.raw)) }
        self.height.iter().for_each(|height| self.set(height, &[BOUND_HEIGHT.get().into()]));
    }

    pub fn set(&self, uniform: &Uniform, numbers: &[f64]) {
        uniform.set(&self.gl, numbers);
    }

    /// Sets the uniform of that name, if the program uses it.
    pub fn set_named(&self, name: &str, numbers: &[f64]) {
        if let Some(uniform) = self.uniforms.iter().find(|uniform| uniform.name == name) {
            self.set(uniform, numbers);
        }
    }

    /// Whether the fragment output of that name is the one that a picture shows.
    pub fn shows_output(&self, name: &str) -> bool {
        (self.is_shown)(name)
    }

    /// The value that a uniform has after linking. Ask before anything has set it.
    pub fn initial(&self, uniform: &Uniform) -> Vec<f64> {
        let Some(initializers) = &self.initializers else { return self.get(uniform) };
        let given = initializers.iter().find(|(name, _)| *name == uniform.name);
        let mut numbers = given.map_or_else(Vec::new, |(_, numbers)| numbers.clone());
        numbers.resize(uniform.components(), 0.0);
        numbers
    }

    /// The value that a uniform has now.
    pub fn get(&self, uniform: &Uniform) -> Vec<f64> {
        uniform.get(&self.gl, self.raw)
    }
}

impl Drop for LinkedProgram {
    fn drop(&mut self) {
        let gl = self.gl.api();
        // SAFETY: our context and our program. One that is in use would not be freed.
        unsafe {
            gl.use_program(None);
            gl.delete_program(self.raw);
        }
    }
}

/// One stage, which the driver has been told to compile.
struct ShaderObject {
    gl: Gl,
    raw: glow::Shader,
}

impl Drop for ShaderObject {
    fn drop(&mut self) {
        // SAFETY: our context. A deleted shader lives on for as long as it is attached.
        unsafe { self.gl.api().delete_shader(self.raw) }
    }
}

/// The driver's warnings about all stages, or its errors if there are any.
fn compile_messages(
    shaders: &[ShaderObject],
    stages: &[(Stage, &Source)],
) -> Result<Vec<Diagnostic>> {
    let messages = shaders.iter().zip(stages).map(|(ShaderObject { gl, raw }, (_, source))| {
        let api = gl.api();
        // SAFETY: our context and our shader.
        let (is_compiled, log) =
            unsafe { (api.get_shader_compile_status(*raw), api.get_shader_info_log(*raw)) };
        if is_compiled {
            Ok(driver_log::warnings(&log, source))
        } else {
            Err(driver_log::compile_failure(&log, source))
        }
    });
    Ok(results::all(messages)?.concat())
}
