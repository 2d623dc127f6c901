//! Draws objects with a shader, and gives the shader every value that it reads.

mod fallback_textures;
mod guessed;
mod input_values;
pub(crate) mod inputs;
mod loop_guard;
mod meaning;
mod resources;
mod review;
pub(crate) mod roles;
mod shader;
mod shader_files;
mod shaders;

use std::collections::BTreeMap;

use glam::DMat4;

use inputs::Sampler;
use loop_guard::TestDraw;
pub(crate) use loop_guard::link_guarded;
#[cfg(feature = "tool")]
pub(crate) use loop_guard::loop_limit;
#[cfg(not(target_family = "wasm"))]
pub(crate) use loop_guard::{DEFAULT_LOOP_LIMIT, set_loop_limit};
pub(crate) use meaning::Meaning;
use resources::Resources;
pub(crate) use shader::Shader;
pub(crate) use shader_files::{ShaderFiles, Submission};
pub(crate) use shaders::{LoadedShader, Shaders, Version};

use crate::base::error::Result;
use crate::base::files::Files;
use crate::gpu::{Gl, Primitives, Size};
use crate::render::fixed::{self, pipeline::is_matte};
use crate::scene::assets::World;
use crate::scene::role::Role;
use crate::scene::{MAX_TEXTURES, Object, Pattern};

/// Uniform values by name.
pub(crate) type Values = BTreeMap<String, Vec<f64>>;

/// One view of the scene: the camera's, or a light's.
#[derive(Clone, Copy)]
pub(crate) struct Pass<'a> {
    pub world: &'a World,
    pub view: DMat4,
    pub projection: DMat4,
    pub size: Size,
    pub time: f64,
    /// The uniforms that the program, not the user, sets.
    pub values: &'a Values,
}

/// A context with the programs, meshes and textures that live on it.
pub(crate) struct Device {
    pub gl: Gl,
    pub shaders: Shaders,
    pub resources: Resources,
    max_point_size: f32,
}

impl Device {
    pub fn new(gl: &Gl, files: Files) -> Self {
        let (shaders, resources) = (Shaders::new(gl, files), Resources::new(gl));
        Self { gl: gl.clone(), shaders, resources, max_point_size: gl.max_point_size() }
    }

    /// Draws `objects` into the current target. Fails at a loop that does not end.
    pub fn draw(
        &mut self,
        shader: &Shader,
        pass: &Pass,
        objects: &[Object],
        primitives: Primitives,
    ) -> Result {
        let Some(for_matte) = &shader.for_matte else {
            return self.draw_with(shader, pass, objects, primitives);
        };
        objects.chunk_by(|a, b| is_matte(a) == is_matte(b)).try_for_each(|run| {
            let shader = if is_matte(&run[0]) { for_matte } else { shader };
            self.draw_with(shader, pass, run, primitives.clone())
        })
    }

    fn draw_with(
        &mut self,
        shader: &Shader,
        pass: &Pass,
        objects: &[Object],
        primitives: Primitives,
    ) -> Result {
        let (program, inputs, world) = (&shader.program, &shader.inputs, pass.world);
        program.bind();
        for (index, object) in objects.iter().enumerate() {
            let mut state = fixed::State::new(&world.scene, object, pass.view, pass.projection);
            state.textured = world.texture(object, 0).is_some();
            state.max_point_size = self.max_point_size;
            for (uniform, name) in &inputs.emulated {
                if index == 0 || name.is_per_object() {
                    program.set(uniform, &state.value(name).repeat(uniform.elements));
                }
            }
            for own in &inputs.uniforms {
                program.set(&own.uniform, &own.value(pass, object));
            }
            for sampler in &inputs.samplers {
                self.bind_textures(shader, sampler, pass, object)?;
            }
            let model = world.model(object);
            let feeds: Vec<_> = inputs
                .attributes
                .iter()
                .flat_map(|attribute| attribute.feeds(object, &model.mesh))
                .collect();
            let mesh = self.resources.mesh(model)?;
            let draw = |primitives| mesh.draw(&model.mesh, &feeds, primitives);
            if let Some(guard) = &shader.loop_guard {
                let vertices = model.mesh.positions.len();
                guard.test(&TestDraw {
                    gl: &self.gl,
                    program,
                    size: pass.size,
                    vertices,
                    draw: &draw,
                })?;
            }
            draw(primitives.within(world.triangles(object)))?;
        }
        Ok(())
    }

    fn bind_textures(
        &mut self,
        shader: &Shader,
        sampler: &Sampler,
        pass: &Pass,
        object: &Object,
    ) -> Result {
        let units = sampler.units(&pass.world.scene, pass.values);
        shader.program.set(&sampler.uniform, &units);
        // The lesson or the shadow pass has put its own texture on a unit that it chose.
        let is_shadow_map = sampler.role == Some(Role::ShadowMap);
        if (is_shadow_map || pass.values.contains_key(&sampler.name))
            && units[0] >= MAX_TEXTURES as f64
        {
            if is_shadow_map {
                self.gl.set_depth_comparison(units[0] as u32, sampler.kind.shadow);
            }
            return Ok(());
        }
        let is_set = pass.world.scene.uniforms.contains_key(&sampler.name);
        for unit in units {
            if !is_set && (is_shadow_map || sampler.role == Some(Role::White)) {
                self.resources.bind_white(sampler.kind, unit as u32)?;
                continue;
            }
            let normals = || (sampler.role == Some(Role::NormalMap)).then(Pattern::normal_map);
            let picture = pass.world.texture(object, unit as usize).or_else(normals);
            self.resources.bind_texture(sampler.kind, picture, unit as u32)?;
        }
        Ok(())
    }
}
