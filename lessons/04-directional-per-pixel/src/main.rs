//! Lesson 4: blend the normal instead of the colour, and light every pixel.
//!
//! Its steps and scenes are in `shaders/04-directional-per-pixel/lesson.toml`.

fn main() -> std::process::ExitCode {
    lentera_runner::run_lesson("04-directional-per-pixel")
}
