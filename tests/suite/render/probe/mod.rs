//! The pixel probe and the painting of variables, through `--probe` and `--paint`.

mod fragments;
mod lessons;
mod paint;
mod support;
mod traces;
