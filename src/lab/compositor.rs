//! Puts the lab's picture and egui's panel together in the window.

use std::time::Duration;

use egui::epaint::ClippedPrimitive;
use egui::{PlatformOutput, RawInput, RichText, TextStyle, TexturesDelta, ViewportId};
use egui_glow::Painter;

use super::{Lab, panel};
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::base::platform::IS_BROWSER;
use crate::gpu::{Gl, Size};

pub(crate) struct Compositor {
    pub egui: egui::Context,
    /// Made when it is first needed, so that a preview does not wait for it.
    painter: Option<Painter>,
    /// Changes to the font texture that the painter has yet to make.
    atlas: TexturesDelta,
    /// The panel of the last frame.
    triangles: Vec<ClippedPrimitive>,
    /// The texts of the last frame, for the page.
    #[cfg(target_family = "wasm")]
    pub texts: Vec<super::texts::DrawnText>,
}

/// The panel's egui context, with the commonest letters already rasterized.
pub(crate) struct Fonts {
    egui: egui::Context,
    atlas: TexturesDelta,
}

impl Fonts {
    /// In a debug build this takes as long as starting the driver, so it can be done meanwhile.
    pub fn prepare() -> Self {
        let egui = panel::context();
        #[cfg(target_family = "wasm")]
        egui.set_fonts(super::fonts::subsets());
        let output = egui.run_ui(RawInput::default(), |ui| {
            for style in [TextStyle::Body, TextStyle::Monospace] {
                ui.label(
                    RichText::new("abcdefghiklmnoprstuvwy ACDEHPRS 01234 ./-").text_style(style),
                );
            }
        });
        Self { egui, atlas: output.textures_delta }
    }
}

impl Compositor {
    pub fn new(Fonts { egui, atlas }: Fonts) -> Self {
        Self {
            egui,
            painter: None,
            atlas,
            triangles: Vec::new(),
            #[cfg(target_family = "wasm")]
            texts: Vec::new(),
        }
    }

    /// Whether keys belong to a text field or a pop-up.
    pub fn wants_keyboard(&self) -> bool {
        self.egui.egui_wants_keyboard_input() || egui::Popup::is_any_open(&self.egui)
    }

    /// Draws a frame. Gives what egui asks of the window, and how long the next frame can wait.
    pub fn draw(
        &mut self,
        gl: &Gl,
        lab: &mut Lab,
        input: RawInput,
        size: Size,
    ) -> Result<(PlatformOutput, Duration)> {
        let output = lab.frame(&self.egui, input);
        self.atlas.append(output.textures_delta);
        gl.clear_window(size, panel::BACKGROUND);
        lab.present(size);
        if IS_BROWSER {
            // The driver can work while the page's script goes on. After the panel is too late:
            // Chromium may put off a flush that follows a draw call.
            gl.flush();
        }
        #[cfg(target_family = "wasm")]
        {
            self.texts = super::texts::in_shapes(&output.shapes);
        }
        self.triangles = self.egui.tessellate(output.shapes, output.pixels_per_point);
        self.paint_panel(gl, size)?;
        let root = output.viewport_output.get(&ViewportId::ROOT);
        Ok((output.platform_output, root.map_or(Duration::MAX, |root| root.repaint_delay)))
    }

    /// Paints the panel as it was in the last frame that [`Self::draw`] drew.
    pub fn paint_panel(&mut self, gl: &Gl, size: Size) -> Result {
        let start = || Painter::new(gl.api().clone(), "", None, false);
        let painter = self.painter.take().map_or_else(start, Ok);
        let painter = painter
            .map_err(|cause| Error::new(message::CannotDrawPanel { cause: cause.to_string() }))?;
        gl.bind_window(size);
        self.painter.insert(painter).paint_and_update_textures(
            [size.width, size.height],
            self.egui.pixels_per_point(),
            &self.triangles,
            &mut self.atlas,
        );
        Ok(())
    }

    /// Frees egui's OpenGL objects.
    pub fn release(&mut self, gl: &Gl) {
        // This makes the context current.
        gl.api();
        self.atlas.clear();
        self.painter.iter_mut().for_each(Painter::destroy);
    }
}
