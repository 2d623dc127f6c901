//! Plain data: camera, lights, materials, meshes and their files. No OpenGL.

pub(crate) mod import;
pub(crate) mod mesh;
