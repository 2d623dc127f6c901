//! The legacy OpenGL functions and constants that glow lacks, loaded by address.

use std::ffi::c_void;

use crate::base::error::{Error, Result};
use crate::base::message;
use crate::gpu::Gl;

macro_rules! legacy_functions {
    ($($name:ident($($argument:ty),*);)*) => {
        #[allow(non_snake_case, reason = "these are OpenGL's own names")]
        pub(super) struct Calls {
            $(pub $name: unsafe extern "system" fn($($argument),*),)*
        }

        impl Calls {
            pub fn load(gl: &Gl) -> Result<Self> {
                Ok(Self {$($name: {
                    let address = address(gl, concat!(stringify!($name), "\0"))?;
                    // SAFETY: the address is not null, and the signature is the specification's.
                    unsafe { std::mem::transmute::<*const c_void, unsafe extern "system" fn($($argument),*)>(address) }
                },)*})
            }
        }
    };
}

legacy_functions! {
    glMatrixMode(u32);
    glLoadIdentity();
    glPushMatrix();
    glPopMatrix();
    glMultMatrixd(*const f64);
    glFrustum(f64, f64, f64, f64, f64, f64);
    glTranslatef(f32, f32, f32);
    glRotatef(f32, f32, f32, f32);
    glScalef(f32, f32, f32);
    glPushAttrib(u32);
    glPopAttrib();
    glLightf(u32, u32, f32);
    glLightfv(u32, u32, *const f32);
    glLightModeli(u32, i32);
    glLightModelfv(u32, *const f32);
    glMaterialf(u32, u32, f32);
    glMaterialfv(u32, u32, *const f32);
    glFogi(u32, i32);
    glFogf(u32, f32);
    glFogfv(u32, *const f32);
    glColor4fv(*const f32);
    glEnableClientState(u32);
    glClientActiveTexture(u32);
    glVertexPointer(i32, u32, i32, *const c_void);
    glNormalPointer(u32, i32, *const c_void);
    glColorPointer(i32, u32, i32, *const c_void);
    glTexCoordPointer(i32, u32, i32, *const c_void);
}

fn address(gl: &Gl, name: &str) -> Result<*const c_void> {
    let name = std::ffi::CStr::from_bytes_with_nul(name.as_bytes()).unwrap_or_default();
    let address = Some(gl.address_of(name)).filter(|address| !address.is_null());
    address.ok_or_else(|| Error::new(message::NoLegacyFunction { name: name.to_string_lossy() }))
}

pub(super) const MODELVIEW: u32 = 0x1700;
pub(super) const PROJECTION: u32 = 0x1701;
pub(super) const FOG_BIT: u32 = 0x0080;
pub(super) const LIGHTING_BIT: u32 = 0x0040;
pub(super) const ENABLE_BIT: u32 = 0x2000;
pub(super) const NORMALIZE: u32 = 0x0BA1;
pub(super) const COLOR_SUM: u32 = 0x8458;
pub(super) const VERTEX_PROGRAM_TWO_SIDE: u32 = 0x8643;

pub(super) const LIGHTING: u32 = 0x0B50;
pub(super) const LIGHT0: u32 = 0x4000;
pub(super) const AMBIENT: u32 = 0x1200;
pub(super) const DIFFUSE: u32 = 0x1201;
pub(super) const SPECULAR: u32 = 0x1202;
pub(super) const POSITION: u32 = 0x1203;
pub(super) const SPOT_DIRECTION: u32 = 0x1204;
pub(super) const SPOT_EXPONENT: u32 = 0x1205;
pub(super) const SPOT_CUTOFF: u32 = 0x1206;
pub(super) const CONSTANT_ATTENUATION: u32 = 0x1207;
pub(super) const LINEAR_ATTENUATION: u32 = 0x1208;
pub(super) const QUADRATIC_ATTENUATION: u32 = 0x1209;
pub(super) const EMISSION: u32 = 0x1600;
pub(super) const SHININESS: u32 = 0x1601;

pub(super) const LIGHT_MODEL_LOCAL_VIEWER: u32 = 0x0B51;
pub(super) const LIGHT_MODEL_TWO_SIDE: u32 = 0x0B52;
pub(super) const LIGHT_MODEL_AMBIENT: u32 = 0x0B53;
pub(super) const LIGHT_MODEL_COLOR_CONTROL: u32 = 0x81F8;
pub(super) const SEPARATE_SPECULAR_COLOR: i32 = 0x81FA;

pub(super) const FOG: u32 = 0x0B60;
pub(super) const FOG_DENSITY: u32 = 0x0B62;
pub(super) const FOG_START: u32 = 0x0B63;
pub(super) const FOG_END: u32 = 0x0B64;
pub(super) const FOG_MODE: u32 = 0x0B65;
pub(super) const FOG_COLOR: u32 = 0x0B66;
pub(super) const EXP: i32 = 0x0800;
pub(super) const EXP2: i32 = 0x0801;

pub(super) const VERTEX_ARRAY: u32 = 0x8074;
pub(super) const NORMAL_ARRAY: u32 = 0x8075;
pub(super) const COLOR_ARRAY: u32 = 0x8076;
pub(super) const TEXTURE_COORD_ARRAY: u32 = 0x8078;
