//! Shader text: its errors and warnings, and legacy shaders against the driver's own drawing.

mod built_ins;
mod cases;
mod hosts;
mod limits;
mod loops;
mod messages;
mod mistakes;
mod mutants;
mod port;
mod suspicious;
mod symbols;
mod validator;
