//! Lesson 5: a lamp has a place, so its direction and strength change from pixel to pixel.
//!
//! Its steps and scenes are in `shaders/05-positional/lesson.toml`.

fn main() -> std::process::ExitCode {
    lentera_runner::run_lesson("05-positional")
}
