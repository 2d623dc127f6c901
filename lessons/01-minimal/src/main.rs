//! Lesson 1: the smallest pair of shaders. One places the vertices, the other colours the pixels.
//!
//! Its steps and scenes are in `shaders/01-minimal/lesson.toml`.

#[global_allocator]
static ALLOCATOR: lentera::ExitWhenOutOfMemory = lentera::ExitWhenOutOfMemory;

fn main() -> std::process::ExitCode {
    lentera::run_lesson("01-minimal")
}
