//! What every program has: the built-in shaders, and an error when the system fails it.

mod built_in_shaders;
mod failures;
