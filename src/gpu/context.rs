//! An OpenGL context, and the few settings that belong to no object.

use std::cell::Cell;
use std::ffi::{CStr, c_void};
use std::rc::Rc;
use std::sync::Arc;

use glow::HasContext;
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, PossiblyCurrentContext, Version,
};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use raw_window_handle::HasWindowHandle;

use super::display::{DRIVER_REMEDY, Display};
use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Profile {
    /// OpenGL 3.3 without the legacy pipeline.
    Core,
    /// With the legacy pipeline, for the reference.
    Compatibility,
}

/// A shared handle on a context.
#[derive(Clone)]
pub(crate) struct Gl(Rc<Context>);

struct Context {
    api: Arc<glow::Context>,
    raw: PossiblyCurrentContext,
    display: Rc<Display>,
    profile: Profile,
}

thread_local! {
    /// Asking the driver which context is current would cost a system call each time.
    static CURRENT: Cell<*const Context> = const { Cell::new(std::ptr::null()) };
}

impl Gl {
    pub(super) fn new(display: Rc<Display>, profile: Profile) -> Result<Self> {
        // macOS would give another core context, and hand it the window's view.
        if cfg!(target_os = "macos") && profile == Profile::Compatibility {
            return Err(no_compatibility());
        }
        let (version, kind) = match profile {
            Profile::Core => (Version::new(3, 3), GlProfile::Core),
            // Framebuffer objects came with 3.0.
            Profile::Compatibility => (Version::new(3, 0), GlProfile::Compatibility),
        };
        let created = Context::new(&display, version, kind, profile);
        let gl = created.map(|context| Self(Rc::new(context)));
        match (gl, profile) {
            (Ok(gl), Profile::Core) if (gl.version().major, gl.version().minor) >= (3, 3) => Ok(gl),
            (Ok(gl), Profile::Compatibility) if gl.has_legacy_pipeline() => Ok(gl),
            (_, Profile::Core) => Err(too_old(&display)),
            (_, Profile::Compatibility) => Err(no_compatibility()),
        }
    }

    /// A compatibility context on the same display.
    pub fn compatibility(&self) -> Result<Self> {
        Self::new(self.0.display.clone(), Profile::Compatibility)
    }

    pub fn profile(&self) -> Profile {
        self.0.profile
    }

    pub(super) fn display(&self) -> &Display {
        &self.0.display
    }

    pub(super) fn current(&self) -> &PossiblyCurrentContext {
        if CURRENT.replace(Rc::as_ptr(&self.0)) != Rc::as_ptr(&self.0) {
            // It worked when the context was made. If the driver has since lost the context,
            // calls do nothing, and the next swap reports it.
            let _ = make_current(&self.0.raw, &self.0.display);
        }
        &self.0.raw
    }

    /// The OpenGL functions, with this context made current.
    pub fn api(&self) -> &Arc<glow::Context> {
        self.current();
        &self.0.api
    }

    /// For the legacy functions that glow lacks. Null if the driver has no such function.
    pub fn address_of(&self, function: &CStr) -> *const c_void {
        self.current().display().get_proc_address(function)
    }

    fn version(&self) -> &glow::Version {
        self.0.api.version()
    }

    fn has_legacy_pipeline(&self) -> bool {
        let version = (self.version().major, self.version().minor);
        let forward_compatible =
            self.integer(glow::CONTEXT_FLAGS) & glow::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT != 0;
        let core = version >= (3, 2)
            && self.integer(glow::CONTEXT_PROFILE_MASK) & glow::CONTEXT_CORE_PROFILE_BIT != 0;
        version >= (3, 0) && !forward_compatible && !core
    }

    pub(super) fn integer(&self, name: u32) -> u32 {
        // SAFETY: our context; each caller names a parameter of one integer.
        unsafe { self.api().get_parameter_i32(name) as u32 }
    }

    pub fn max_samples(&self) -> u32 {
        self.integer(glow::MAX_SAMPLES)
    }

    pub fn max_point_size(&self) -> f32 {
        let mut range = [1.0; 2];
        // SAFETY: our context; the parameter is two floats.
        unsafe { self.api().get_parameter_f32_slice(glow::POINT_SIZE_RANGE, &mut range) };
        range[1]
    }

    pub fn renderer_name(&self) -> String {
        // SAFETY: our context.
        unsafe { self.api().get_parameter_string(glow::RENDERER) }
    }

