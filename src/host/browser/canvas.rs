//! The lab in a canvas: turns the page's events into changes of the [`Lab`], and draws when asked.

use std::sync::Arc;
use std::time::Duration;

use egui::{Event, Modifiers, PointerButton, RawInput, ViewportId, pos2, vec2};
use serde::Deserialize;
use serde_json::json;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlCanvasElement, KeyboardEvent};

use super::course::Subject;
use super::{input, to_object};
use crate::base::files::Files;
use crate::base::platform::{self, Instant};
use crate::gpu::{Gl, Size};
use crate::lab::panel::Visibility;
use crate::lab::{Compositor, Fonts, Keys, Lab, Request, SceneLoader, WINDOW_SAMPLES};
use crate::render::passes::supported_samples;
use crate::scene::SceneOverrides;

/// A phone's screen has up to four pixels in a point, and its GPU is too slow for that many.
const MOST_PIXELS_IN_A_POINT: f32 = 2.0;

#[derive(Deserialize)]
struct Options {
    subject: Subject,
    panel: bool,
    size: Option<(u32, u32)>,
    samples: Option<u32>,
}

/// The picture and the panel. Places are in CSS pixels from the top left of the canvas.
#[wasm_bindgen(js_name = Lab)]
pub struct CanvasLab {
    lab: Lab,
    compositor: Compositor,
    gl: Gl,
    canvas: HtmlCanvasElement,
    fixed_size: Option<Size>,
    /// What has happened since the last frame.
    events: Vec<Event>,
    /// Whether the last frame is out of date for a reason that the lab does not know of.
    is_stale: bool,
    cursor: &'static str,
    /// Where the text field is that has the keyboard.
    field: Option<egui::Rect>,
    started: Instant,
}

#[wasm_bindgen(js_class = Lab)]
impl CanvasLab {
    /// Writes an exercise's starting files where they are missing. An error is for the reader.
    #[wasm_bindgen(constructor)]
    pub fn new(
        canvas: HtmlCanvasElement,
        #[wasm_bindgen(unchecked_param_type = "Options")] options: JsValue,
    ) -> Result<Self, JsError> {
        let options = js_sys::JSON::stringify(&options).map(String::from).unwrap_or_default();
        let Options { subject, panel, size, samples } = serde_json::from_str(&options)?;
        let (session, notes) = subject.open()?;
        platform::take_changes();

        let (gl, files) = (Gl::of_canvas(&canvas)?, Files::default());
        let samples = supported_samples(&gl, samples.unwrap_or(WINDOW_SAMPLES));
        let scene = session.steps[session.first].scene.clone();
        let loader =
            SceneLoader::new(SceneOverrides::default(), scene, files.clone(), Arc::new(|| {}));
        let mut lab = Lab::new(&gl, files, session, loader, samples, false)?;
        lab.report(Ok(notes));
        lab.panel.set_shown(panel);
        if size.is_some() && !panel {
            lab.panel.visibility = Visibility::Locked;
        }
        Ok(Self {
            lab,
            compositor: Compositor::new(Fonts::prepare()),
            gl,
            canvas,
            fixed_size: size.map(|(width, height)| Size { width, height }),
            events: Vec::new(),
            is_stale: true,
            cursor: "default",
            field: None,
            started: Instant::now(),
        })
    }

    /// Draws now. Gives the milliseconds until the next frame is due, or infinity if none is.
    pub fn frame(&mut self) -> Result<f64, JsError> {
        self.gl.check_reset()?;
        let (size, scale) = self.size_and_scale();
        if size.area() == 0 {
            return Ok(f64::INFINITY);
        }
        // Setting a canvas's size clears it, even to the same size.
        if (self.canvas.width(), self.canvas.height()) != (size.width, size.height) {
            self.canvas.set_width(size.width);
            self.canvas.set_height(size.height);
        }
        if platform::has_changes() {
            self.lab.files_changed(platform::take_changes());
        }
        self.lab.scene_loader.receive();

        let points = vec2(size.width as f32, size.height as f32) / scale;
        let mut input = RawInput {
            screen_rect: Some(egui::Rect::from_min_size(egui::Pos2::ZERO, points)),
            time: Some(self.started.elapsed().as_secs_f64()),
            events: std::mem::take(&mut self.events),
            ..RawInput::default()
        };
        input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point = Some(scale);
        let (output, delay) = self.compositor.draw(&self.gl, &mut self.lab, input, size)?;
        (self.cursor, self.is_stale) = (input::css_cursor(output.cursor_icon), false);
        self.field = output.ime.map(|ime| ime.rect);
        Ok(match delay {
            _ if platform::has_changes() || self.lab.scene_loader.is_loading() => 0.0,
            Duration::MAX => f64::INFINITY,
            delay => delay.as_secs_f64() * 1000.0,
        })
    }

    /// As of the last frame.
    #[wasm_bindgen(unchecked_return_type = "State")]
    pub fn state(&self) -> Result<JsValue, JsError> {
        let field = self.field.map(|field| {
            let inside = self.compositor.texts.iter().find(|text| field.intersects(text.place));
            inside.map_or("", |text| text.galley.text()).to_owned()
        });
        let mut state = self.lab.state(self.compositor.egui.pixels_per_point(), self.cursor, field);
        state.settled &= !self.is_stale && self.events.is_empty() && !platform::has_changes();
        to_object(&state)
    }

