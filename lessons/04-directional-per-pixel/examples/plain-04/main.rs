//! Lesson 4 in plain OpenGL: lesson 3's program with other shaders. `plain-04-textured` goes on
//! from here, and adds a texture.

#![allow(unsafe_code, reason = "every OpenGL call is unsafe in Rust")]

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

// From lesson 3.
#[path = "../../../03-directional-per-vertex/examples/plain-03/light.rs"]
mod light;
#[path = "../../../03-directional-per-vertex/examples/plain-03/object.rs"]
mod object;
#[path = "../../../03-directional-per-vertex/examples/plain-03/sun.rs"]
mod sun;
#[path = "../../../03-directional-per-vertex/examples/plain-03/teapot.rs"]
mod teapot;

use lentera::data;

const SHADERS: &str = "04-directional-per-pixel/blinn";

fn main() -> std::process::ExitCode {
    window::run::<teapot::SunlitTeapot>("Plain program 4")
}
