//! The two matrices that say from where a scene is seen, and how.

use glam::camera::rh::proj::opengl::perspective;
use glam::camera::rh::view::look_at_mat4;
use glam::{Mat4, Vec3};

pub struct Camera {
    /// World space to eye space.
    pub view: Mat4,
    /// Eye space to clip space.
    pub projection: Mat4,
}

impl Camera {
    /// A camera at `eye` that looks at `target`, with y upwards.
    pub fn look_at(eye: Vec3, target: Vec3, aspect: f32) -> Self {
        let field_of_view = 45_f32.to_radians(); // from the bottom of the picture to its top
        let (near, far) = (0.1, 100.0); // The camera sees only between these two distances.
        Self {
            view: look_at_mat4(eye, target, Vec3::Y),
            projection: perspective(field_of_view, aspect, near, far),
        }
    }
}