    /// The highest `#version` that the driver takes, such as 410.
    pub fn glsl_version(&self) -> Option<u32> {
        // SAFETY: our context.
        let text = unsafe { self.api().get_parameter_string(glow::SHADING_LANGUAGE_VERSION) };
        let number: f32 = text.split(' ').next()?.get(..3)?.parse().ok()?;
        Some((number * 100.0).round() as u32)
    }

    /// Waits until all drawing is done.
    pub fn finish(&self) {
        // SAFETY: our context.
        unsafe { self.api().finish() }
    }

    /// Clears the colour and depth of the current target.
    pub fn clear(&self, color: glam::Vec4) {
        let gl = self.api();
        // SAFETY: our context.
        unsafe {
            gl.clear_color(color.x, color.y, color.z, color.w);
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT);
        }
    }

    /// Fails if the driver has refused a call since the last check.
    pub fn check(&self, doing: &str) -> Result {
        // SAFETY: our context.
        match unsafe { self.api().get_error() } {
            glow::NO_ERROR => Ok(()),
            glow::OUT_OF_MEMORY => {
                Err(Error::new(format!("the driver ran out of memory while {doing}")))
            }
            code => Err(Error::new(format!("the driver reported error {code:#06x} while {doing}"))),
        }
    }

    /// How many objects of all kinds the driver holds, among the first `names` names.
    #[cfg(test)]
    pub fn live_objects(&self, names: u32) -> usize {
        let kinds = [
            c"glIsProgram",
            c"glIsShader",
            c"glIsBuffer",
            c"glIsTexture",
            c"glIsVertexArray",
            c"glIsFramebuffer",
            c"glIsRenderbuffer",
        ];
        let count = |function| {
            // SAFETY: our context, and each of these functions has this signature.
            let is_live: extern "system" fn(u32) -> u8 =
                unsafe { std::mem::transmute(self.address_of(function)) };
            (1..=names).filter(|&name| is_live(name) != 0).count()
        };
        kinds.into_iter().map(count).sum()
    }
}

impl Context {
    fn new(
        display: &Rc<Display>,
        version: Version,
        kind: GlProfile,
        profile: Profile,
    ) -> glutin::error::Result<Self> {
        let window = display.window.as_ref().and_then(|window| window.window_handle().ok());
        let attributes = ContextAttributesBuilder::new()
            .with_context_api(ContextApi::OpenGl(Some(version)))
            .with_profile(kind)
            .build(window.map(|handle| handle.as_raw()));
        let driver = display.config.display();
        // SAFETY: the context keeps `display`, and so the window, alive.
        let raw = unsafe { driver.create_context(&display.config, &attributes) }?
            .treat_as_possibly_current();
        CURRENT.set(std::ptr::null());
        make_current(&raw, display)?;
        // SAFETY: the context is current, and the addresses are its driver's.
        let api = unsafe {
            glow::Context::from_loader_function_cstr(|name| driver.get_proc_address(name))
        };
        Ok(Self { api: Arc::new(api), raw, display: display.clone(), profile })
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        CURRENT.set(std::ptr::null());
        // A context that is current is not freed.
        let _ = self.raw.make_not_current_in_place();
    }
}

fn make_current(context: &PossiblyCurrentContext, display: &Display) -> glutin::error::Result<()> {
    match (&display.surface, context) {
        (Some(surface), _) => context.make_current(surface),
        #[cfg(target_os = "linux")]
        (None, PossiblyCurrentContext::Egl(context)) => context.make_current_surfaceless(),
        (None, _) => Err(glutin::error::ErrorKind::BadSurface.into()),
    }
}

fn no_compatibility() -> Error {
    let message =
        "this driver offers no compatibility context, so there is no legacy OpenGL to compare with";
    Error::new(message)
        .help("everything else works without one; macOS never has it, Mesa and Windows drivers do")
}

fn too_old(display: &Rc<Display>) -> Error {
    let any =
        Context::new(display, Version::new(1, 0), GlProfile::Compatibility, Profile::Compatibility);
    let offered = any.map_or("none".to_owned(), |context| {
        let gl = Gl(Rc::new(context));
        format!("only {}.{} ({})", gl.version().major, gl.version().minor, gl.renderer_name())
    });
    Error::new(format!("Lentera needs OpenGL 3.3, and this driver offers {offered}"))
        .help(DRIVER_REMEDY)
}

/// For the one way that making an object can fail.
pub(super) fn created<T>(object: Result<T, String>) -> Result<T> {
    object.map_err(|cause| Error::new(format!("the driver has lost its context: {cause}")))
}
