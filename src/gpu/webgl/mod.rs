//! WebGL 2 in a browser. `desktop` has the same names.

mod context;
mod query;

use glow::HasContext;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::WebGlProgram;

pub(crate) use context::Gl;

use crate::base::error::Result;
use crate::glsl::source::Source;
use crate::glsl::{Stage, es};

pub(super) const UNWANTED_FEATURES: [u32; 4] =
    [glow::BLEND, glow::SCISSOR_TEST, glow::CULL_FACE, glow::DITHER];
pub(super) const POINT_SIZE_RANGE: u32 = glow::ALIASED_POINT_SIZE_RANGE;
/// WebGL promises no other format for a picture that has alpha.
pub(super) const TRANSFER_FORMAT: (u32, usize) = (glow::RGBA, 4);
pub(super) const COPIES_SAMPLES: bool = false;
/// Firefox rewrites a shader for the driver, and passes on warnings with other names and lines.
pub(super) const WARNS_OF_OUR_TEXT: bool = false;

/// A program's text as GLSL ES 3.00.
pub(super) struct DriverText(es::EsProgram);

impl DriverText {
    pub fn of(stages: &[(Stage, &Source)]) -> Result<Self> {
        es::print(stages).map(Self)
    }

    pub fn stages(&self) -> Vec<(Stage, &Source)> {
        self.0.stages.iter().map(|(stage, source)| (*stage, source)).collect()
    }

    pub fn initializers(&self) -> Option<&[(String, Vec<f64>)]> {
        Some(&self.0.initializers)
    }

    pub fn given_name(&self, name: &str) -> String {
        self.0.given_name(name)
    }

    pub fn given_type(&self, name: &str, code: u32) -> u32 {
        match (self.0.former_shapes.get(name).copied(), code) {
            (Some("1D"), glow::SAMPLER_2D) => glow::SAMPLER_1D,
            (Some("2DRect"), glow::SAMPLER_2D) => glow::SAMPLER_2D_RECT,
            (Some("1DShadow"), _) => glow::SAMPLER_1D_SHADOW,
            (Some("2DRectShadow"), _) => glow::SAMPLER_2D_RECT_SHADOW,
            _ => code,
        }
    }

    pub fn shown_output(&self, _: &Gl, _: glow::Program) -> Box<dyn Fn(&str) -> bool> {
        let shown = self.0.shown_output.clone();
        Box::new(move |name| shown.as_deref() == Some(name))
    }
}

/// glow cannot ask these in a browser, so they go to WebGL directly.
impl Gl {
    pub(super) fn uniform_parameter(&self, program: glow::Program, index: u32, name: u32) -> i32 {
        let (program, indices) = (self.browsers_own(program), Array::of1(&index.into()));
        let answer = numbers(&self.webgl().get_active_uniforms(&program, &indices, name));
        answer.first().map_or(-1, |&number| number as i32)
    }

    pub(super) fn uniform_value(
        &self,
        program: glow::Program,
        at: &glow::UniformLocation,
    ) -> Vec<f64> {
        numbers(&self.webgl().get_uniform(&self.browsers_own(program), at))
    }

    /// glow keeps the browser's object to itself, but WebGL tells which one is in use.
    /// So this makes `program` the one in use.
    fn browsers_own(&self, program: glow::Program) -> WebGlProgram {
        // SAFETY: our context and our linked program.
        unsafe { self.api().use_program(Some(program)) };
        self.webgl().get_parameter(glow::CURRENT_PROGRAM).unwrap_or_default().unchecked_into()
    }
}

/// WebGL answers with a number, a boolean, or a list of either.
fn numbers(answer: &JsValue) -> Vec<f64> {
    let number = |item: JsValue| item.as_f64().unwrap_or(item.is_truthy().into());
    if answer.is_object() {
        Array::from(answer).iter().map(number).collect()
    } else {
        vec![number(answer.clone())]
    }
}

/// The browser's driver has its own memory, and reports a lack of it.
pub(super) fn has_room_to_draw() -> bool {
    true
}
