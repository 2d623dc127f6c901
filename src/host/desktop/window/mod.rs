//! The window: turns its events into changes of the [`Lab`], and draws only when one needs it.

mod screen;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use winit::application::ApplicationHandler;
use winit::dpi::LogicalSize;
use winit::event::{KeyEvent, StartCause, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::keyboard::{ModifiersState, PhysicalKey};
use winit::window::{Window, WindowId};

use super::Flags;
use super::watch::Watcher;
use crate::base::error::{Error, Result};
use crate::base::files::Changes;
use crate::base::launch;
use crate::base::message;
use crate::base::output;
use crate::book;
use crate::course::lessons::Course;
use crate::course::session::Session;
use crate::gpu::Display;
use crate::lab::{Compositor, Fonts, Keys, Lab, Request, SceneLoader, WINDOW_SAMPLES};
use crate::render::passes::supported_samples;
use screen::Screen;

/// What other threads wake the window for.
pub(super) enum Wake {
    Saved(Changes),
    SceneLoaded,
}

struct App {
    lab: Lab,
    screen: Screen,
    modifiers: ModifiersState,
    watcher: Watcher,
    failure: Option<Error>,
}

pub(super) fn run(event_loop: EventLoop<Wake>, session: Session, flags: &Flags) -> Result {
    let (on_save, on_load) = (event_loop.create_proxy(), event_loop.create_proxy());
    let watcher = Watcher::start(move |changes| drop(on_save.send_event(Wake::Saved(changes))))?;
    let files = watcher.files();
    // The scene loads on its own thread while the driver starts.
    let on_load = Arc::new(move || drop(on_load.send_event(Wake::SceneLoaded)));
    let scene_loader = SceneLoader::new(
        flags.overrides(),
        session.steps[session.first].scene.clone(),
        files.clone(),
        on_load,
    );

    let fonts = std::thread::spawn(Fonts::prepare);

    let attributes = Window::default_attributes()
        .with_title("Lentera")
        .with_inner_size(LogicalSize::new(flags.size.width, flags.size.height));
    let gl = Display::window(&event_loop, attributes)?;
    let samples =
        supported_samples(&gl, flags.samples.unwrap_or(gl.max_samples().min(WINDOW_SAMPLES)));
    let lab = Lab::new(&gl, files, session, scene_loader, samples, flags.reference)?;
    let fonts = fonts.join().map_err(|_| Error::new(message::CannotLoadFonts))?;
    let screen = Screen::new(gl, Compositor::new(fonts))?;
    let mut app = App { lab, screen, modifiers: ModifiersState::empty(), watcher, failure: None };
    let ended = event_loop.run_app(&mut app);
    ended.map_err(|_| Error::new(message::DisplayLost))?;
    app.failure.map_or(Ok(()), Err)
}

impl ApplicationHandler<Wake> for App {
    fn resumed(&mut self, _: &ActiveEventLoop) {
        // Wayland shows no window before its first frame.
        self.screen.request_redraw();
    }

    fn new_events(&mut self, event_loop: &ActiveEventLoop, cause: StartCause) {
        if let StartCause::ResumeTimeReached { .. } = cause {
            event_loop.set_control_flow(ControlFlow::Wait);
            self.screen.request_redraw();
        }
    }

    fn user_event(&mut self, _: &ActiveEventLoop, wake: Wake) {
        let changed = match wake {
            Wake::Saved(changes) => {
                self.lab.files_changed(changes);
                true
            }
            Wake::SceneLoaded => self.lab.scene_loader.receive(),
        };
        if changed {
            self.screen.request_redraw();
        }
    }

    fn window_event(&mut self, event_loop: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        match &event {
            WindowEvent::RedrawRequested => {
                self.redraw(event_loop);
                return self.serve_requests(event_loop);
            }
            WindowEvent::CloseRequested | WindowEvent::Destroyed => return event_loop.exit(),
            WindowEvent::DroppedFile(path) => self.lab.open(path),
            WindowEvent::Focused(false) => self.lab.keys = Keys::default(),
            WindowEvent::ModifiersChanged(modifiers) => self.modifiers = modifiers.state(),
            WindowEvent::KeyboardInput { event, is_synthetic: false, .. } => self.key(event),
            _ => {}
        }
        self.screen.handle(&event);
        self.serve_requests(event_loop);
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.screen.release();
    }
}

impl App {
    fn key(&mut self, event: &KeyEvent) {
        let PhysicalKey::Code(code) = event.physical_key else { return };
        let code = format!("{code:?}");
        let is_shortcut = !(self.modifiers - ModifiersState::SHIFT).is_empty();
        if !event.state.is_pressed() {
            self.lab.keys.release(&code);
            return;
        }
        let is_repeat = event.repeat || self.lab.keys.is_held(&code);
        let is_for_lab = !is_shortcut && !is_repeat && !self.screen.compositor.wants_keyboard();
        if is_for_lab && let Some(command) = self.lab.keys.press(&code) {
            self.lab.obey(command);
        }
    }

    fn serve_requests(&mut self, event_loop: &ActiveEventLoop) {
        for request in std::mem::take(&mut self.lab.requests) {
            match request {
                Request::Edit(file) => self.lab.report(launch::editor(&file).map(|()| Vec::new())),
                Request::Read { lesson, step } => {
                    let opened = open_chapter(self.lab.course(), &lesson, &step);
                    self.lab.report(opened.map(|()| Vec::new()));
                }
                Request::Deliver(file) => output::print_written(&file),
                Request::Reload => self.lab.files_changed(self.watcher.everything()),
                Request::Quit => return event_loop.exit(),
            }
            self.screen.request_redraw();
        }
    }

    fn redraw(&mut self, event_loop: &ActiveEventLoop) {
        match self.screen.draw(&mut self.lab) {
            Ok(delay) if delay.is_zero() => self.screen.request_redraw(),
            Ok(delay) => event_loop.set_control_flow(
                Instant::now().checked_add(delay).map_or(ControlFlow::Wait, ControlFlow::WaitUntil),
            ),
            Err(error) => {
                self.failure = Some(error);
                event_loop.exit();
            }
        }
    }
}

fn open_chapter(course: &Course, lesson: &str, step: &str) -> Result {
    let write = |folder: PathBuf| book::write_for_step(&folder, course, lesson, step);
    // Some browsers may not read the temporary folder, so a place beside the course comes first.
    let beside = course.tree_on_disk().and_then(|tree| write(tree.with_file_name("book")).ok());
    let temporary = || std::env::temp_dir().join(format!("lentera-book-{}", std::process::id()));
    launch::browser(&beside.map_or_else(|| write(temporary()), Ok)?)
}
