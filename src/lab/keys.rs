//! The keyboard. Keys go by their place, so that they lie together on every layout.

use egui::Key;
use glam::Vec3;

use super::frame::LONGEST_STEP;
use crate::base::platform::Instant;
use crate::course::session::Direction;
use crate::scene::Camera;

/// The share of its distance to the target that the camera slides in a second.
const SLIDE_SPEED: f32 = 0.6;
/// Radians a second.
const TURN_SPEED: f32 = 0.8;
/// The briefest tap moves as far as a key held for this many seconds.
const TAP: f32 = 0.04;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Command {
    /// The camera moves at the next frame.
    Move,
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
pub(crate) struct Keys {
    /// Each with the time up to which it has moved the camera.
    held: Vec<(Key, Instant)>,
    /// Pressed since the last frame, and perhaps already let go.
    tapped: Vec<Key>,
}

impl Keys {
    /// `code` names the key's place as winit and browsers both do, such as `KeyW` or `Digit1`.
    pub fn press(&mut self, code: &str) -> Option<Command> {
        use Key::*;
        let key = Key::from_name(code)?;
        if motion(key).is_some() {
            self.held.push((key, Instant::now()));
            self.tapped.push(key);
            return Some(Command::Move);
        }
        let digits = [Num1, Num2, Num3, Num4, Num5, Num6, Num7, Num8, Num9];
        match key {
            Escape => Some(Command::Quit),
            N | PageDown => Some(Command::Lesson(Direction::Next)),
            P | PageUp => Some(Command::Lesson(Direction::Previous)),
            F1 => Some(Command::Read),
            F2 => Some(Command::Edit),
            F5 => Some(Command::Reload),
            R => Some(Command::Reset),
            H => Some(Command::TogglePanel),
            _ => digits.iter().position(|&digit| digit == key).map(Command::Step),
        }
    }

    pub fn is_held(&self, code: &str) -> bool {
        self.held.iter().any(|(held, _)| Some(*held) == Key::from_name(code))
    }

    pub fn release(&mut self, code: &str) {
        self.held.retain(|(held, _)| Some(*held) != Key::from_name(code));
    }

    /// Applies the keys since the last frame, and says whether any is still down.
    pub fn move_camera(&mut self, camera: &mut Camera) -> bool {
        let now = Instant::now();
        for key in self.tapped.drain(..) {
            move_by_key(camera, key, TAP);
        }
        for (key, since) in &mut self.held {
            move_by_key(camera, *key, (now - *since).as_secs_f32().min(LONGEST_STEP));
            *since = now;
        }
        !self.held.is_empty()
    }
}

fn move_by_key(camera: &mut Camera, key: Key, seconds: f32) {
    match motion(key) {
        Some(Motion::Slide(along)) => {
            camera.slide(along * SLIDE_SPEED * camera.distance() * seconds)
        }
        Some(Motion::Turn(about)) => camera.turn(about * TURN_SPEED * seconds),
        None => {}
    }
}

/// In the camera's own axes.
enum Motion {
    Slide(Vec3),
    Turn(Vec3),
}

fn motion(key: Key) -> Option<Motion> {
    Some(match key {
        Key::W => Motion::Slide(Vec3::NEG_Z),
        Key::S => Motion::Slide(Vec3::Z),
        Key::A => Motion::Slide(Vec3::NEG_X),
        Key::D => Motion::Slide(Vec3::X),
        Key::E => Motion::Slide(Vec3::Y),
        Key::C => Motion::Slide(Vec3::NEG_Y),
        Key::ArrowUp => Motion::Turn(Vec3::X),
        Key::ArrowDown => Motion::Turn(Vec3::NEG_X),
        Key::ArrowLeft => Motion::Turn(Vec3::Y),
        Key::ArrowRight => Motion::Turn(Vec3::NEG_Y),
        Key::Q => Motion::Turn(Vec3::Z),
        Key::Z => Motion::Turn(Vec3::NEG_Z),
        _ => return None,
    })
}
