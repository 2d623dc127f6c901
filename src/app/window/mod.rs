//! The window: turns its events into changes of the [`Lab`], and draws only when one needs it.

mod keys;
mod screen;

use std::sync::Arc;
use std::time::Instant;

use winit::application::ApplicationHandler;
use winit::dpi::LogicalSize;
use winit::event::{StartCause, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::window::{Window, WindowId};

use super::Flags;
use super::watch::Watcher;
use crate::error::{Error, Result};
use crate::files::Changes;
use crate::gpu::Display;
use crate::lab::{Lab, SceneLoader};
use crate::message;
use crate::render::supported_samples;
use crate::session::Session;
use keys::{Command, Keys};
use screen::{Fonts, Screen};

/// What other threads wake the window for.
pub(super) enum Wake {
    Saved(Changes),
    SceneLoaded,
}

struct App {
    lab: Lab,
    screen: Screen,
    keys: Keys,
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
    let samples = supported_samples(&gl, flags.samples.unwrap_or(gl.max_samples().min(4)));
    let lab = Lab::new(&gl, files, session, scene_loader, samples, flags.reference)?;
    let fonts = fonts.join().map_err(|_| Error::new(message::CannotLoadFonts))?;
    let mut app =
        App { lab, screen: Screen::new(gl, fonts)?, keys: Keys::default(), watcher, failure: None };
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
            WindowEvent::RedrawRequested => return self.redraw(event_loop),
            WindowEvent::CloseRequested | WindowEvent::Destroyed => return event_loop.exit(),
            WindowEvent::DroppedFile(path) => self.lab.open(path),
            WindowEvent::Focused(false) => self.keys = Keys::default(),
            WindowEvent::ModifiersChanged(modifiers) => self.keys.modifiers = modifiers.state(),
            WindowEvent::KeyboardInput { event, is_synthetic: false, .. } => {
                match self.keys.handle(event, self.screen.wants_keyboard()) {
                    Some(Command::Quit) => return event_loop.exit(),
                    Some(Command::Step(index)) => self.lab.go_to_step(index),
                    Some(Command::Lesson(direction)) => self.lab.go_to_lesson(direction),
                    Some(Command::Read) => self.lab.open_chapter(),
                    Some(Command::Edit) => self.lab.edit_shader(),
                    Some(Command::Reload) => self.lab.files_changed(self.watcher.everything()),
                    Some(Command::Reset) => self.lab.reset(),
                    Some(Command::TogglePanel) => self.lab.panel.toggle(),
                    None => {}
                }
            }
            _ => {}
        }
        self.screen.handle(&event);
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.screen.release();
    }
}

impl App {
    fn redraw(&mut self, event_loop: &ActiveEventLoop) {
        let moving = self
            .lab
            .scene_loader
            .scene_mut()
            .is_some_and(|scene| self.keys.move_camera(&mut scene.camera));
        match self.screen.draw(&mut self.lab) {
            Ok(delay) if moving || delay.is_zero() => self.screen.request_redraw(),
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
