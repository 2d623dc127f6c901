//! Exercises, and the lessons that a lecturer writes.

mod blame;
mod exercises;
mod slips;
pub mod teaching;
