//! The numbers that glTF takes from OpenGL, under OpenGL's names.

pub(super) const TRIANGLES: u32 = 4;
pub(super) const TRIANGLE_STRIP: u32 = 5;
pub(super) const TRIANGLE_FAN: u32 = 6;

pub(super) const BYTE: u32 = 5120;
pub(super) const UNSIGNED_BYTE: u32 = 5121;
pub(super) const SHORT: u32 = 5122;
pub(super) const UNSIGNED_SHORT: u32 = 5123;
pub(super) const UNSIGNED_INT: u32 = 5125;
pub(super) const FLOAT: u32 = 5126;

pub(super) const NEAREST: u32 = 9728;
pub(super) const LINEAR: u32 = 9729;
pub(super) const NEAREST_MIPMAP_NEAREST: u32 = 9984;
pub(super) const LINEAR_MIPMAP_NEAREST: u32 = 9985;
pub(super) const NEAREST_MIPMAP_LINEAR: u32 = 9986;
pub(super) const LINEAR_MIPMAP_LINEAR: u32 = 9987;

pub(super) const REPEAT: u32 = 10497;
pub(super) const CLAMP_TO_EDGE: u32 = 33071;
pub(super) const MIRRORED_REPEAT: u32 = 33648;
