//! Lesson 7: a point is in shadow when the light sees something else in front of it.
//!
//! Its steps and scenes are in `shaders/07-shadow-mapping/lesson.toml`.

fn main() -> std::process::ExitCode {
    lentera_runner::run_lesson("07-shadow-mapping")
}
