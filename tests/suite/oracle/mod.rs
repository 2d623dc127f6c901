//! A ray caster in `f64` that says what a scene file should look like. It shares no code with the
//! library or its shaders, and knows only the meshes and pictures that [`assets`] writes.

mod assets;
mod equations;
mod mipmaps;
mod rays;
mod scene;
mod tangents;
mod terms;
mod view;

pub use assets::assets;
pub use equations::{Equation, Formula, equation};
pub use scene::Scene;
pub use terms::Point;
pub use view::{View, to_pixel};
