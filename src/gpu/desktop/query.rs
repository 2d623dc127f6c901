//! Asks the driver whether a draw gives any sample, without changing the picture.

use glow::HasContext;

use super::Gl;
use crate::base::error::Result;
use crate::gpu::context::created;

impl Gl {
    /// Runs `draw` with no depth test and no writes, and waits for it.
    pub fn gives_samples(&self, draw: impl FnOnce() -> Result) -> Result<bool> {
        let gl = self.api();
        // SAFETY: our context and our query. `draw` leaves the same context current.
        unsafe {
            let query = created(gl.create_query())?;
            gl.color_mask(false, false, false, false);
            gl.disable(glow::DEPTH_TEST);
            gl.begin_query(glow::SAMPLES_PASSED, query);
            let drawn = draw();
            gl.end_query(glow::SAMPLES_PASSED);
            let samples = gl.get_query_parameter_u32(query, glow::QUERY_RESULT);
            gl.delete_query(query);
            gl.enable(glow::DEPTH_TEST);
            gl.color_mask(true, true, true, true);
            drawn.map(|()| samples > 0)
        }
    }
}
