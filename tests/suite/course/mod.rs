//! Exercises, and the lessons that a lecturer writes.

mod exercises;
pub mod teaching;
