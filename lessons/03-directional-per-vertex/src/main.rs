//! Lesson 3: a light as far away as the sun, worked out at each vertex as the fixed pipeline did.
//!
//! Its steps and scenes are in `shaders/03-directional-per-vertex/lesson.toml`.

fn main() -> std::process::ExitCode {
    lentera_runner::run_lesson("03-directional-per-vertex")
}
