//! Lesson 3 in plain OpenGL: the program fills in the light, the material and the normal matrix.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

mod light;
mod object;
mod sun;
mod teapot;

// From lesson 1.
#[path = "../../../01-minimal/examples/plain-01/camera.rs"]
mod camera;
#[path = "../../../01-minimal/examples/plain-01/mesh.rs"]
mod mesh;
#[path = "../../../01-minimal/examples/plain-01/program.rs"]
mod program;
#[path = "../../../01-minimal/examples/plain-01/source.rs"]
mod source;
#[path = "../../../01-minimal/examples/plain-01/target.rs"]
mod target;
#[path = "../../../01-minimal/examples/plain-01/uniform.rs"]
mod uniform;
#[path = "../../../01-minimal/examples/plain-01/window.rs"]
mod window;

use lentera::data;

const SHADERS: &str = "03-directional-per-vertex/specular";

fn main() -> std::process::ExitCode {
    window::run::<teapot::SunlitTeapot>("Plain program 3")
}
