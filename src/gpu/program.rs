//! A linked shader program.

use std::rc::Rc;

use glow::HasContext;

use super::context::created;
use super::target::BOUND_HEIGHT;
use super::uniform::Location;
use super::uniform_block::{Block, Member};
use super::{DriverText, Gl, Uniform, UniformType, WARNS_OF_OUR_TEXT};
use crate::error::{Diagnostic, Error, Result};
use crate::glsl::source::Source;
use crate::glsl::{HEIGHT_UNIFORM, Stage, driver_log};

pub(crate) struct Program {
    gl: Gl,
    raw: glow::Program,
    blocks: Vec<Rc<Block>>,
    is_shown: Box<dyn Fn(&str) -> bool>,
    /// See [`HEIGHT_UNIFORM`].
    height: Option<Uniform>,
    /// The active uniforms, without the driver's own `gl_` ones.
    pub uniforms: Vec<Uniform>,
    /// The active attributes and their locations, without the driver's own.
    pub attributes: Vec<(String, u32)>,
    pub warnings: Vec<Diagnostic>,
}

impl Program {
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
            uniforms: Vec::new(),
            attributes: Vec::new(),
            warnings: Vec::new(),
        };
        let mut errors = Vec::new();
        for &(stage, source) in stages {
            match program.attach(stage, source) {
                Ok(warnings) => program.warnings.extend(warnings),
                // A broken file that both stages include gives the same errors twice.
                Err(error) if error.0.iter().all(|each| errors.contains(each)) => {}
                Err(error) => errors.extend(error.0),
            }
        }
        if !errors.is_empty() {
            return Err(Error(errors));
        }
        // SAFETY: our context and our program.
        let failure = unsafe {
            api.link_program(raw);
            (!api.get_program_link_status(raw)).then(|| api.get_program_info_log(raw))
        };
        if let Some(log) = failure {
            return Err(driver_log::link_failure(&log, stages));
        }
        program.blocks = Block::all_of(gl, raw)?;
        program.list_inputs(&text);
        program.height = program.uniforms.extract_if(.., |it| it.name == HEIGHT_UNIFORM).next();
        for (name, numbers) in text.initializers() {
            program.bind();
            program.set_named(name, numbers);
        }
        Ok(program)
    }

    fn attach(&self, stage: Stage, source: &Source) -> Result<Vec<Diagnostic>> {
        let gl = self.gl.api();
        let kind = match stage {
            Stage::Vertex => glow::VERTEX_SHADER,
            Stage::Fragment => glow::FRAGMENT_SHADER,
        };
        let text = driver_log::text_for_driver(source);
        // SAFETY: our context. A deleted shader lives on for as long as it is attached.
        let (compiled, log) = unsafe {
            let shader = created(gl.create_shader(kind))?;
            gl.shader_source(shader, &text);
            gl.compile_shader(shader);
            gl.attach_shader(self.raw, shader);
            let outcome = (gl.get_shader_compile_status(shader), gl.get_shader_info_log(shader));
            gl.delete_shader(shader);
            outcome
        };
        match compiled {
            true if WARNS_OF_OUR_TEXT => Ok(driver_log::warnings(&log, source)),
            true => Ok(Vec::new()),
            false => Err(driver_log::compile_failure(&log, source)),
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
            let all = (0..gl.get_active_attributes(raw)).map(|it| gl.get_active_attribute(raw, it));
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

    /// The value that a uniform has now; at first, that of its initializer.
    pub fn get(&self, uniform: &Uniform) -> Vec<f64> {
        uniform.get(&self.gl, self.raw)
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        let gl = self.gl.api();
        // SAFETY: our context and our program. One that is in use would not be freed.
        unsafe {
            gl.use_program(None);
            gl.delete_program(self.raw);
        }
    }
}
