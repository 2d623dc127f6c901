//! Keeps a shader's loops from running for ever.
//!
//! A *turn* is one run of a loop's body. [`bound`] proves that the usual `for` loops take few
//! turns. A shader for which that fails gets a [`guard`], which counts the turns as it runs.

pub(crate) mod bound;
pub(crate) mod guard;
