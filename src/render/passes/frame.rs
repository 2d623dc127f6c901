//! The draw calls that a lesson makes.

use std::collections::BTreeMap;
use std::rc::Rc;

use glam::{DMat4, Vec4};

use super::programs::{LoadedPrograms, ProgramName};
use super::{Batch, Draw, Job, Record, UniformValue};
use crate::base::error::{Diagnostic, Result};
use crate::base::message;
use crate::gpu::{DepthTarget, DrawArea, Primitives, SamplerKind};
use crate::render::device::{Device, LoadedShader, Pass, Shader};
use crate::render::reference::Reference;
use crate::scene::frustum::Frustum;
use crate::scene::{MAX_TEXTURES, Object, Shape};

/// The texture units of a flat shadow map and of a cube, above those of the objects' textures.
pub(crate) const SHADOW_MAP_UNIT: u32 = MAX_TEXTURES as u32;
pub(crate) const SHADOW_CUBE_UNIT: u32 = SHADOW_MAP_UNIT + 1;

pub(super) fn shadow_unit(kind: SamplerKind) -> u32 {
    if kind.is_cube() { SHADOW_CUBE_UNIT } else { SHADOW_MAP_UNIT }
}

/// One picture, while it is being drawn.
pub struct Frame<'a> {
    pub(crate) device: &'a mut Device,
    pub(crate) job: Job<'a>,
    pub(crate) record: Record,
    pub(super) programs: LoadedPrograms,
    shadow_map: &'a mut Option<DepthTarget>,
    pub(crate) target: DrawArea<'a>,
    /// Values whose types are still to be checked against the step's shaders.
    typed: BTreeMap<String, UniformValue>,
}

/// A shadow map that has been drawn, with what a shader needs to read it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShadowMap {
    /// For its sampler uniform.
    pub texture_unit: [f64; 1],
    /// From eye space to the light's clip space; for a cube, to the direction to look up.
    pub matrix: [f64; 16],
    /// The light's projection matrix.
    pub projection: [f64; 16],
    /// The width of a texel in world units, where clip-space w is 1.
    pub texel_size: [f64; 1],
}

impl<'a> Frame<'a> {
    pub(super) fn new(
        device: &'a mut Device,
        shadow_map: &'a mut Option<DepthTarget>,
        programs: LoadedPrograms,
        job: Job<'a>,
        target: DrawArea<'a>,
    ) -> Self {
        target.bind();
        let (record, typed) = (Record::default(), BTreeMap::new());
        Self { device, job, record, programs, shadow_map, target, typed }
    }

    /// The name of the step being drawn.
    pub fn step(&self) -> &str {
        &self.job.step.name
    }

    /// `glClear`, to the scene's background.
    pub fn clear(&mut self) {
        self.target.bind();
        self.device.gl.clear(self.job.world.scene.background.with_w(1.0));
    }

    /// Gives a uniform of the step's shaders its value. A matrix goes column by column.
    pub fn set_uniform(&mut self, name: &str, value: &[f64]) {
        self.record.values.insert(name.to_owned(), value.to_vec());
        self.typed.remove(name);
    }

    /// As [`Self::set_uniform`], with a value such as `0.5`, `true` or `[1.0, 0.0, 0.0]`. If the
    /// shader declares the uniform with another type, there is a warning and it is not set.
    pub fn set_typed_uniform(&mut self, name: &str, value: impl Into<UniformValue>) {
        let value = value.into();
        self.set_uniform(name, &value.numbers());
        self.typed.insert(name.to_owned(), value);
    }

    /// Draws the scene's objects with the step's shaders.
    pub fn draw_objects(&mut self) -> Result {
        let shader = self.step_shader(&ProgramName::Step)?;
        self.draw_batch(&shader, self.job.world.drawn_objects())
    }

    /// Draws one square, from (−1, −1) to (1, 1), with the step's shaders.
    pub fn draw_square(&mut self) -> Result {
        let shader = self.step_shader(&ProgramName::Step)?;
        self.draw_batch(&shader, vec![Object::new(Shape::Square)])
    }

    /// Marks each positional light with lesson 1's `lamp` shaders, if the scene shows lamps.
    pub fn draw_lamps(&mut self) -> Result {
        let lamps: Vec<Object> = self.job.world.scene.lamps().collect();
        if lamps.is_empty() {
            return Ok(());
        }
        let shader = self.shader(&ProgramName::lamp())?;
        self.draw_batch(&shader, lamps)
    }

    /// Light 0's view of the scene, fitted tightly: orthographic if the light is directional.
    pub fn light_frustum(&self) -> Frustum {
        Frustum::fit(self.job.world)
    }

    /// The six views that surround light 0, if it is a lamp among the objects.
    pub fn light_cube(&self) -> Option<[Frustum; 6]> {
        Frustum::cube(self.job.world)
    }

