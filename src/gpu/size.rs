//! Sizes and areas of pictures.

use std::fmt;

/// In pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub fn square(side: u32) -> Self {
        Self { width: side, height: side }
    }

    pub fn aspect(self) -> f64 {
        f64::from(self.width) / f64::from(self.height)
    }

    pub fn area(self) -> usize {
        self.width as usize * self.height as usize
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

/// In pixels, from the bottom left, as OpenGL counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rect {
    pub left: i32,
    pub bottom: i32,
    pub size: Size,
}

impl From<Size> for Rect {
    fn from(size: Size) -> Self {
        Self { left: 0, bottom: 0, size }
    }
}

/// Picture files start at the top row and OpenGL at the bottom one; this turns either into the other.
pub(super) fn bottom_up(bytes: &[u8], height: u32) -> Vec<u8> {
    bytes.rchunks(bytes.len() / height as usize).collect::<Vec<_>>().concat()
}
