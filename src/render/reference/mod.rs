//! The same scene through the driver's real legacy calls, on a compatibility context.
//!
//! This shares no matrix, lighting or derived-state code with [`crate::render::fixed`]: the driver works
//! all of that out, or comparing the two would prove nothing.
#![allow(unsafe_code)]

mod calls;

use std::ptr::null;

use calls::*;
use glam::{DMat4, DVec3, DVec4};
use glow::HasContext;

use crate::base::error::Result;
use crate::gpu::{Attribute, Gl, Primitives, SamplerKind};
use crate::render::device::{Device, Pass, Shader};
use crate::scene::role::Role;
use crate::scene::{Camera, Fog, FogMode, Material, Object, Scene};

/// Each safety comment below relies on this: `gl.api()` has made the compatibility context
/// current, and each pointer is to as many numbers as its parameter takes.
pub(crate) struct Reference {
    gl: Gl,
    calls: Calls,
}

impl Reference {
    pub fn new(gl: &Gl) -> Result<Self> {
        Ok(Self { gl: gl.clone(), calls: Calls::load(gl)? })
    }

    /// The matrices of `pass` feed only a shader's own uniforms. The driver works out the built-in ones.
    pub fn draw(
        &self,
        device: &mut Device,
        pass: &Pass,
        shader: Option<&Shader>,
        has_vertex_shader: bool,
    ) -> Result {
        let scene = &pass.world.scene;
        self.set_camera(&scene.camera, pass.size.aspect());
        self.with_state_restored(|| {
            self.set_lights(scene);
            self.enable(LIGHTING, scene.lighting && !has_vertex_shader);
            if let Some(fog) = &scene.fog {
                self.set_fog(fog);
            }
            let objects = pass.world.drawn_objects();
            objects.iter().try_for_each(|object| self.draw_object(device, pass, shader, object))
        })?;
        scene.lamps().try_for_each(|lamp| self.draw_object(device, pass, None, &lamp))
    }

    /// Puts back OpenGL's initial state afterwards, which is what the next scene starts from.
    fn with_state_restored(&self, draw: impl FnOnce() -> Result) -> Result {
        self.gl.api();
        // SAFETY: see `Reference`.
        unsafe { (self.calls.glPushAttrib)(LIGHTING_BIT | FOG_BIT | ENABLE_BIT) };
        let drawn = draw();
        // SAFETY: see `Reference`. Popping restores the lights untransformed.
        unsafe { (self.calls.glPopAttrib)() };
        drawn
    }

    fn enable(&self, feature: u32, on: bool) {
        let gl = self.gl.api();
        // SAFETY: see `Reference`.
        unsafe { if on { gl.enable(feature) } else { gl.disable(feature) } }
    }

    /// `gluPerspective` and `gluLookAt`, from their manual pages.
    fn set_camera(&self, camera: &Camera, aspect: f64) {
        let (near, far) = (f64::from(camera.near), f64::from(camera.far));
        let top = near * (f64::from(camera.fov_y).to_radians() / 2.0).tan();
        let forward = (DVec3::from(camera.target) - DVec3::from(camera.eye)).normalize();
        let side = forward.cross(camera.up.into()).normalize();
        let [x, y, z] = [side, side.cross(forward), -forward].map(|row| row.extend(0.0));
        let rotation = DMat4::from_cols(x, y, z, DVec4::W).transpose().to_cols_array();
        let calls = &self.calls;
        self.gl.api();
        // SAFETY: see `Reference`.
        unsafe {
            (calls.glMatrixMode)(PROJECTION);
            (calls.glLoadIdentity)();
            (calls.glFrustum)(-top * aspect, top * aspect, -top, top, near, far);
            (calls.glMatrixMode)(MODELVIEW);
            (calls.glLoadIdentity)();
            (calls.glMultMatrixd)(rotation.as_ptr());
            (calls.glTranslatef)(-camera.eye.x, -camera.eye.y, -camera.eye.z);
        }
    }

    fn set_lights(&self, scene: &Scene) {
        let (calls, model) = (&self.calls, &scene.light_model);
        self.enable(NORMALIZE, true);
        self.enable(VERTEX_PROGRAM_TWO_SIDE, model.two_side);
        self.enable(COLOR_SUM, model.separate_specular);
        // SAFETY: see `Reference`.
        unsafe {
            (calls.glLightModelfv)(LIGHT_MODEL_AMBIENT, model.ambient.to_array().as_ptr());
            (calls.glLightModeli)(LIGHT_MODEL_LOCAL_VIEWER, model.local_viewer.into());
            (calls.glLightModeli)(LIGHT_MODEL_TWO_SIDE, model.two_side.into());
            if model.separate_specular {
                (calls.glLightModeli)(LIGHT_MODEL_COLOR_CONTROL, SEPARATE_SPECULAR_COLOR);
            }
            for (id, light) in (LIGHT0..).zip(&scene.lights) {
                self.enable(id, true);
                (calls.glLightfv)(id, POSITION, light.position.to_array().as_ptr());
                (calls.glLightfv)(id, AMBIENT, light.ambient.to_array().as_ptr());
                (calls.glLightfv)(id, DIFFUSE, light.diffuse.to_array().as_ptr());
                (calls.glLightfv)(id, SPECULAR, light.specular.to_array().as_ptr());
                (calls.glLightfv)(id, SPOT_DIRECTION, light.spot_direction.to_array().as_ptr());
                (calls.glLightf)(id, SPOT_EXPONENT, light.spot_exponent);
                (calls.glLightf)(id, SPOT_CUTOFF, light.spot_cutoff);
                (calls.glLightf)(id, CONSTANT_ATTENUATION, light.constant_attenuation);
                (calls.glLightf)(id, LINEAR_ATTENUATION, light.linear_attenuation);
                (calls.glLightf)(id, QUADRATIC_ATTENUATION, light.quadratic_attenuation);
            }
        }
    }

