//! Lesson 2: a value given at each vertex is blended across the triangle.
//!
//! Its steps and scenes are in `shaders/02-vertex-colors/lesson.toml`.

fn main() -> std::process::ExitCode {
    lentera_runner::run_lesson("02-vertex-colors")
}
