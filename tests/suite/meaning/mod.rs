//! The roles that `lentera view` finds for a shader's own inputs.

mod guessed_inputs;
mod own_inputs;
