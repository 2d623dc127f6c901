//! The connection to the driver: through a window, or with no display server at all.

use std::num::NonZeroU32;
use std::panic::AssertUnwindSafe;
use std::rc::Rc;

use glutin::config::{Config, ConfigTemplateBuilder};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::{Surface, SwapInterval, WindowSurface};
use glutin_winit::{DisplayBuilder, GlWindow};
use winit::event_loop::EventLoop;
use winit::window::{Window, WindowAttributes};

use super::Gl;
use crate::base::error::{Error, Result};
use crate::base::message::{self, Message};
use crate::gpu::Profile;

/// `fault`, with the advice to get a driver.
pub(super) fn driver_error(fault: impl Into<Message>) -> Error {
    if cfg!(target_os = "linux") {
        Error::new(fault).help(message::DriverRemedyLinux)
    } else {
        Error::new(fault).help(message::DriverRemedy)
    }
}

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
        #[cfg(target_os = "linux")]
        super::server::report_loss(event_loop);
        let gl = Gl::new(Rc::new(Self::open(event_loop, attributes)?), Profile::Core)?;
        if let Some(surface) = &gl.display().surface {
            // One picture for each refresh of the screen. A driver that cannot wait still draws.
            let _ = surface.set_swap_interval(gl.current(), SwapInterval::Wait(NonZeroU32::MIN));
        }
        Ok(gl)
    }

    fn open<T>(event_loop: &EventLoop<T>, attributes: WindowAttributes) -> Result<Self> {
        let failed = |cause: &dyn std::fmt::Display| {
            driver_error(message::CannotOpenGlWindow { cause: cause.to_string() })
        };
        // The scene is drawn offscreen and copied, so plain 8-bit colour will do. The depth is for
        // the first frame, which is drawn straight into the window.
        let template = ConfigTemplateBuilder::new()
            .with_alpha_size(0)
            .with_depth_size(24)
            .with_stencil_size(0);
        let plainest = |configs: Box<dyn Iterator<Item = Config> + '_>| {
            let extras = |config: &Config| {
                (
                    !config.hardware_accelerated(),
                    config.num_samples(),
                    is_deep(config),
                    config.alpha_size(),
                )
            };
            // glutin gives this closure no way to fail, so `without_panic` takes the message.
            configs
                .min_by_key(extras)
                .unwrap_or_else(|| panic!("{}", message::text(message::NoPixelFormat)))
        };
        let builder = DisplayBuilder::new().with_window_attributes(Some(attributes));
        let built = without_panic(|| builder.build(event_loop, template, plainest));
        let (window, config) =
            built.map_err(|cause| failed(&cause))?.map_err(|cause| failed(&cause))?;
        let window = window.ok_or_else(|| driver_error(message::NoWindowGiven))?;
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
    /// A context that draws offscreen: on an EGL device where there is one, else in a hidden window.
    pub fn offscreen(profile: Profile) -> Result<Self> {
        let mut refusal = None;
        for config in egl_configs() {
            let display = Display { surface: None, config, window: None, _hidden_loop: None };
            match Self::new(Rc::new(display), profile) {
                Ok(gl) => return Ok(gl),
                Err(error) => refusal = Some(error),
            }
        }
        let event_loop = match event_loop::<()>() {
            Ok(event_loop) => event_loop,
            Err(NoWindow::Broken(error)) => return Err(refusal.unwrap_or(error)),
            Err(NoWindow::NoDisplay) => {
                return Err(refusal.unwrap_or_else(|| driver_error(message::NoDriver)));
            }
        };
        let hidden = Display::open(&event_loop, Window::default_attributes().with_visible(false))?;
        Self::new(Rc::new(Display { _hidden_loop: Some(event_loop), ..hidden }), profile)
    }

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
        self.check_reset()?;
        swapped.map_err(|cause| Error::new(message::CannotShowPicture { cause: cause.to_string() }))
    }
}

/// Connects to the display server.
pub(crate) fn event_loop<T>() -> Result<EventLoop<T>, NoWindow> {
    let mut builder = EventLoop::with_user_event();
    #[cfg(target_os = "linux")]
    if !super::server::choose(&mut builder).map_err(NoWindow::Broken)? {
        return Err(NoWindow::NoDisplay);
    }
    match without_panic(|| builder.build()) {
        Ok(Ok(event_loop)) => Ok(event_loop),
        Ok(Err(_)) => Err(NoWindow::NoDisplay),
        Err(cause) => Err(NoWindow::Broken(Error::new(message::CannotOpenWindow { cause }))),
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

    let mut devices: Vec<Device> = Device::query_devices().into_iter().flatten().collect();
    if wants_software() {
        // Mesa applies the variable only where it chooses the device itself.
        devices.sort_by_key(|device| !device.extensions().contains("EGL_MESA_device_software"));
    }
    devices.into_iter().filter_map(|device| {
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

/// Reads `LIBGL_ALWAYS_SOFTWARE` as Mesa does.
#[cfg(target_os = "linux")]
fn wants_software() -> bool {
    let value = std::env::var("LIBGL_ALWAYS_SOFTWARE").unwrap_or_default().to_lowercase();
    ["1", "true", "y", "yes"].contains(&value.as_str())
}
