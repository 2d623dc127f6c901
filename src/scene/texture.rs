//! Textures in main memory.

use std::sync::Arc;

use image::RgbaImage;

/// A picture, top row first, and the way to sample it.
#[derive(Debug)]
pub(crate) struct CpuTexture {
    pub picture: Arc<RgbaImage>,
    pub sampling: Sampling,
}

impl From<RgbaImage> for CpuTexture {
    fn from(picture: RgbaImage) -> Self {
        Self { picture: Arc::new(picture), sampling: Sampling::default() }
    }
}

/// What `glTexParameter` sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sampling {
    /// Along u and along v.
    pub wrap: [Wrap; 2],
    pub magnify: Filter,
    pub minify: Filter,
    /// The filter between mipmap levels. With `None`, only the full picture is read.
    pub mipmap: Option<Filter>,
}

impl Default for Sampling {
    /// Repeating and trilinear.
    fn default() -> Self {
        let linear = Filter::Linear;
        Self { wrap: [Wrap::Repeat; 2], magnify: linear, minify: linear, mipmap: Some(linear) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Wrap {
    Repeat,
    MirroredRepeat,
    ClampToEdge,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Filter {
    Nearest,
    Linear,
}