    /// Draws the objects' depth as seen through `frustum`. `shaders` is a path in the course's
    /// `shaders/` folder, without `.vert` and `.frag`.
    pub fn draw_shadow_map(&mut self, frustum: Frustum, shaders: &str) -> Result<ShadowMap> {
        let side = self.job.world.scene.shadow.map_size;
        self.draw_depth(&[frustum], shaders, side, frustum.projection * frustum.view)
    }

    /// As [`Self::draw_shadow_map`], onto the faces of a cube map, each half as wide.
    pub fn draw_shadow_cube(&mut self, faces: [Frustum; 6], shaders: &str) -> Result<ShadowMap> {
        let side = self.job.world.scene.shadow.map_size / 2;
        let light = faces[0].view.inverse().w_axis.truncate();
        self.draw_depth(&faces, shaders, side, DMat4::from_translation(-light))
    }

    fn draw_depth(
        &mut self,
        frustums: &[Frustum],
        shaders: &str,
        side: u32,
        from_world: DMat4,
    ) -> Result<ShadowMap> {
        let shader = self.shader(&ProgramName::InCourse(shaders.to_owned()))?;
        let kind = if frustums.len() == 1 { SamplerKind::FLAT } else { SamplerKind::CUBE };
        let unit = shadow_unit(kind);
        let kept = self.shadow_map.take().filter(|map| (map.kind, map.side) == (kind, side));
        let map = kept.map_or_else(|| DepthTarget::new(&self.device.gl, kind, side), Ok)?;
        let map = self.shadow_map.insert(map);
        let objects = self.job.world.drawn_objects();
        for (face, frustum) in (0..).zip(frustums) {
            map.bind(face);
            self.device.gl.clear(Vec4::ONE);
            let camera = self.job.camera_pass(self.target.size(), &self.record.values);
            let pass = Pass { view: frustum.view, projection: frustum.projection, ..camera };
            self.device.draw(&shader, &pass, &objects, Primitives::ALL)?;
        }
        map.texture.bind(unit);
        self.target.bind();
        self.record.frustums = frustums.to_vec();
        Ok(ShadowMap {
            texture_unit: [unit.into()],
            matrix: (from_world * self.job.world.scene.camera.view().inverse()).to_cols_array(),
            projection: frustums[0].projection.to_cols_array(),
            texel_size: [frustums[0].width() / f64::from(side)],
        })
    }

    pub(super) fn program(&mut self, name: &ProgramName) -> Result<LoadedShader> {
        match self.programs.get(name) {
            Some(program) => program.clone(),
            None => self.load_for_custom_draw(name),
        }
    }

    /// The only place where a draw loads a program. A lesson that is written in Rust names the
    /// shaders of its shadow map and lamps in its draw calls, so they cannot be known before.
    fn load_for_custom_draw(&mut self, name: &ProgramName) -> Result<LoadedShader> {
        debug_assert!(!matches!(self.job.step.draw, Draw::Passes(_) | Draw::Stored(_)));
        self.programs.load(name, self.job, &mut self.device.shaders)
    }

    /// Looks a program up, and reports the messages about its text.
    fn shader(&mut self, name: &ProgramName) -> Result<Rc<Shader>> {
        let LoadedShader { shader, messages } = self.program(name)?;
        self.record.report(messages);
        Ok(shader)
    }

    /// Draws the scene with the driver's legacy OpenGL, and with the step's legacy shaders if any.
    pub(super) fn draw_reference(&mut self, reference: &Reference) -> Result {
        let step = self.job.step;
        let shader = if step.has_legacy_shaders() {
            Some(self.step_shader(&ProgramName::Legacy)?)
        } else {
            None
        };
        self.clear();
        let pass = self.job.camera_pass(self.target.size(), &self.record.values);
        reference.draw(self.device, &pass, shader.as_deref(), step.legacy.vertex.is_some())
    }

    /// As [`Self::shader`], and checks the program's inputs against the values that they are given.
    fn step_shader(&mut self, name: &ProgramName) -> Result<Rc<Shader>> {
        let shader = self.shader(name)?;
        for (name, value) in std::mem::take(&mut self.typed) {
            if shader.inputs.type_of(&name).is_some_and(|declared| !value.fits(declared)) {
                self.record.values.remove(&name);
                let differs = message::UniformTypeDiffers { name, given: value.type_name() };
                self.record.report([Diagnostic::warning(differs)]);
            }
        }
        self.record.report(shader.inputs.review(&self.job.world.scene, &self.record.values));
        self.record.shader = Some(shader.clone());
        Ok(shader)
    }

    fn draw_batch(&mut self, shader: &Rc<Shader>, objects: Vec<Object>) -> Result {
        let pass = self.job.camera_pass(self.target.size(), &self.record.values);
        self.device.draw(shader, &pass, &objects, Primitives::ALL)?;
        self.record.batches.push(Batch {
            shader: shader.clone(),
            objects,
            values: self.record.values.clone(),
        });
        Ok(())
    }
}
