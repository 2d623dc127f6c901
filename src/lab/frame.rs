//! One frame of the lab: what moves, what is drawn again, and when the next frame is due.

use std::time::Duration;

use glam::Quat;
use image::RgbImage;

use super::pictures::{RenderKey, Revision};
use super::{Lab, panel};
use crate::base::error::{Diagnostic, Result};
use crate::base::message::Language;
use crate::base::platform::Instant;

/// Radians a second.
const ORBIT_SPEED: f32 = 0.7;

/// A longer pause between two frames counts as this many seconds, so that nothing jumps after it.
pub(super) const LONGEST_STEP: f32 = 0.2;

/// The checks that draw again begin when the picture has not changed for this long. So they delay
/// no picture, not even in a quick series of saves.
pub(super) const REST: Duration = Duration::from_millis(150);

impl Lab {
    /// Lets the student's input act, and brings the picture up to date.
    pub fn frame(&mut self, egui: &egui::Context, input: egui::RawInput) -> egui::FullOutput {
        self.orbit_lights();
        let scene = self.scene_loader.scene_mut();
        let is_moving = scene.is_some_and(|scene| self.keys.move_camera(&mut scene.camera));
        let time =
            if self.shader_reads_time() { self.started.elapsed().as_secs_f64() } else { 0.0 };
        // With no input, the picture keeps its place. So it can be drawn before the panel, which
        // then shows the picture's messages in this same frame.
        if input.events.is_empty() && self.panel.keeps_layout(input.screen_rect) {
            self.update_pictures(time);
        }
        if self.last_change.elapsed() >= REST {
            self.run_checks();
        }
        let mut output = egui.run_ui(input, |ui| panel::show(self, ui));
        self.requests.extend(panel::messages::take_request(egui));
        let panel_is_behind = self.update_pictures(time);

        let delay = if panel_is_behind || is_moving || self.orbiting || self.shader_reads_time() {
            Duration::ZERO
        } else if self.awaits_verdict() || self.pictures.is_unchecked() {
            REST
        } else {
            Duration::MAX
        };
        for viewport in output.viewport_output.values_mut() {
            viewport.repaint_delay = viewport.repaint_delay.min(delay);
        }
        let messages: Vec<Diagnostic> = self.messages().cloned().collect();
        self.log.update(&messages);
        output
    }

    /// What the pictures should show now. `None` until there is a scene and a place for it.
    fn render_key(&self, time: f64) -> Option<RenderKey> {
        Some(RenderKey {
            choices: self.choices.clone(),
            scene: self.scene_loader.world()?.scene.clone(),
            revision: self.revision(),
            size: self.size?,
            time,
        })
    }

    fn revision(&self) -> Revision {
        Revision {
            saves: self.pictures.saves,
            session_loads: self.session_loads,
            scene_loads: self.scene_loader.loads,
            language: Language::current(),
        }
    }

    /// Draws and probes what is out of date, and says whether anything was.
    fn update_pictures(&mut self, time: f64) -> bool {
        let (Some(world), Some(key)) = (self.scene_loader.world(), self.render_key(time)) else {
            return false;
        };
        let is_redrawn = self.pictures.update(key, &self.session.steps, world);
        // A shader that reads the time is drawn in every frame. That must not put its check off.
        let would_delay_check = time != 0.0 && self.pictures.is_unchecked();
        if is_redrawn && !would_delay_check {
            self.last_change = Instant::now();
        }
        let is_wanted = self.probed_pixel().is_some();
        let probed = self.probed.as_mut().filter(|_| is_wanted);
        let is_probed = self.pictures.update_probe(probed, &self.session.steps, world);
        is_redrawn || is_probed
    }

    /// Finds mistakes in the lighting, explains a blank picture and judges an exercise, if that has
    /// not been done yet.
    fn run_checks(&mut self) {
        self.pictures.record.findings();
        let Some(world) = self.scene_loader.finished_world() else { return };
        self.pictures.check_for_blank(self.revision(), &self.session.steps, world);
        if self.awaits_verdict()
            && let Some(open) = self.session.attempt()
        {
            self.checker.check(self.pictures.gl(), open);
            // The judge has put its own shadow map where the probe reads ours.
            self.pictures.core.bind_shadow_map();
        }
    }

    fn awaits_verdict(&self) -> bool {
        self.session.attempt().is_some()
            && self.checker.verdict.is_none()
            && self.scene_loader.finished_world().is_some()
    }

    /// The step alone, with no overlay, painting or comparison. `None` until there is a scene.
    pub(super) fn plain_picture(&mut self) -> Option<Result<RgbImage>> {
        let key = self.render_key(self.pictures.time())?;
        self.pictures.plain(key, &self.session.steps, self.scene_loader.world()?)
    }

    fn orbit_lights(&mut self) {
        let seconds = self.last_frame.elapsed().as_secs_f32().min(LONGEST_STEP);
        self.last_frame = Instant::now();
        if self.orbiting
            && let Some(scene) = self.scene_loader.scene_mut()
        {
            let turn = Quat::from_rotation_y(ORBIT_SPEED * seconds);
            scene.lights.iter_mut().for_each(|light| light.turn_about(scene.camera.target, turn));
        }
    }
}
