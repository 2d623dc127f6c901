//! The OpenGL code that the plain programs share.
//!
//! There is one module for each idea, in the order in which the course meets them. A lesson's
//! program writes out the calls that are new in that lesson. Later programs take them from here.

pub mod window; // Lesson 1: the window and its OpenGL context.

pub mod source; // Lesson 1: the text of a shader.

pub mod program; // Lesson 1: compiling and linking.

pub mod mesh; // Lessons 1 and 2: buffers and attributes.

pub mod target; // Lesson 1: where a picture is drawn.

pub mod camera; // Lesson 1: the view and projection matrices.

pub mod uniform; // Lesson 1: values for the shaders.

pub mod light; // Lesson 3: the colours of lights and materials.

pub mod sun; // Lesson 3: a directional light.

pub mod object; // Lesson 3: the model and normal matrices.

pub mod texture; // Lesson 4: a picture on a surface.

pub mod lamp; // Lesson 5: a positional light.

pub mod shadow; // Lesson 7: the shadow map.

pub mod frustum; // Lesson 7: a light's camera that follows the scene.

pub use camera::Camera;
pub use lamp::Lamp;
pub use light::{LightColors, Material};
pub use mesh::Mesh;
pub use object::Object;
pub use program::Program;
pub use shadow::ShadowMap;
pub use sun::Sun;
pub use target::{BACKGROUND, Target};
pub use texture::Texture;
pub use window::Scene;

// A program takes these two crates from here, so that it has the same versions.
pub use {glam, glow};

/// A value, or an error that can be printed.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;
