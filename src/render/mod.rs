//! From a scene and its shaders to a picture, and from a pixel back to the values that made it.

pub(crate) mod device;
pub(crate) mod fixed;
pub(crate) mod passes;
pub(crate) mod probe;
pub(crate) mod reference;
