//! Where a step's scene comes from, and the scene for shaders that come with none.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use glam::Vec3;

use super::{Light, Material, Object, Scene, Shape, file};
use crate::base::error::Result;
use crate::base::files::Files;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum SceneSource {
    File(PathBuf),
    Given(Box<Scene>),
    /// For the user's own shaders. With this source, their inputs are guessed from their use.
    #[cfg(any(feature = "tool", target_family = "wasm"))]
    Suited(Needs),
}

/// What a shader needs of a scene to show what it does.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Needs {
    pub subject: Subject,
    /// To catch a shadow.
    pub floor: bool,
    /// The material is multiplied by a texture.
    pub white: bool,
    /// The surface's colour comes from an attribute.
    pub vertex_color: bool,
    /// How many lights the shader has uniforms of its own for.
    pub lights: usize,
    /// The lights whose cone it reads.
    pub spots: BTreeSet<usize>,
    /// From the lamps to the teapot, if light fades too much over the usual distance.
    pub lamp_distance: Option<f32>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Subject {
    #[default]
    Teapot,
    /// No matrix places the vertices, so the teapot must fit into −1…1 as it is.
    TeapotInClipSpace,
    /// One square that covers the picture.
    WholePicture,
}

impl From<Scene> for SceneSource {
    fn from(scene: Scene) -> Self {
        Self::Given(Box::new(scene))
    }
}

impl SceneSource {
    pub fn load(&self, files: &Files) -> Result<Scene> {
        match self {
            Self::File(path) => file::load(files, path),
            Self::Given(scene) => Ok(Scene::clone(scene)),
            #[cfg(any(feature = "tool", target_family = "wasm"))]
            Self::Suited(needs) => Ok(needs.scene()),
        }
    }

    /// As [`Self::load`], for objects that are about to get the user's textures.
    pub fn load_for_textures(&self, files: &Files) -> Result<Scene> {
        match self {
            #[cfg(any(feature = "tool", target_family = "wasm"))]
            Self::Suited(needs) => {
                Ok(Needs { white: true, vertex_color: false, ..needs.clone() }.scene())
            }
            _ => self.load(files),
        }
    }

    /// Whether the roles of the shaders' inputs are to be guessed from their use.
    pub fn guesses_inputs(&self) -> bool {
        !matches!(self, Self::File(_) | Self::Given(_))
    }

    pub fn file(&self) -> Option<&Path> {
        if let Self::File(path) = self { Some(path) } else { None }
    }

    /// A lit teapot, with a floor to catch its shadow if asked.
    pub fn teapot(has_floor: bool) -> Self {
        Needs { floor: has_floor, ..Needs::default() }.scene().into()
    }
}

const ORANGE: [f32; 3] = [0.75, 0.3, 0.12];

/// The place and colour of each light after the first: dimmer, and from other sides.
const FILL_LIGHTS: [([f32; 3], [f32; 3]); 3] = [
    ([9.0, 2.0, 5.0], [0.25, 0.3, 0.4]),
    ([1.0, 8.0, -7.0], [0.3, 0.3, 0.25]),
    ([-7.0, -7.0, 2.0], [0.2, 0.2, 0.2]),
];

impl Needs {
    fn scene(&self) -> Scene {
        let glaze = Material::new().ambient_and_diffuse(if self.white { [1.0; 3] } else { ORANGE });
        let mut subject = match self.subject {
            Subject::Teapot => Object::new(Shape::Teapot),
            Subject::TeapotInClipSpace => Object { fit: true, ..Object::new(Shape::Teapot) },
            // Large enough for a vertex stage that does place it.
            Subject::WholePicture => Object::new(Shape::Square).scale([20.0; 3]),
        };
        subject.material = glaze.specular([0.8; 3]).shininess(40.0);
        if self.vertex_color {
            subject.color = super::opaque(ORANGE);
        }
        let mut scene = Scene::new().background([0.07, 0.08, 0.11]).object(subject);
        if self.floor {
            let floor = Object::new(Shape::Plane).translate([0.0, -0.75, 0.0]).scale([4.0; 3]);
            scene = scene.look_at([0.3, 2.8, 4.8], [0.3, -0.2, 0.0]).object(floor);
        } else if self.subject == Subject::Teapot {
            scene = scene.look_at([0.1, 1.4, 4.2], [0.1, 0.0, 0.0]);
        } else if self.subject == Subject::TeapotInClipSpace {
            // In clip space, what has the least z is in front.
            scene = scene.look_at([0.0, 0.0, -4.2], [0.0; 3]);
        }
        scene.lights = self.lights().collect();
        scene
    }

    fn lights(&self) -> impl Iterator<Item = Light> {
        // The lamp is far enough for a shader that takes its position for a direction, and about
        // 10 away for one that divides a power of 100 by the distance squared.
        let place = match self.subject {
            _ if self.floor => [-6.5, 7.5, 3.5],
            Subject::TeapotInClipSpace => [-4.5, 5.0, -8.5],
            _ => [-4.5, 5.0, 8.5],
        };
        // A shader with lights of its own may have no material to dim them.
        let brightness = if self.lights == 0 { 1.0 } else { 0.85 };
        let all = [(place, [brightness; 3])].into_iter().chain(FILL_LIGHTS);
        let wanted = all.take(self.lights.max(1)).enumerate();
        wanted.map(|(index, (place, color))| self.light(index, place.into(), color))
    }

    fn light(&self, index: usize, usual_place: Vec3, color: [f32; 3]) -> Light {
        /// From the teapot's centre to its surface, roughly.
        const TEAPOT_RADIUS: f32 = 0.8;
        let is_spot = self.spots.contains(&index);
        // A spot comes close enough for the edge of its cone to show, on the floor or the teapot.
        let spot_distance = is_spot.then_some(if self.floor { 5.0 } else { 2.0 });
        let place = match self.lamp_distance.into_iter().chain(spot_distance).reduce(f32::min) {
            Some(distance) => usual_place.normalize() * (distance + TEAPOT_RADIUS),
            None => usual_place,
        };
        let light = Light::new().position(place.extend(1.0).into()).diffuse(color);
        let light = if index == 0 { light.ambient([0.1; 3]) } else { light.specular(color) };
        if is_spot {
            light.spot_direction((-place).into()).spot_cutoff(18.0).spot_exponent(2.0)
        } else {
            light
        }
    }
}
