//! What GLSL declares for every shader, from version 1.10 to 3.30.

mod functions;
mod variables;

pub(crate) use functions::{Overload, function_names, overloads};
pub(crate) use variables::{BuiltIn, STRUCTS, built_in_struct, variable, variables};
