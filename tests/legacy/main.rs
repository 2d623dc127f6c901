//! Legacy shaders, through `lentera view` and `lentera port`, against the driver's own drawing.

#[path = "../common/mod.rs"]
mod common;

mod built_ins;
mod cases;
mod disagreements;
mod fixed_pipeline;
mod guessed_inputs;
mod hosts;
mod limits;
mod loops;
mod messages;
mod mistakes;
mod mutants;
mod own_inputs;
mod port;
mod support;
mod suspicious;
mod symbols;
