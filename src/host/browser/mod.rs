//! The engine as a web page's script sees it. On a desktop, `host::desktop` has this job.
//!
//! The page writes the course and the reader's work to the disk in memory, and then opens a
//! [`canvas::CanvasLab`]. Lists and records go to the page as the plain objects of `types.d.ts`.

mod canvas;
mod course;
mod input;

use std::path::Path;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::base::files::Files;
use crate::base::message::Language;
use crate::base::output;
use crate::base::platform;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

/// Takes a code such as `pt` or `pt-BR`. One that has no catalogue gives English.
#[wasm_bindgen(js_name = setLanguage)]
pub fn set_language(code: &str) {
    Language::of_locale(code).unwrap_or_else(Language::english).make_current();
}

/// An open lab sees the change at its next frame.
#[wasm_bindgen(js_name = writeFile)]
pub fn write_file(path: &str, bytes: &[u8]) -> Result<(), JsError> {
    Ok(output::replace(path.as_ref(), bytes)?)
}

/// Gives nothing if there is no such file.
#[wasm_bindgen(js_name = readFile)]
pub fn read_file(path: &str) -> Option<Vec<u8>> {
    Files::default().read(path.as_ref(), u64::MAX).ok()
}

/// Does nothing if there is no such file.
#[wasm_bindgen(js_name = removeFile)]
pub fn remove_file(path: &str) {
    platform::remove(Path::new(path));
}

fn to_object(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(js_sys::JSON::parse(&serde_json::to_string(value)?).unwrap_or_default())
}
