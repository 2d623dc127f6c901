//! The pixel probe and the painting of variables, through `--probe` and `--paint`.

#[path = "../common/mod.rs"]
mod common;
mod fragments;
mod lessons;
mod paint;
mod support;
mod traces;
