//! One frame of the window: the lab's picture, with egui's panel beside it.

use std::num::NonZeroU32;
use std::time::Duration;

use egui::{TextStyle, TexturesDelta, ViewportId};
use egui_glow::{Painter, egui_winit};
use winit::event::WindowEvent;

use crate::error::{Error, Result};
use crate::gpu::{Gl, Size};
use crate::lab::{self, Lab};
use crate::message;

pub(super) struct Screen {
    egui: egui::Context,
    input: egui_winit::State,
    /// Made for the second frame: see [`Self::draw`].
    painter: Option<Painter>,
    /// Changes to the font texture that the painter has yet to make.
    atlas: TexturesDelta,
    size: Option<Size>,
    title: String,
    gl: Gl,
}

/// The panel's egui context, with the commonest letters already rasterized.
pub(super) struct Fonts {
    egui: egui::Context,
    atlas: TexturesDelta,
}

impl Fonts {
    /// In a debug build this takes as long as starting the driver, so it is done meanwhile.
    pub fn prepare() -> Self {
        let egui = lab::panel::context();
        let output = egui.run_ui(egui::RawInput::default(), |ui| {
            for style in [TextStyle::Body, TextStyle::Monospace] {
                ui.label(
                    egui::RichText::new("abcdefghiklmnoprstuvwy ACDEHPRS 01234 ./-")
                        .text_style(style),
                );
            }
        });
        Self { egui, atlas: output.textures_delta }
    }
}

impl Screen {
    pub fn new(gl: Gl, Fonts { egui, atlas }: Fonts) -> Result<Self> {
        let window = gl.window().ok_or_else(|| Error::new(message::NoWindowGiven))?;
        let scale = Some(window.scale_factor() as f32);
        let input =
            egui_winit::State::new(egui.clone(), ViewportId::ROOT, window, scale, None, None);
        Ok(Self { egui, input, painter: None, atlas, size: None, title: String::new(), gl })
    }

    pub fn request_redraw(&self) {
        self.gl.window().inspect(|window| window.request_redraw());
    }

    /// Whether keys belong to a text field or a pop-up.
    pub fn wants_keyboard(&self) -> bool {
        self.egui.egui_wants_keyboard_input() || egui::Popup::is_any_open(&self.egui)
    }

    pub fn handle(&mut self, event: &WindowEvent) {
        if let Some(window) = self.gl.window()
            && self.input.on_window_event(window, event).repaint
        {
            window.request_redraw();
        }
    }

    /// Draws a frame, and says how long the next can wait if nothing happens.
    ///
    /// The first frame has no panel and no multisampling. The driver compiles several programs for
    /// those two, and the student need not wait for that to see the scene.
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
        let is_first = self.size.is_none();
        lab.set_multisampling(!is_first);
        if self.size.replace(size) != Some(size) {
            self.gl.resize_surface(width, height);
        }

        let output = lab.frame(&self.egui, self.input.take_egui_input(window));
        self.input.handle_platform_output(window, output.platform_output);
        self.atlas.append(output.textures_delta);
        self.gl.bind_window(size);
        self.gl.clear(lab::panel::BACKGROUND);
        lab.present(size);
        if is_first {
            window.pre_present_notify();
            self.gl.swap_buffers()?;
            return Ok(Duration::ZERO);
        }
        let painter = self
            .painter
            .take()
            .map_or_else(|| Painter::new(self.gl.api().clone(), "", None, false), Ok);
        let painter = painter
            .map_err(|cause| Error::new(message::CannotDrawPanel { cause: cause.to_string() }))?;
        let triangles = self.egui.tessellate(output.shapes, output.pixels_per_point);
        self.gl.bind_window(size);
        self.painter.insert(painter).paint_and_update_textures(
            [size.width, size.height],
            output.pixels_per_point,
            &triangles,
            &mut self.atlas,
        );
        window.pre_present_notify();
        self.gl.swap_buffers()?;

        // After the picture, so that whoever waits for the title finds the picture there.
        if self.title != lab.title() {
            self.title = lab.title();
            window.set_title(&self.title);
        }
        Ok(output
            .viewport_output
            .get(&ViewportId::ROOT)
            .map_or(Duration::MAX, |root| root.repaint_delay))
    }

    /// Frees egui's OpenGL objects.
    pub fn release(&mut self) {
        self.gl.api();
        self.atlas.clear();
        self.painter.iter_mut().for_each(Painter::destroy);
    }
}
