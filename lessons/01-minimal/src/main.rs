//! Lesson 1: the smallest pair of shaders. One places the vertices, the other colours the pixels.
//!
//! Its steps and scenes are in `shaders/01-minimal/lesson.toml`.

fn main() -> std::process::ExitCode {
    lentera_runner::run_lesson("01-minimal")
}
