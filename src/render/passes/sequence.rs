//! The draw calls of every step, exercise and `view`: perhaps a shadow map, then the scene.

use std::collections::BTreeMap;

use glam::{DMat4, DVec2};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Frame, SHADOW_MAP_UNIT, UniformValue};
use crate::base::error::Result;
use crate::base::message;
use crate::render::device::roles;
use crate::scene::Binding;
use crate::scene::frustum::Frustum;
use crate::scene::role::Role;

/// The shaders that draw a shadow map, unless a lesson has its own.
const DEPTH_PASS: &str = "07-shadow-mapping/depth-pass";
/// The uniform that takes a position from eye space to the shadow map.
const SHADOW_MATRIX: &str = "shadowMatrix";

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Passes {
    pub shadows: Shadows,
    /// A lesson's own shaders for the shadow map, as `LESSON/NAME`.
    pub depth_pass: Option<String>,
    pub geometry: Geometry,
    pub quarters: Option<Quarters>,
}

/// Whether light 0's shadow map is drawn first. In a file it is `false`, `true` or `"cube"`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Shadows {
    #[default]
    None,
    Flat,
    /// A cube map if the light is among the objects, and else a flat map.
    Cube,
}

impl Shadows {
    /// The roles of the uniforms that the shadow pass sets.
    pub fn fed_roles(self) -> BTreeMap<String, Binding> {
        let role = match self {
            Self::None => return BTreeMap::new(),
            Self::Flat => Role::EyeToLight,
            // No role fits a cube's matrix. This one stops a guess from its name.
            Self::Cube => Role::None,
        };
        BTreeMap::from([(SHADOW_MATRIX.to_owned(), role.into())])
    }
}

/// What the step's shaders draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Geometry {
    #[default]
    Objects,
    /// One square from (−1, −1) to (1, 1), to show a texture on.
    Square,
}

/// The scene is drawn four times. The vertex shader moves each drawing into its own quarter of the
/// picture: top left, top right, bottom left, bottom right.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Quarters {
    /// Counts the drawings, from 0 to 3.
    pub uniform: String,
    pub labels: [String; 4],
}

impl Quarters {
    /// The middle of each quarter, where the whole picture runs from −1 to 1 and y is up.
    pub const CENTERS: [DVec2; 4] = [
        DVec2::new(-0.5, 0.5),
        DVec2::new(0.5, 0.5),
        DVec2::new(-0.5, -0.5),
        DVec2::new(0.5, -0.5),
    ];
}

impl Passes {
    pub(super) fn draw(&self, frame: &mut Frame) -> Result {
        if self.shadows != Shadows::None {
            self.draw_shadow_pass(frame)?;
        }
        if frame.programs.step_reads_shadow_map() {
            self.draw_shadow_map_for_roles(frame)?;
        }
        frame.clear();
        let draw_geometry = match self.geometry {
            Geometry::Objects => Frame::draw_objects,
            Geometry::Square => Frame::draw_square,
        };
        match &self.quarters {
            Some(quarters) => {
                for quarter in [0.0, 1.0, 2.0, 3.0] {
                    frame.set_uniform(&quarters.uniform, &[quarter]);
                    draw_geometry(frame)?;
                }
            }
            None => draw_geometry(frame)?,
        }
        if self.shows_lamps() { frame.draw_lamps() } else { Ok(()) }
    }

    pub(super) fn shows_lamps(&self) -> bool {
        self.geometry == Geometry::Objects && self.quarters.is_none()
    }

    /// The shaders that draw the shadow map, as `LESSON/NAME`.
    pub(super) fn depth_shaders(&self) -> &str {
        match &self.depth_pass {
            Some(own) if self.shadows != Shadows::None => own,
            _ => DEPTH_PASS,
        }
    }

    /// For a shader that reads a shadow map by role. Draws the map if there is none yet, and sets
    /// the values that those roles are worked out from.
    fn draw_shadow_map_for_roles(&self, frame: &mut Frame) -> Result {
        if frame.record.frustums.is_empty() {
            frame
                .draw_shadow_map(Frustum::fit_everything(frame.job.world), self.depth_shaders())?;
        }
        if let [frustum] = frame.record.frustums[..] {
            frame.set_uniform(roles::SHADOW_UNIT, &[SHADOW_MAP_UNIT.into()]);
            frame.set_uniform(roles::LIGHT_VIEW, &frustum.view.to_cols_array());
            frame.set_uniform(roles::LIGHT_PROJECTION, &frustum.projection.to_cols_array());
        }
        Ok(())
    }

    /// Draws the depth of what the light sees, and sets the uniforms that a shader reads it with.
    fn draw_shadow_pass(&self, frame: &mut Frame) -> Result {
        let shaders = self.depth_shaders();
        let cube = if self.shadows == Shadows::Cube { frame.light_cube() } else { None };
        let (sampler, map) = match cube {
            Some(faces) => ("shadowCube", frame.draw_shadow_cube(faces, shaders)?),
            None => ("shadowMap", frame.draw_shadow_map(frame.light_frustum(), shaders)?),
        };
        let matrix = |numbers: [f64; 16]| {
            UniformValue::Mat4(DMat4::from_cols_array(&numbers).as_mat4().to_cols_array_2d())
        };
        frame.set_typed_uniform(sampler, UniformValue::Sampler(map.texture_unit[0] as u32));
        frame.set_typed_uniform("hasCube", cube.is_some());
        frame.set_typed_uniform(SHADOW_MATRIX, matrix(map.matrix));
        frame.set_typed_uniform("lightProjection", matrix(map.projection));
        frame.set_typed_uniform("texelSize", map.texel_size[0] as f32);
        Ok(())
    }
}

impl<'de> Deserialize<'de> for Shadows {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match toml::Value::deserialize(deserializer)? {
            toml::Value::Boolean(false) => Ok(Self::None),
            toml::Value::Boolean(true) => Ok(Self::Flat),
            toml::Value::String(word) if word == "cube" => Ok(Self::Cube),
            _ => Err(serde::de::Error::custom(message::text(message::ShadowsValue))),
        }
    }
}

impl Serialize for Shadows {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Cube => serializer.serialize_str("cube"),
            other => serializer.serialize_bool(*other == Self::Flat),
        }
    }
}
