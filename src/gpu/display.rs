//! The connection to the driver: through a window, or with no display server at all.

use std::num::NonZeroU32;
use std::panic::AssertUnwindSafe;
use std::rc::Rc;

use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::{Surface, WindowSurface};
use glutin_winit::{DisplayBuilder, GlWindow};
use winit::event_loop::EventLoop;
use winit::window::{Window, WindowAttributes};

use super::{Gl, Profile};
use crate::error::{Error, Result};

pub(super) const DRIVER_REMEDY: &str = if cfg!(target_os = "linux") {
    "install or update your graphics driver. Mesa's software renderer needs no GPU: install it \
     (Debian, Ubuntu: `sudo apt install libegl1 libgl1 libgl1-mesa-dri`) and run with \
     LIBGL_ALWAYS_SOFTWARE=1"
} else {
    "install or update your graphics driver; in a virtual machine, switch on 3D acceleration or \
     install Mesa's software renderer"
};

/// What contexts are made on. The fields drop in order, each before what it stands on.
pub(crate) struct Display {
    pub(super) surface: Option<Surface<WindowSurface>>,
    pub(super) config: Config,
    pub(super) window: Option<Window>,
    /// The loop of a hidden window: never run, but the window dies with it.
    _hidden_loop: Option<EventLoop<()>>,
}

/// Why there can be no window.
pub(crate) enum NoWindow {
    /// As on a server, or over SSH.
    NoDisplay,
    Broken(Error),
}

impl Display {
    /// Opens a window and gives it a core context.
    pub fn window<T>(event_loop: &EventLoop<T>, attributes: WindowAttributes) -> Result<Gl> {
        Gl::new(Rc::new(Self::open(event_loop, attributes)?), Profile::Core)
    }

    /// A context that draws offscreen: on an EGL device where there is one, else in a hidden window.
    pub fn offscreen(profile: Profile) -> Result<Gl> {
        let mut refusal = None;
        for config in egl_configs() {
            let display = Self { surface: None, config, window: None, _hidden_loop: None };
            match Gl::new(Rc::new(display), profile) {
                Ok(gl) => return Ok(gl),
                Err(error) => refusal = Some(error),
            }
        }
        let event_loop = match event_loop::<()>() {
            Ok(event_loop) => event_loop,
            Err(NoWindow::Broken(error)) => return Err(refusal.unwrap_or(error)),
            Err(NoWindow::NoDisplay) => {
                let message = "found no OpenGL driver: there is no EGL device, and no display";
                return Err(refusal.unwrap_or_else(|| Error::new(message).help(DRIVER_REMEDY)));
            }
        };
        let hidden = Self::open(&event_loop, Window::default_attributes().with_visible(false))?;
        Gl::new(Rc::new(Self { _hidden_loop: Some(event_loop), ..hidden }), profile)
    }

    fn open<T>(event_loop: &EventLoop<T>, attributes: WindowAttributes) -> Result<Self> {
        let failed = |cause: &dyn std::fmt::Display| {
            Error::new(format!("cannot open an OpenGL window: {cause}")).help(DRIVER_REMEDY)
        };
        // The scene is drawn offscreen and copied, so the window needs only plain 8-bit colour.
        let template =
            ConfigTemplateBuilder::new().with_alpha_size(0).with_depth_size(0).with_stencil_size(0);
        let plainest = |configs: Box<dyn Iterator<Item = Config> + '_>| {
            let extras = |config: &Config| {
                (
                    !config.hardware_accelerated(),
                    config.num_samples(),
                    is_deep(config),
                    config.alpha_size(),
                )
            };
            configs.min_by_key(extras).expect("the driver offers no pixel format")
        };
        let builder = DisplayBuilder::new().with_window_attributes(Some(attributes));
        let built = without_panic(|| builder.build(event_loop, template, plainest));
        let (window, config) =
            built.map_err(|cause| failed(&cause))?.map_err(|cause| failed(&cause))?;
        let window = window.ok_or_else(|| failed(&"the system gave none"))?;
        let attributes =
            window.build_surface_attributes(Default::default()).map_err(|e| failed(&e))?;
        // SAFETY: the window outlives the surface, by the order of this struct's fields.
        let surface = unsafe { config.display().create_window_surface(&config, &attributes) };
        let surface = Some(surface.map_err(|cause| failed(&cause))?);
        Ok(Self { surface, config, window: Some(window), _hidden_loop: None })
    }
}

