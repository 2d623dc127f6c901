//! OpenGL on a desktop, through glutin. `webgl` has the same names.

mod context;
mod display;
mod query;
#[cfg(target_os = "linux")]
mod server;

use std::alloc::{GlobalAlloc, Layout, System};

use glow::HasContext;

pub(crate) use context::Gl;
pub(crate) use display::{Display, NoWindow, event_loop};

use crate::base::error::Result;
use crate::glsl::Stage;
use crate::glsl::source::Source;

/// What the panel's painter or a driver may have left on.
pub(super) const UNWANTED_FEATURES: [u32; 5] =
    [glow::BLEND, glow::SCISSOR_TEST, glow::CULL_FACE, glow::DITHER, glow::FRAMEBUFFER_SRGB];
pub(super) const POINT_SIZE_RANGE: u32 = glow::POINT_SIZE_RANGE;
/// The format in which a picture goes to or from memory, and its bytes for a pixel.
pub(super) const TRANSFER_FORMAT: (u32, usize) = (glow::RGB, 3);
/// Whether a multisampled picture can be copied into another.
pub(super) const COPIES_SAMPLES: bool = true;
/// Whether the driver's warnings are about the text that it was given.
pub(super) const WARNS_OF_OUR_TEXT: bool = true;

/// A program's text as the driver takes it. Here that is the text as it is.
pub(super) struct DriverText<'a>(&'a [(Stage, &'a Source)]);

impl<'a> DriverText<'a> {
    pub fn of(stages: &'a [(Stage, &'a Source)]) -> Result<Self> {
        Ok(Self(stages))
    }

    pub fn stages(&self) -> Vec<(Stage, &Source)> {
        self.0.to_vec()
    }

    /// The first values of uniforms that do not start at zero. `None` if the driver sets them.
    pub fn initializers(&self) -> Option<&[(String, Vec<f64>)]> {
        None
    }

    /// What the user's text calls the uniform or attribute that the driver calls `name`.
    pub fn given_name(&self, name: &str) -> String {
        name.to_owned()
    }

    /// The type that the user's text gives the uniform `name`, for which the driver says `code`.
    pub fn given_type(&self, _name: &str, code: u32) -> u32 {
        code
    }

    /// Says of a fragment output whether a picture shows it.
    pub fn shown_output(&self, gl: &Gl, program: glow::Program) -> Box<dyn Fn(&str) -> bool> {
        let gl = gl.clone();
        // SAFETY: our context, and the linked program keeps this function.
        Box::new(move |name| unsafe { gl.api().get_frag_data_location(program, name) == 0 })
    }
}

impl Gl {
    /// OpenGL 3.3 can always draw into floats.
    pub(super) fn check_float_targets(&self) -> Result {
        Ok(())
    }

    /// A fact about the active uniform with this index, such as its offset in its block.
    pub(super) fn uniform_parameter(&self, program: glow::Program, index: u32, name: u32) -> i32 {
        // SAFETY: our context and our linked program; the index comes from the driver.
        unsafe { self.api().get_active_uniforms_parameter(program, &[index], name)[0] }
    }

    /// The uniform's numbers. More may follow them.
    pub(super) fn uniform_value(
        &self,
        program: glow::Program,
        at: &glow::UniformLocation,
    ) -> Vec<f64> {
        let mut value = [0.0; 16];
        // SAFETY: our context; no type has more than the 16 components of `value`.
        unsafe { self.api().get_uniform_f32(program, at, &mut value) };
        value.map(f64::from).to_vec()
    }
}

/// Mesa's software renderer crashes if memory runs out in the middle of a draw call, which a picture
/// that only just fits would cause.
pub(super) fn has_room_to_draw() -> bool {
    let room = Layout::new::<[u8; 64 << 20]>();
    // SAFETY: the size is not zero, and the block is freed as it was made. It is never touched, so
    // it costs no real memory. The program's own allocator would exit on a failure.
    unsafe {
        let block = std::hint::black_box(System.alloc(room));
        if !block.is_null() {
            System.dealloc(block, room);
        }
        !block.is_null()
    }
}
