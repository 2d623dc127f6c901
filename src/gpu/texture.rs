//! Textures of every kind that a sampler can ask for.

use glow::{HasContext, PixelUnpackData};

use super::context::created;
use super::size::bottom_up;
use super::{Gl, Size};
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::scene::texture::{Filter, Sampling, Wrap};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SamplerKind {
    target: u32,
    /// Whether a look-up compares depths.
    pub shadow: bool,
}

impl SamplerKind {
    pub const FLAT: Self = Self { target: glow::TEXTURE_2D, shadow: false };
    pub const CUBE: Self = Self { target: glow::TEXTURE_CUBE_MAP, shadow: false };

    pub(super) fn of(code: u32) -> Option<Self> {
        use glow::*;
        let kinds = [
            (TEXTURE_1D, SAMPLER_1D, Some(SAMPLER_1D_SHADOW)),
            (TEXTURE_2D, SAMPLER_2D, Some(SAMPLER_2D_SHADOW)),
            (TEXTURE_3D, SAMPLER_3D, None),
            (TEXTURE_CUBE_MAP, SAMPLER_CUBE, Some(SAMPLER_CUBE_SHADOW)),
            (TEXTURE_RECTANGLE, SAMPLER_2D_RECT, Some(SAMPLER_2D_RECT_SHADOW)),
            (TEXTURE_1D_ARRAY, SAMPLER_1D_ARRAY, Some(SAMPLER_1D_ARRAY_SHADOW)),
            (TEXTURE_2D_ARRAY, SAMPLER_2D_ARRAY, Some(SAMPLER_2D_ARRAY_SHADOW)),
        ];
        let (target, plain, _) =
            kinds.into_iter().find(|&(_, plain, shadow)| plain == code || shadow == Some(code))?;
        Some(Self { target, shadow: code != plain })
    }

    /// The target that its textures are bound to. WebGL has no 1D and no rectangle textures, so
    /// there those are 2D ones, and `glsl::es` rewrites the look-ups.
    fn binding(self) -> u32 {
        let is_flat = [glow::TEXTURE_1D, glow::TEXTURE_RECTANGLE].contains(&self.target);
        if is_flat && cfg!(target_family = "wasm") { glow::TEXTURE_2D } else { self.target }
    }

    /// How many coordinates pick a texel of one image.
    pub fn dimensions(self) -> usize {
        match self.target {
            glow::TEXTURE_1D => 1,
            glow::TEXTURE_3D | glow::TEXTURE_2D_ARRAY => 3,
            _ => 2,
        }
    }

    pub fn is_cube(self) -> bool {
        self.target == glow::TEXTURE_CUBE_MAP
    }

    /// Whether a picture file can serve as it is.
    pub fn takes_pictures(self) -> bool {
        !self.shadow && [glow::TEXTURE_2D, glow::TEXTURE_RECTANGLE].contains(&self.target)
    }
}

pub(crate) struct Texture {
    gl: Gl,
    pub(super) raw: glow::Texture,
    kind: SamplerKind,
}

/// An internal format, and the format and type of its data. Each texel given has four bytes.
pub(super) type Format = (u32, u32, u32);
pub(super) const COLOR: Format = (glow::RGBA8, glow::RGBA, glow::UNSIGNED_BYTE);
pub(super) const DEPTH: Format =
    (glow::DEPTH_COMPONENT24, glow::DEPTH_COMPONENT, glow::UNSIGNED_INT);
const FLOAT_DEPTH: Format = (glow::DEPTH_COMPONENT32F, glow::DEPTH_COMPONENT, glow::FLOAT);

/// No shader reads this unit, so making a texture disturbs none that is about to be drawn with.
pub(super) const SCRATCH_UNIT: u32 = 16;

impl Texture {
    /// A trilinear, repeating texture. `texels` holds RGBA bytes, or for a shadow sampler `f32`
    /// depths, bottom row first, and then `layers` times over (six for a cube).
    pub fn new(gl: &Gl, kind: SamplerKind, size: Size, layers: u32, texels: &[u8]) -> Result<Self> {
        assert_eq!(texels.len(), 4 * size.area() * layers as usize);
        let format = if kind.shadow { FLOAT_DEPTH } else { COLOR };
        let texture = Self::allocate(gl, kind, format, size, layers, Some(texels))?;
        let rectangle = kind.target == glow::TEXTURE_RECTANGLE;
        let wrap = if rectangle || kind.is_cube() || kind.shadow {
            glow::CLAMP_TO_EDGE
        } else {
            glow::REPEAT
        };
        if kind.shadow || rectangle {
            texture.sampling(glow::LINEAR, glow::LINEAR, wrap);
        } else {
            texture.sampling(glow::LINEAR_MIPMAP_LINEAR, glow::LINEAR, wrap);
            // SAFETY: our context, with our texture bound.
            unsafe { gl.api().generate_mipmap(kind.binding()) }
        }
        if kind.shadow {
            texture.parameter(glow::TEXTURE_COMPARE_MODE, glow::COMPARE_REF_TO_TEXTURE);
        }
        Ok(texture)
    }

    /// With v = 1 at the picture's top row.
    pub fn from_picture(gl: &Gl, kind: SamplerKind, picture: &image::RgbaImage) -> Result<Self> {
        let (width, height) = picture.dimensions();
        Self::new(gl, kind, Size { width, height }, 1, &bottom_up(picture, height))
    }

