//! Lesson 6: a lamp that shines in a cone, and the odd patch that OpenGL's equation gives it.
//!
//! Its steps and scenes are in `shaders/06-spot-light/lesson.toml`.

fn main() -> std::process::ExitCode {
    lentera_runner::run_lesson("06-spot-light")
}