    /// Each text of the last frame. Nothing else can read what is written in a canvas.
    #[wasm_bindgen(unchecked_return_type = "DrawnText[]")]
    pub fn texts(&self) -> Result<JsValue, JsError> {
        let texts = self.compositor.texts.iter().map(|text| {
            let (galley, place) = (&text.galley, text.place);
            let (x, y, width, height) = (place.left(), place.top(), place.width(), place.height());
            json!({ "text": galley.text(), "x": x, "y": y, "width": width, "height": height })
        });
        to_object(&texts.collect::<Vec<_>>())
    }

    /// What the reader has asked for in the panel, and only the page can do.
    #[wasm_bindgen(js_name = takeRequests, unchecked_return_type = "Request[]")]
    pub fn take_requests(&mut self) -> Result<JsValue, JsError> {
        let requests = self.lab.requests.drain(..).filter_map(|request| match request {
            Request::Read { lesson, step } => {
                Some(json!({ "kind": "read", "lesson": lesson, "step": step }))
            }
            Request::Deliver(path) => Some(json!({ "kind": "download", "path": path })),
            Request::Edit(_) | Request::Reload | Request::Quit => None,
        });
        to_object(&requests.collect::<Vec<_>>())
    }

    /// A click on the picture shows the panel too.
    #[wasm_bindgen(js_name = showPanel)]
    pub fn show_panel(&mut self, shown: bool) {
        self.lab.panel.set_shown(shown);
        self.is_stale = true;
    }

    /// Takes a model, a texture or a scene that has been written to the disk.
    pub fn open(&mut self, path: &str) {
        self.lab.open(path.as_ref());
        self.is_stale = true;
    }

    /// A mouse, a finger or a pen has moved.
    #[wasm_bindgen(js_name = pointerMove)]
    pub fn pointer_move(&mut self, x: f32, y: f32) {
        self.events.push(Event::PointerMoved(pos2(x, y)));
    }

    /// The main button, or a finger, has gone down or up.
    #[wasm_bindgen(js_name = pointerButton)]
    pub fn pointer_button(&mut self, x: f32, y: f32, pressed: bool) {
        let (pos, button, modifiers) = (pos2(x, y), PointerButton::Primary, Modifiers::NONE);
        self.events.push(Event::PointerButton { pos, button, pressed, modifiers });
    }

    /// Nothing points at the canvas any more.
    #[wasm_bindgen(js_name = pointerLeave)]
    pub fn pointer_leave(&mut self) {
        self.events.push(Event::PointerGone);
    }

    /// With the signs that a `wheel` event has.
    pub fn wheel(&mut self, x: f32, y: f32) {
        self.events.push(Event::MouseWheel {
            unit: egui::MouseWheelUnit::Point,
            delta: -vec2(x, y),
            phase: egui::TouchPhase::Move,
            source: egui::MouseWheelSource::Unknown,
            modifiers: Modifiers::NONE,
        });
    }

    /// The distance between two fingers has grown by this factor.
    pub fn pinch(&mut self, factor: f32) {
        self.events.push(Event::Zoom(factor));
    }

    /// Takes `keydown` and `keyup`, and says whether the lab has used the key.
    pub fn key(&mut self, event: &KeyboardEvent) -> bool {
        if event.type_() != "keydown" {
            self.lab.keys.release(&event.code());
        }
        if self.compositor.wants_keyboard() {
            self.events.extend(input::key_events(event));
            return true;
        }
        if event.type_() != "keydown" || event.ctrl_key() || event.alt_key() || event.meta_key() {
            return false;
        }
        if event.repeat() {
            // An arrow that is held must not begin to scroll the page.
            return self.lab.keys.is_held(&event.code());
        }
        // These keys keep the meaning that they have in a browser.
        if ["Escape", "F2", "F5", "PageUp", "PageDown"].contains(&event.code().as_str()) {
            return false;
        }
        let Some(command) = self.lab.keys.press(&event.code()) else { return false };
        self.lab.obey(command);
        self.is_stale = true;
        true
    }

    /// Ends the typing in the panel's field. With no text, the field keeps its value.
    #[wasm_bindgen(js_name = fillField)]
    pub fn fill_field(&mut self, text: Option<String>) {
        self.events.extend(input::field_events(text));
    }

    /// The canvas has lost the keyboard, so it will not hear that a key goes up.
    pub fn blur(&mut self) {
        self.lab.keys = Keys::default();
    }
}

impl CanvasLab {
    /// In pixels, and how many of them are in a point.
    fn size_and_scale(&self) -> (Size, f32) {
        if let Some(size) = self.fixed_size {
            return (size, 1.0);
        }
        let scale = web_sys::window().map_or(1.0, |window| window.device_pixel_ratio() as f32);
        let scale = scale.min(MOST_PIXELS_IN_A_POINT);
        let [width, height] = [self.canvas.client_width(), self.canvas.client_height()]
            .map(|points| (points as f32 * scale).round() as u32);
        (Size { width, height }, scale)
    }
}

impl Drop for CanvasLab {
    fn drop(&mut self) {
        self.compositor.release(&self.gl);
    }
}
