//! Shows a stored picture in place of a drawing.

use image::RgbaImage;

use super::Frame;
use super::programs::ProgramName;
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::gpu::{Primitives, SamplerKind, Texture};
use crate::render::device::Values;
use crate::scene::{MAX_TEXTURES, Object, Scene, Shape};

/// Pictures of one scene, in several sizes.
#[derive(Debug)]
pub(crate) struct StoredPictures {
    pub scene: Scene,
    pub pictures: Vec<RgbaImage>,
}

impl StoredPictures {
    /// Fails if the scene has been changed, since the pictures are then of something else.
    pub(super) fn draw(&self, frame: &mut Frame) -> Result {
        let (world, size) = (frame.job.world, frame.target.size());
        if self.scene != (Scene { tuned: Default::default(), ..world.scene.clone() }) {
            return Err(Error::new(message::StoredTargetOtherScene));
        }
        let nearest =
            self.pictures.iter().min_by_key(|picture| picture.height().abs_diff(size.height));
        let Some(picture) = nearest else { return Ok(()) };
        frame.clear();
        let texture = Texture::from_picture(&frame.device.gl, SamplerKind::FLAT, picture)?;
        texture.bind(MAX_TEXTURES as u32);
        // The field of view is vertical, so the picture is scaled to the height and centred.
        let width = f64::from(picture.width()) / f64::from(picture.height()) / size.aspect();
        let values = Values::from([
            ("picture".to_owned(), vec![MAX_TEXTURES as f64]),
            ("width".to_owned(), vec![width]),
        ]);
        let shader = frame.program(&ProgramName::StoredPicture)?.shader;
        let pass = frame.job.camera_pass(size, &values);
        frame.device.draw(&shader, &pass, &[Object::new(Shape::Square)], Primitives::ALL)
    }
}
