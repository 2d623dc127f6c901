//! The built-in textures, computed so that no picture files need ship.

use glam::{Vec2, Vec3};
use image::RgbaImage;

const SIZE: u32 = 256;

/// A built-in texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pattern {
    /// The Javanese batik motif of four palm-fruit petals. A sampler with no texture gets this.
    Kawung,
    /// Pale squares, quiet enough to show shadows on.
    Checker,
}

impl Pattern {
    pub(crate) const ALL: [Self; 2] = [Self::Kawung, Self::Checker];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Kawung => "kawung",
            Self::Checker => "checker",
        }
    }

    pub(crate) fn image(self) -> RgbaImage {
        let (repeats, paint): (u32, fn(Vec2) -> Vec3) = match self {
            Self::Kawung => (2, kawung),
            Self::Checker => (4, checker),
        };
        let side = SIZE / repeats;
        let mut pixels = Vec::new();
        for y in 0..side {
            let row = (0..side).flat_map(|x| {
                let color = paint((Vec2::new(x as f32, y as f32) + 0.5) / side as f32) * 255.0;
                [color.x as u8, color.y as u8, color.z as u8, u8::MAX]
            });
            pixels.extend(row.collect::<Vec<u8>>().repeat(repeats as usize));
        }
        let mut image = RgbaImage::new(SIZE, SIZE);
        image.copy_from_slice(&pixels.repeat(repeats as usize));
        image
    }
}

fn checker(at: Vec2) -> Vec3 {
    if (at.x < 0.5) == (at.y < 0.5) {
        Vec3::new(0.95, 0.93, 0.88)
    } else {
        Vec3::new(0.8, 0.78, 0.74)
    }
}

/// The petals are where circles around the middles of a tile's edges overlap.
fn kawung(at: Vec2) -> Vec3 {
    // Little blue and green, since lesson 4's light multiplies them by 4 and 2.
    const BROWN: Vec3 = Vec3::new(0.4, 0.15, 0.07);
    const OCHRE: Vec3 = Vec3::new(0.8, 0.5, 0.2);
    const RUST: Vec3 = Vec3::new(0.65, 0.22, 0.08);
    // 1 where `distance` is negative, fading out over a texel or so.
    let inside = |distance: f32| (0.5 - distance * 90.0).clamp(0.0, 1.0);

    let folded = (at - 0.5).abs();
    let petal = folded.distance(0.5 * Vec2::X).max(folded.distance(0.5 * Vec2::Y)) - 0.475;
    let seed = folded.distance(Vec2::splat(0.25)) - 0.035;
    let diamond = (folded - 0.5 * Vec2::X).abs().element_sum();
    let diamond = diamond.min((folded - 0.5 * Vec2::Y).abs().element_sum()) - 0.12;
    BROWN.lerp(OCHRE, inside(petal)).lerp(RUST, inside(seed.min(diamond)))
}