fn is_deep(config: &Config) -> bool {
    !matches!(
        config.color_buffer_type(),
        Some(glutin::config::ColorBufferType::Rgb { r_size: 8, .. })
    )
}

impl Gl {
    /// The window that this context draws in, if any.
    pub fn window(&self) -> Option<&Window> {
        self.display().window.as_ref()
    }

    /// Wayland and macOS do not resize the surface with its window.
    pub fn resize_surface(&self, width: NonZeroU32, height: NonZeroU32) {
        if let Some(surface) = &self.display().surface {
            surface.resize(self.current(), width, height);
        }
    }

    pub fn swap_buffers(&self) -> Result {
        let Some(surface) = &self.display().surface else { return Ok(()) };
        let swapped = surface.swap_buffers(self.current());
        swapped.map_err(|cause| Error::new(format!("cannot show the picture: {cause}")))
    }
}

/// Connects to the display server.
pub(crate) fn event_loop<T>() -> Result<EventLoop<T>, NoWindow> {
    check_window_libraries().map_err(NoWindow::Broken)?;
    match without_panic(|| EventLoop::with_user_event().build()) {
        Ok(Ok(event_loop)) => Ok(event_loop),
        Ok(Err(_)) => Err(NoWindow::NoDisplay),
        Err(cause) => Err(NoWindow::Broken(Error::new(format!("cannot open a window: {cause}")))),
    }
}

/// winit reports some failures by panicking; this turns them into their message.
fn without_panic<T>(attempt: impl FnOnce() -> T) -> Result<T, String> {
    let hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let outcome = std::panic::catch_unwind(AssertUnwindSafe(attempt));
    std::panic::set_hook(hook);
    outcome.map_err(|payload| {
        let text = payload.downcast_ref::<&str>().map(|text| (*text).to_owned());
        text.or_else(|| payload.downcast_ref::<String>().cloned()).unwrap_or_default()
    })
}

#[cfg(target_os = "linux")]
fn egl_configs() -> impl Iterator<Item = Config> {
    use glutin::api::egl::{device::Device, display::Display};
    use glutin::config::{Api, ConfigSurfaceTypes};

    Device::query_devices().into_iter().flatten().filter_map(|device| {
        let template = ConfigTemplateBuilder::new().with_api(Api::OPENGL);
        let template = template.with_surface_type(ConfigSurfaceTypes::empty()).build();
        // SAFETY: no native display or window handle is passed, so none can be invalid.
        unsafe {
            Display::with_device(&device, None)
                .ok()?
                .find_configs(template)
                .ok()?
                .next()
                .map(Config::Egl)
        }
    })
}

#[cfg(not(target_os = "linux"))]
fn egl_configs() -> impl Iterator<Item = Config> {
    std::iter::empty()
}

/// winit loads these while it runs, and takes a missing one for a missing display, or panics.
#[cfg(target_os = "linux")]
fn check_window_libraries() -> Result {
    const WAYLAND: &[(&str, &str)] = &[
        ("libwayland-client.so.0", "libwayland-client0"),
        ("libwayland-egl.so.1", "libwayland-egl1"),
        ("libxkbcommon.so.0", "libxkbcommon0"),
    ];
    const X11: &[(&str, &str)] = &[
        ("libX11.so.6", "libx11-6"),
        ("libX11-xcb.so.1", "libx11-xcb1"),
        ("libXcursor.so.1", "libxcursor1"),
        ("libXi.so.6", "libxi6"),
        ("libxkbcommon.so.0", "libxkbcommon0"),
        ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
    ];
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let needed = match (is_set("WAYLAND_DISPLAY"), is_set("DISPLAY")) {
        (true, _) => WAYLAND,
        (false, true) => X11,
        (false, false) => &[],
    };
    // SAFETY: these are the system libraries that winit is about to load anyway.
    let loads =
        |name: &str| unsafe { libloading::Library::new(name) }.map(std::mem::forget).is_ok();
    let (libraries, packages): (Vec<&str>, Vec<&str>) =
        needed.iter().copied().filter(|(name, _)| !loads(name)).unzip();
    if libraries.is_empty() {
        return Ok(());
    }
    let message = format!("cannot open a window: missing {}", libraries.join(", "));
    Err(Error::new(message).help(format!(
        "on Debian or Ubuntu, run `sudo apt install {}`; `--screenshot OUT.png` needs no window",
        packages.join(" ")
    )))
}

#[cfg(not(target_os = "linux"))]
fn check_window_libraries() -> Result {
    Ok(())
}
