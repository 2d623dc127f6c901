//! A browser's keys and cursors, as egui knows them.

use egui::{CursorIcon, Event, Key, Modifiers};
use web_sys::KeyboardEvent;

/// What a text field or a pop-up of the panel needs to hear of this key.
pub(super) fn key_events(event: &KeyboardEvent) -> Vec<Event> {
    let (name, pressed) = (event.key(), event.type_() == "keydown");
    let modifiers = Modifiers {
        alt: event.alt_key(),
        ctrl: event.ctrl_key(),
        shift: event.shift_key(),
        mac_cmd: event.meta_key(),
        command: event.ctrl_key() || event.meta_key(),
    };
    let key = Key::from_name(&name).map(|key| key_event(key, pressed, modifiers));
    // A key that types nothing has a word for its name, such as `Enter`.
    let is_text = pressed && name.chars().count() == 1 && !modifiers.command;
    key.into_iter().chain(is_text.then_some(Event::Text(name))).collect()
}

/// The keys that put `text` in the place of a field's text, and leave the field.
pub(super) fn field_events(text: Option<String>) -> Vec<Event> {
    let stroke = |key, modifiers| [true, false].map(|pressed| key_event(key, pressed, modifiers));
    let Some(text) = text else { return stroke(Key::Escape, Modifiers::NONE).into() };
    let clear = [stroke(Key::A, Modifiers::COMMAND), stroke(Key::Backspace, Modifiers::NONE)];
    let typed = clear.into_iter().flatten().chain([Event::Text(text)]);
    typed.chain(stroke(Key::Enter, Modifiers::NONE)).collect()
}

fn key_event(key: Key, pressed: bool, modifiers: Modifiers) -> Event {
    Event::Key { key, physical_key: None, pressed, repeat: false, modifiers }
}

pub(super) fn css_cursor(icon: CursorIcon) -> &'static str {
    match icon {
        CursorIcon::Grab => "grab",
        CursorIcon::Grabbing => "grabbing",
        CursorIcon::Move => "move",
        CursorIcon::PointingHand => "pointer",
        CursorIcon::ResizeHorizontal => "ew-resize",
        CursorIcon::Text => "text",
        _ => "default",
    }
}
