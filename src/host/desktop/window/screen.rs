//! One frame of the window: gives winit's input to the lab, and shows the result.

use std::num::NonZeroU32;
use std::time::Duration;

use egui::ViewportId;
use egui_glow::egui_winit;
use winit::event::WindowEvent;

use crate::base::error::{Error, Result};
use crate::base::message;
use crate::gpu::{Gl, Size};
use crate::lab::{Compositor, Lab};

pub(super) struct Screen {
    pub compositor: Compositor,
    input: egui_winit::State,
    size: Option<Size>,
    /// Whether the last frame was a preview, so that a full one must follow.
    is_preview: bool,
    title: String,
    gl: Gl,
}

impl Screen {
    pub fn new(gl: Gl, compositor: Compositor) -> Result<Self> {
        let window = gl.window().ok_or_else(|| Error::new(message::NoWindowGiven))?;
        let (egui, scale) = (compositor.egui.clone(), Some(window.scale_factor() as f32));
        let input = egui_winit::State::new(egui, ViewportId::ROOT, window, scale, None, None);
        Ok(Self { compositor, input, size: None, is_preview: false, title: String::new(), gl })
    }

    pub fn request_redraw(&self) {
        self.gl.window().inspect(|window| window.request_redraw());
    }

    pub fn handle(&mut self, event: &WindowEvent) {
        if let Some(window) = self.gl.window()
            && self.input.on_window_event(window, event).repaint
        {
            window.request_redraw();
        }
    }

    /// Draws a frame, and says how long the next can wait if nothing happens.
    pub fn draw(&mut self, lab: &mut Lab) -> Result<Duration> {
        let Some(window) = self.gl.window() else { return Ok(Duration::MAX) };
        // A minimized window has no size.
        let (Some(width), Some(height)) = (
            NonZeroU32::new(window.inner_size().width),
            NonZeroU32::new(window.inner_size().height),
        ) else {
            return Ok(Duration::MAX);
        };
        let size = Size { width: width.get(), height: height.get() };
        let last_size = self.size.replace(size);
        if last_size != Some(size) {
            self.gl.resize_surface(width, height);
        }
        let is_first_frame = last_size.is_none();
        // A preview after a save shows the last frame's panel, so the size must be the same.
        let may_preview = last_size == Some(size) && !self.is_preview;
        self.is_preview = is_first_frame || (may_preview && lab.wants_preview());
        if self.is_preview {
            if is_first_frame {
                // The panel needs programs of its own, so the first picture does not wait for it.
                lab.place_first_picture(size, window.scale_factor() as f32);
                lab.preview(size);
            } else {
                lab.preview(size);
                self.compositor.paint_panel(&self.gl, size)?;
            }
            window.pre_present_notify();
            return self.gl.swap_buffers().map(|()| Duration::ZERO);
        }

        let input = self.input.take_egui_input(window);
        let (output, delay) = self.compositor.draw(&self.gl, lab, input, size)?;
        self.input.handle_platform_output(window, output);
        window.pre_present_notify();
        self.gl.swap_buffers()?;
        // After the picture, so that whoever waits for the title finds the picture there.
        if self.title != lab.title() {
            self.title = lab.title();
            window.set_title(&self.title);
        }
        Ok(delay)
    }

    pub fn release(&mut self) {
        self.compositor.release(&self.gl);
    }
}
