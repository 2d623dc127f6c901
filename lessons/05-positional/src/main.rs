//! Lesson 5: a lamp has a place, so its direction and strength change from pixel to pixel.
//!
//! Its steps and scenes are in `shaders/05-positional/lesson.toml`.

#[global_allocator]
static ALLOCATOR: lentera::ExitWhenOutOfMemory = lentera::ExitWhenOutOfMemory;

fn main() -> std::process::ExitCode {
    lentera::run_lesson("05-positional")
}
