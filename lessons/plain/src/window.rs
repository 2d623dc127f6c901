//! Opens a window with an OpenGL context, and asks a scene to draw in it.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use glutin::config::{ColorBufferType, Config, ConfigTemplateBuilder};
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, PossiblyCurrentContext, Version,
};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::{Surface, WindowSurface};
use glutin_winit::{DisplayBuilder, GlWindow};
use raw_window_handle::HasWindowHandle;
use winit::application::ApplicationHandler;
use winit::dpi::LogicalSize;
use winit::event::WindowEvent;
use winit::event_loop::{ActiveEventLoop, EventLoop};
pub use winit::keyboard::KeyCode;
use winit::keyboard::PhysicalKey;
use winit::window::{Window, WindowId};

use crate::Result;
use crate::target::{self, Target};

// The size of a new window and of a screenshot, in pixels.
const WIDTH: i32 = 960;
const HEIGHT: i32 = 600;

/// What a program shows. The context is current whenever `new` or `draw` is called.
pub trait Scene: Sized {
    /// Runs once, to make the shader programs, buffers and textures.
    fn new(gl: &glow::Context) -> Result<Self>;

    /// Runs for every picture.
    fn draw(&self, gl: &glow::Context, target: &Target) -> Result;

    /// Runs before every picture in the window. A scene that moves returns `true`.
    fn animate(&mut self, _seconds_since_start: f32) -> bool {
        false
    }

    /// Runs when a key goes down, and again while it is held.
    fn key_pressed(&mut self, _key: KeyCode) {}
}

/// Shows the scene until its window is closed. With `--screenshot OUT.png`, saves one picture.
pub fn run<S: Scene>(title: &'static str) -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let is_png =
        |file: &PathBuf| file.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("png"));
    let screenshot = match arguments.as_slice() {
        [] => None,
        [flag, file] if flag.as_os_str() == "--screenshot" && is_png(file) => Some(file.clone()),
        _ => {
            eprintln!("usage: give no arguments for a window, or `--screenshot OUT.png`");
            return ExitCode::from(2); // By custom, 2 means that the arguments were wrong.
        }
    };
    let Ok(event_loop) = EventLoop::new() else {
        fail("cannot connect to a display; on a server, start the program with `xvfb-run`")
    };
    let mut app = App::<S> { title, screenshot, started: Instant::now(), open: None };
    event_loop.run_app(&mut app).unwrap_or_else(|error| fail(error));
    ExitCode::SUCCESS
}

fn fail(error: impl std::fmt::Display) -> ! {
    eprintln!("error: {error}");
    std::process::exit(1)
}

/// Rust drops the fields in this order, so the window outlives what draws in it.
struct OpenWindow {
    gl: glow::Context,
    context: PossiblyCurrentContext,
    surface: Surface<WindowSurface>,
    window: Window,
}

impl OpenWindow {
    fn new(event_loop: &ActiveEventLoop, title: &str, visible: bool) -> Result<Self> {
        // 1. A window, and a pixel format for it that has a depth buffer of 24 bits.
        let attributes = Window::default_attributes()
            .with_title(title)
            .with_inner_size(LogicalSize::new(WIDTH, HEIGHT))
            .with_visible(visible);
        let wanted = ConfigTemplateBuilder::new().with_depth_size(24).with_alpha_size(0);
        let builder = DisplayBuilder::new().with_window_attributes(Some(attributes));
        let (window, config) = builder.build(event_loop, wanted, simplest_format)?;
        let window = window.ok_or("the system gave no window")?;
        let display = config.display();

        // 2. A context for OpenGL 3.3 core, and a surface: the window's pixels.
        let version = ContextAttributesBuilder::new()
            .with_context_api(ContextApi::OpenGl(Some(Version::new(3, 3))))
            .with_profile(GlProfile::Core)
            .build(Some(window.window_handle()?.as_raw()));
        let pixels = window.build_surface_attributes(Default::default())?;
        // SAFETY: the window lives longer than both.
        let (context, surface) = unsafe {
            let context = display.create_context(&config, &version)?;
            (context, display.create_window_surface(&config, &pixels)?)
        };

        // 3. Make the context current, and ask the driver where its functions are.
        let context = context.make_current(&surface)?;
        // SAFETY: the context is current, and stays current until the program ends.
        let gl = unsafe {
            glow::Context::from_loader_function_cstr(|name| display.get_proc_address(name))
        };
        Ok(Self { gl, context, surface, window })
    }

    fn show(&self, scene: &impl Scene) -> Result {
        let size = self.window.inner_size();
        // A minimized window has no pixels.
        if size.width == 0 || size.height == 0 {
            return Ok(());
        }
        self.window.resize_surface(&self.surface, &self.context);
        let (width, height) = (size.width as i32, size.height as i32);
        scene.draw(&self.gl, &Target { framebuffer: None, width, height })?;
        target::check_errors(&self.gl)?;
        self.window.pre_present_notify();
        Ok(self.surface.swap_buffers(&self.context)?)
    }
}

/// Prefers 8 bits for each colour, and one sample for each pixel.
fn simplest_format(formats: Box<dyn Iterator<Item = Config> + '_>) -> Config {
    let rgb8 = Some(ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 });
    let best =
        formats.min_by_key(|format| (format.color_buffer_type() != rgb8, format.num_samples()));
    best.unwrap_or_else(|| fail("the graphics driver offers no pixel format with a depth buffer"))
}

struct App<S> {
    title: &'static str,
    screenshot: Option<PathBuf>,
    started: Instant,
    open: Option<(S, OpenWindow)>,
}

impl<S: Scene> App<S> {
    fn start(&mut self, event_loop: &ActiveEventLoop) -> Result {
        let open = OpenWindow::new(event_loop, self.title, self.screenshot.is_none())
            .map_err(|cause| format!("cannot open a window with OpenGL 3.3: {cause}"))?;
        let scene = S::new(&open.gl)?;
        if let Some(file) = &self.screenshot {
            let target = Target::offscreen(&open.gl, WIDTH, HEIGHT)?;
            scene.draw(&open.gl, &target)?;
            target.save(&open.gl, file)?;
            event_loop.exit();
        } else {
            open.window.request_redraw();
            self.open = Some((scene, open));
        }
        Ok(())
    }
}

/// winit runs the event loop, and calls these functions.
impl<S: Scene> ApplicationHandler for App<S> {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        if self.open.is_none() {
            self.start(event_loop).unwrap_or_else(|error| fail(error));
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some((scene, open)) = &mut self.open else { return };
        match event {
            WindowEvent::RedrawRequested => {
                if scene.animate(self.started.elapsed().as_secs_f32()) {
                    open.window.request_redraw();
                }
                open.show(scene).unwrap_or_else(|error| fail(error));
            }
            WindowEvent::KeyboardInput { event, .. } if event.state.is_pressed() => {
                match event.physical_key {
                    PhysicalKey::Code(KeyCode::Escape) => event_loop.exit(),
                    PhysicalKey::Code(key) => scene.key_pressed(key),
                    PhysicalKey::Unidentified(_) => {}
                }
                open.window.request_redraw();
            }
            WindowEvent::Resized(_) => open.window.request_redraw(),
            WindowEvent::CloseRequested => event_loop.exit(),
            _ => {}
        }
    }

    /// The context must go while the display is still connected. It frees all its objects.
    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.open = None;
    }
}
