//! An OpenGL context from glutin.

use std::cell::Cell;
use std::ffi::{CStr, c_void};
use std::rc::Rc;
use std::sync::Arc;

use glow::HasContext;
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, PossiblyCurrentContext, Robustness, Version,
};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use raw_window_handle::HasWindowHandle;

use super::display::{Display, driver_error};
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::gpu::Profile;

/// A shared handle on a context.
#[derive(Clone)]
pub(crate) struct Gl(Rc<Context>);

struct Context {
    api: Arc<glow::Context>,
    raw: PossiblyCurrentContext,
    display: Rc<Display>,
    profile: Profile,
    /// `glGetGraphicsResetStatus`, if the context is robust: only then is a reset reported.
    reset_status: Option<ResetStatus>,
    /// The driver reports a reset only for a while, and the context stays lost.
    is_lost: Cell<bool>,
}

type ResetStatus = unsafe extern "system" fn() -> u32;

thread_local! {
    /// Asking the driver which context is current would cost a system call each time.
    static CURRENT: Cell<*const Context> = const { Cell::new(std::ptr::null()) };
}

impl Gl {
    pub(super) fn new(display: Rc<Display>, profile: Profile) -> Result<Self> {
        // macOS would give another core context, and hand it the window's view.
        if cfg!(target_os = "macos") && profile == Profile::Compatibility {
            return Err(Error::new(message::NoCompatibilityContext));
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
            (_, Profile::Compatibility) => Err(Error::new(message::NoCompatibilityContext)),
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
            // calls do nothing, and `check_reset` or the next swap reports it.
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

    /// The highest `#version` that the driver takes, such as 410.
    pub fn glsl_version(&self) -> Option<u32> {
        // SAFETY: our context.
        let text = unsafe { self.api().get_parameter_string(glow::SHADING_LANGUAGE_VERSION) };
        let number: f32 = text.split(' ').next()?.get(..3)?.parse().ok()?;
        Some((number * 100.0).round() as u32)
    }

    /// Fails if the system has reset the GPU, after which every call does nothing.
    pub fn check_reset(&self) -> Result {
        self.current();
        // SAFETY: our context, and the function is its driver's.
        if self.0.reset_status.is_some_and(|status| unsafe { status() } != glow::NO_ERROR) {
            self.0.is_lost.set(true);
        }
        if self.0.is_lost.get() { Err(Error::new(message::ContextLost)) } else { Ok(()) }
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
        let driver = display.config.display();
        let create = |robustness| {
            let attributes = ContextAttributesBuilder::new()
                .with_context_api(ContextApi::OpenGl(Some(version)))
                .with_profile(kind)
                .with_robustness(robustness)
                .build(window.map(|handle| handle.as_raw()));
            // SAFETY: the context keeps `display`, and so the window, alive.
            unsafe { driver.create_context(&display.config, &attributes) }
        };
        let robust = create(Robustness::RobustLoseContextOnReset);
        let is_robust = robust.is_ok();
        let raw = robust.or_else(|_| create(Robustness::NotRobust))?.treat_as_possibly_current();
        CURRENT.set(std::ptr::null());
        make_current(&raw, display)?;
        // SAFETY: the context is current, and the addresses are its driver's.
        let api = unsafe {
            glow::Context::from_loader_function_cstr(|name| driver.get_proc_address(name))
        };
        // Some loaders give an address for any name, so the extension decides which name is real.
        let names = [
            ("GL_ARB_robustness", c"glGetGraphicsResetStatusARB"),
            ("GL_KHR_robustness", c"glGetGraphicsResetStatus"),
        ];
        let offered =
            names.iter().find(|(extension, _)| api.supported_extensions().contains(*extension));
        let reset_status = offered.filter(|_| is_robust).and_then(|(_, name)| {
            // SAFETY: the function has this signature, and null becomes `None`.
            unsafe {
                std::mem::transmute::<*const c_void, Option<ResetStatus>>(
                    driver.get_proc_address(name),
                )
            }
        });
        let (api, display, is_lost) = (Arc::new(api), display.clone(), Cell::new(false));
        Ok(Self { api, raw, display, profile, reset_status, is_lost })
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

fn too_old(display: &Rc<Display>) -> Error {
    let any =
        Context::new(display, Version::new(1, 0), GlProfile::Compatibility, Profile::Compatibility);
    let Ok(context) = any else { return driver_error(message::DriverOffersNothing) };
    let gl = Gl(Rc::new(context));
    let glow::Version { major, minor, .. } = *gl.version();
    driver_error(message::DriverTooOld { major, minor, renderer: gl.renderer_name() })
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn the_context_is_robust_where_the_driver_can_be_and_a_reset_stays_an_error() {
        const RESET_NOTIFICATION_STRATEGY: u32 = 0x8256;
        let mut gl = Gl::offscreen(Profile::Core).unwrap();
        // llvmpipe and the drivers of real GPUs report resets; softpipe does not.
        let is_robust = gl.renderer_name() != "softpipe";
        assert_eq!(gl.0.reset_status.is_some(), is_robust);
        assert_eq!(
            gl.integer(RESET_NOTIFICATION_STRATEGY) == glow::LOSE_CONTEXT_ON_RESET,
            is_robust
        );
        assert_eq!(gl.check(), Ok(()));

        // No test can reset a GPU, so this stands in for the driver's answer.
        extern "system" fn was_reset() -> u32 {
            glow::GUILTY_CONTEXT_RESET
        }
        let real = Rc::get_mut(&mut gl.0).unwrap().reset_status.replace(was_reset);
        let said = gl.check().unwrap_err().to_string();
        assert!(said.contains("was reset") && said.contains("start the program again"), "{said}");
        Rc::get_mut(&mut gl.0).unwrap().reset_status = real;
        assert_eq!(gl.check().unwrap_err().to_string(), said);
    }
}