    /// Sets the filters and the wrapping. A rectangle texture has no mipmaps and cannot repeat, so
    /// it keeps its own.
    pub fn with_sampling(self, sampling: Sampling) -> Self {
        use Filter::{Linear, Nearest};
        if self.kind.target == glow::TEXTURE_RECTANGLE {
            return self;
        }
        let filter = |texels, levels| match (texels, levels) {
            (Nearest, None) => glow::NEAREST,
            (Linear, None) => glow::LINEAR,
            (Nearest, Some(Nearest)) => glow::NEAREST_MIPMAP_NEAREST,
            (Linear, Some(Nearest)) => glow::LINEAR_MIPMAP_NEAREST,
            (Nearest, Some(Linear)) => glow::NEAREST_MIPMAP_LINEAR,
            (Linear, Some(Linear)) => glow::LINEAR_MIPMAP_LINEAR,
        };
        let [along_u, along_v] = sampling.wrap.map(|wrap| match wrap {
            Wrap::Repeat => glow::REPEAT,
            Wrap::MirroredRepeat => glow::MIRRORED_REPEAT,
            Wrap::ClampToEdge => glow::CLAMP_TO_EDGE,
        });
        self.bind(SCRATCH_UNIT);
        self.sampling(
            filter(sampling.minify, sampling.mipmap),
            filter(sampling.magnify, None),
            along_u,
        );
        self.parameter(glow::TEXTURE_WRAP_T, along_v);
        self
    }

    /// Leaves the texture bound.
    pub(super) fn allocate(
        gl: &Gl,
        kind: SamplerKind,
        (inner, format, ty): Format,
        size: Size,
        layers: u32,
        texels: Option<&[u8]>,
    ) -> Result<Self> {
        let limit = gl.integer(glow::MAX_TEXTURE_SIZE);
        if size.width.max(size.height) > limit {
            return Err(Error::new(message::PictureTooLargeForDriver {
                size: size.to_string(),
                limit,
            }));
        }
        let api = gl.api();
        let inner = inner as i32;
        let (width, height) = (size.width as i32, size.height as i32);
        // SAFETY: our context. Where there are texels, `new` has checked their number.
        let raw = unsafe {
            let raw = created(api.create_texture())?;
            api.active_texture(glow::TEXTURE0 + SCRATCH_UNIT);
            api.bind_texture(kind.binding(), Some(raw));
            api.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            let data = PixelUnpackData::Slice(texels);
            match kind.dimensions() {
                _ if kind.binding() == glow::TEXTURE_1D => {
                    api.tex_image_1d(kind.target, 0, inner, width, 0, format, ty, data)
                }
                3 => {
                    let depth = layers as i32;
                    api.tex_image_3d(
                        kind.target,
                        0,
                        inner,
                        width,
                        height,
                        depth,
                        0,
                        format,
                        ty,
                        data,
                    )
                }
                _ if kind.is_cube() => {
                    for face in 0..6 {
                        let texels = texels.map(|all| &all[4 * size.area() * face as usize..]);
                        let (image, data) = (
                            glow::TEXTURE_CUBE_MAP_POSITIVE_X + face,
                            PixelUnpackData::Slice(texels),
                        );
                        api.tex_image_2d(image, 0, inner, width, height, 0, format, ty, data);
                    }
                }
                _ => api.tex_image_2d(kind.binding(), 0, inner, width, height, 0, format, ty, data),
            }
            raw
        };
        Ok(Self { gl: gl.clone(), raw, kind })
    }

    /// Sets the filters and wrapping of this texture, which must be bound.
    pub(super) fn sampling(&self, minify: u32, magnify: u32, wrap: u32) {
        self.parameter(glow::TEXTURE_MIN_FILTER, minify);
        self.parameter(glow::TEXTURE_MAG_FILTER, magnify);
        for axis in [glow::TEXTURE_WRAP_S, glow::TEXTURE_WRAP_T, glow::TEXTURE_WRAP_R] {
            self.parameter(axis, wrap);
        }
    }

    fn parameter(&self, name: u32, value: u32) {
        // SAFETY: our context.
        unsafe { self.gl.api().tex_parameter_i32(self.kind.binding(), name, value as i32) }
    }

    /// Binds to `unit`, which becomes the active one.
    pub fn bind(&self, unit: u32) {
        let gl = self.gl.api();
        // SAFETY: our context and our texture.
        unsafe {
            gl.active_texture(glow::TEXTURE0 + unit);
            gl.bind_texture(self.kind.binding(), Some(self.raw));
        }
    }
}

impl Gl {
    /// Says whether a look-up in the flat depth texture on `unit` compares, as a shadow sampler's must.
    pub fn set_depth_comparison(&self, unit: u32, compares: bool) {
        let (gl, mode) =
            (self.api(), if compares { glow::COMPARE_REF_TO_TEXTURE } else { glow::NONE });
        // SAFETY: our context.
        unsafe {
            gl.active_texture(glow::TEXTURE0 + unit);
            gl.tex_parameter_i32(glow::TEXTURE_2D, glow::TEXTURE_COMPARE_MODE, mode as i32);
        }
    }
}

impl Drop for Texture {
    fn drop(&mut self) {
        // SAFETY: our context and our texture.
        unsafe { self.gl.api().delete_texture(self.raw) }
    }
}
