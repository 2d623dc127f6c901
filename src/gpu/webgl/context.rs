//! The WebGL 2 context of a canvas.

use std::ffi::{CStr, c_void};
use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::{HtmlCanvasElement, WebGl2RenderingContext, WebGlContextAttributes};

use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message;
use crate::gpu::Profile;

/// A shared handle on a context.
#[derive(Clone)]
pub(crate) struct Gl {
    api: Arc<glow::Context>,
    webgl: WebGl2RenderingContext,
}

impl Gl {
    pub fn of_canvas(canvas: &HtmlCanvasElement) -> Result<Self> {
        // The scene is drawn offscreen and copied, so the canvas needs only plain colour.
        let attributes = WebGlContextAttributes::new();
        attributes.set_alpha(false);
        attributes.set_antialias(false);
        attributes.set_depth(false);
        let made = canvas.get_context_with_context_options("webgl2", &attributes).ok().flatten();
        let webgl: WebGl2RenderingContext =
            made.ok_or_else(|| Error::new(message::NoWebgl))?.unchecked_into();
        // glow panics on a context that is lost already.
        check(&webgl)?;
        #[allow(clippy::arc_with_non_send_sync, reason = "egui's painter asks for an `Arc`")]
        let api = Arc::new(glow::Context::from_webgl2_context(webgl.clone()));
        Ok(Self { api, webgl })
    }

    /// A page has only the context of its canvas.
    pub fn offscreen(_: Profile) -> Result<Self> {
        Err(Error::new(message::NoWebgl))
    }

    pub fn compatibility(&self) -> Result<Self> {
        Err(Diagnostic::note(message::NoLegacyInBrowser).into())
    }

    pub fn profile(&self) -> Profile {
        Profile::Core
    }

    pub fn api(&self) -> &Arc<glow::Context> {
        &self.api
    }

    pub(super) fn webgl(&self) -> &WebGl2RenderingContext {
        &self.webgl
    }

    /// Null, since there are no legacy functions.
    pub fn address_of(&self, _: &CStr) -> *const c_void {
        std::ptr::null()
    }

    /// `None`, since every `#version` is printed as GLSL ES.
    pub fn glsl_version(&self) -> Option<u32> {
        None
    }

    pub fn check_reset(&self) -> Result {
        check(&self.webgl)
    }

    /// Fails on the few phones that lack the extension.
    pub(in crate::gpu) fn check_float_targets(&self) -> Result {
        let extension = self.webgl.get_extension("EXT_color_buffer_float").ok().flatten();
        extension.map(drop).ok_or_else(|| Error::new(message::NoFloatPictures))
    }
}

fn check(webgl: &WebGl2RenderingContext) -> Result {
    if webgl.is_context_lost() { Err(Error::new(message::WebglContextLost)) } else { Ok(()) }
}