    fn set_fog(&self, fog: &Fog) {
        let mode = match fog.mode {
            FogMode::Exp => EXP,
            FogMode::Exp2 => EXP2,
            FogMode::Linear => glow::LINEAR as i32,
        };
        self.enable(FOG, true);
        // SAFETY: see `Reference`.
        unsafe {
            (self.calls.glFogi)(FOG_MODE, mode);
            (self.calls.glFogfv)(FOG_COLOR, fog.color.to_array().as_ptr());
            (self.calls.glFogf)(FOG_DENSITY, fog.density);
            (self.calls.glFogf)(FOG_START, fog.start);
            (self.calls.glFogf)(FOG_END, fog.end);
        }
    }

    fn set_material(&self, face: u32, material: &Material) {
        self.gl.api();
        // SAFETY: see `Reference`.
        unsafe {
            (self.calls.glMaterialfv)(face, AMBIENT, material.ambient.to_array().as_ptr());
            (self.calls.glMaterialfv)(face, DIFFUSE, material.diffuse.to_array().as_ptr());
            (self.calls.glMaterialfv)(face, SPECULAR, material.specular.to_array().as_ptr());
            (self.calls.glMaterialfv)(face, EMISSION, material.emission.to_array().as_ptr());
            (self.calls.glMaterialf)(face, SHININESS, material.shininess);
        }
    }

    /// With no shader, the true fixed pipeline draws.
    fn draw_object(
        &self,
        device: &mut Device,
        pass: &Pass,
        shader: Option<&Shader>,
        object: &Object,
    ) -> Result {
        let (calls, world) = (&self.calls, pass.world);
        self.set_material(glow::FRONT, &object.material);
        self.set_material(glow::BACK, object.back_material());
        self.set_arrays(device, pass, shader, object)?;
        let texture = world.texture(object, 0);
        if texture.is_some() {
            device.resources.bind_texture(SamplerKind::FLAT, texture, 0)?;
        }
        // SAFETY: see `Reference`.
        unsafe {
            self.gl.api().active_texture(glow::TEXTURE0);
            self.gl.api().use_program(None);
            self.enable(glow::TEXTURE_2D, texture.is_some());
            (calls.glColor4fv)(object.color.to_array().as_ptr());
            (calls.glPushMatrix)();
            (calls.glTranslatef)(object.translate.x, object.translate.y, object.translate.z);
            (calls.glRotatef)(object.rotate.z, 0.0, 0.0, 1.0);
            (calls.glRotatef)(object.rotate.y, 0.0, 1.0, 0.0);
            (calls.glRotatef)(object.rotate.x, 1.0, 0.0, 0.0);
            (calls.glScalef)(object.scale.x, object.scale.y, object.scale.z);
        }
        let model = world.model(object);
        let drawn = match shader {
            // This feeds the shader's own inputs; the driver feeds the built-in ones.
            Some(shader) => {
                device.draw(shader, pass, std::slice::from_ref(object), Primitives::ALL)
            }
            None => device.resources.mesh(model).and_then(|mesh| {
                mesh.draw(&model.mesh, &[], Primitives::Triangles(world.triangles(object)))
            }),
        };
        // SAFETY: see `Reference`.
        unsafe { (calls.glPopMatrix)() };
        drawn
    }

    fn set_arrays(
        &self,
        device: &mut Device,
        pass: &Pass,
        shader: Option<&Shader>,
        object: &Object,
    ) -> Result {
        let (calls, model) = (&self.calls, pass.world.model(object));
        let (mut lists, mut mesh) = (&model.mesh, device.resources.mesh(model)?);
        let mut roles = shader.iter().flat_map(|shader| shader.inputs.attribute_roles());
        if roles.any(|role| matches!(role, Role::Tangent | Role::Bitangent)) {
            let (lists_with_tangents, mesh_with_tangents) = mesh.with_tangents(lists)?;
            (lists, mesh) = (lists_with_tangents, mesh_with_tangents);
        }
        // SAFETY: see `Reference`. Each null is offset 0 into the buffer that was just bound.
        unsafe {
            mesh.bind_list(lists, Attribute::Position)?;
            (calls.glVertexPointer)(3, glow::FLOAT, 0, null());
            (calls.glEnableClientState)(VERTEX_ARRAY);
            mesh.bind_list(lists, Attribute::Normal)?;
            (calls.glNormalPointer)(glow::FLOAT, 0, null());
            (calls.glEnableClientState)(NORMAL_ARRAY);
            if !lists.colors.is_empty() {
                mesh.bind_list(lists, Attribute::Color)?;
                (calls.glColorPointer)(4, glow::FLOAT, 0, null());
                (calls.glEnableClientState)(COLOR_ARRAY);
            }
            mesh.bind_list(lists, Attribute::Uv)?;
            for unit in glow::TEXTURE0..glow::TEXTURE8 {
                (calls.glClientActiveTexture)(unit);
                (calls.glTexCoordPointer)(2, glow::FLOAT, 0, null());
                (calls.glEnableClientState)(TEXTURE_COORD_ARRAY);
            }
        }
        Ok(())
    }
}
