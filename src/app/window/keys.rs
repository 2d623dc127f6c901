//! The keyboard. Keys go by their place, so that they lie together on every layout.

use std::time::Instant;

use glam::Vec3;
use winit::event::KeyEvent;
use winit::keyboard::{KeyCode, ModifiersState, PhysicalKey};

use crate::scene::Camera;
use crate::session::Direction;

/// Distances to the target a second.
const SLIDE_SPEED: f32 = 0.6;
/// Radians a second.
const TURN_SPEED: f32 = 0.8;
/// The briefest tap moves as far as a key held for this many seconds.
const TAP: f32 = 0.04;

pub(super) enum Command {
    Step(usize),
    Lesson(Direction),
    Read,
    Edit,
    Reload,
    Reset,
    TogglePanel,
    Quit,
}

#[derive(Default)]
pub(super) struct Keys {
    pub modifiers: ModifiersState,
    /// Each with the time up to which it has moved the camera.
    held: Vec<(KeyCode, Instant)>,
    /// Pressed since the last frame, and perhaps already let go.
    tapped: Vec<KeyCode>,
}

impl Keys {
    /// `typing` means that the panel is taking the keys.
    pub fn handle(&mut self, event: &KeyEvent, typing: bool) -> Option<Command> {
        use KeyCode::*;
        let PhysicalKey::Code(key) = event.physical_key else { return None };
        if !event.state.is_pressed() {
            self.held.retain(|(held, _)| *held != key);
            return None;
        }
        let is_shortcut =
            self.modifiers.control_key() || self.modifiers.alt_key() || self.modifiers.super_key();
        if typing || is_shortcut || event.repeat {
            return None;
        }
        if motion(key).is_some() {
            self.held.push((key, Instant::now()));
            self.tapped.push(key);
        }
        let rows = [
            [Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9],
            [Numpad1, Numpad2, Numpad3, Numpad4, Numpad5, Numpad6, Numpad7, Numpad8, Numpad9],
        ];
        match key {
            Escape => Some(Command::Quit),
            KeyN | PageDown => Some(Command::Lesson(Direction::Next)),
            KeyP | PageUp => Some(Command::Lesson(Direction::Previous)),
            F1 => Some(Command::Read),
            F2 => Some(Command::Edit),
            F5 => Some(Command::Reload),
            KeyR => Some(Command::Reset),
            KeyH => Some(Command::TogglePanel),
            _ => rows
                .iter()
                .find_map(|row| row.iter().position(|&digit| digit == key))
                .map(Command::Step),
        }
    }

    /// Applies the keys since the last frame, and says whether any is still down.
    pub fn move_camera(&mut self, camera: &mut Camera) -> bool {
        let now = Instant::now();
        let held = self.held.iter_mut().map(|(key, since)| {
            (*key, (now - std::mem::replace(since, now)).as_secs_f32().min(0.2))
        });
        for (key, seconds) in self.tapped.drain(..).map(|key| (key, TAP)).chain(held) {
            match motion(key) {
                Some(Motion::Slide(along)) => {
                    camera.slide(along * SLIDE_SPEED * camera.distance() * seconds)
                }
                Some(Motion::Turn(about)) => camera.turn(about * TURN_SPEED * seconds),
                None => {}
            }
        }
        !self.held.is_empty()
    }
}

/// In the camera's own axes.
enum Motion {
    Slide(Vec3),
    Turn(Vec3),
}

fn motion(key: KeyCode) -> Option<Motion> {
    Some(match key {
        KeyCode::KeyW => Motion::Slide(Vec3::NEG_Z),
        KeyCode::KeyS => Motion::Slide(Vec3::Z),
        KeyCode::KeyA => Motion::Slide(Vec3::NEG_X),
        KeyCode::KeyD => Motion::Slide(Vec3::X),
        KeyCode::KeyE => Motion::Slide(Vec3::Y),
        KeyCode::KeyC => Motion::Slide(Vec3::NEG_Y),
        KeyCode::ArrowUp => Motion::Turn(Vec3::X),
        KeyCode::ArrowDown => Motion::Turn(Vec3::NEG_X),
        KeyCode::ArrowLeft => Motion::Turn(Vec3::Y),
        KeyCode::ArrowRight => Motion::Turn(Vec3::NEG_Y),
        KeyCode::KeyQ => Motion::Turn(Vec3::Z),
        KeyCode::KeyZ => Motion::Turn(Vec3::NEG_Z),
        _ => return None,
    })
}
