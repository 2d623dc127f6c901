//! Lesson 4: blend the normal instead of the colour, and light every pixel.
//!
//! Its steps and scenes are in `shaders/04-directional-per-pixel/lesson.toml`.

#[global_allocator]
static ALLOCATOR: lentera::ExitWhenOutOfMemory = lentera::ExitWhenOutOfMemory;

fn main() -> std::process::ExitCode {
    lentera::run_lesson("04-directional-per-pixel")
}
