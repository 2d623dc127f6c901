//! The place that the student has clicked, and what the probe finds there.

use glam::Vec2;

use super::{Pictures, RenderKey};
use crate::base::error::Result;
use crate::gpu::Size;
use crate::lab::Side;
use crate::lab::figure::Figure;
use crate::render::passes::{Job, Step};
use crate::render::probe::{Probe, SurfacePoint};
use crate::scene::assets::World;

/// What the student has clicked.
#[derive(Clone, Copy)]
pub(in crate::lab) struct Probed {
    /// Counts the clicks. The other fields change as the probe follows the point, and this does not.
    click: u64,
    /// From the picture's centre and in picture heights, so that it survives a resize.
    pub at: Vec2,
    /// The point of a surface that was there, once the probe has found it.
    point: Option<SurfacePoint>,
}

/// The probe's result for one click in one picture.
pub(super) struct KeptProbe {
    picture: RenderKey,
    click: u64,
    /// `None` if legacy OpenGL draws the clicked side, which cannot be probed.
    probe: Option<Result<Probe>>,
    figure: Option<Figure>,
}

impl Probed {
    /// A new click, which takes the place of `previous`.
    pub fn after(previous: Option<Self>, at: Vec2) -> Self {
        Self { click: previous.map_or(0, |previous| previous.click + 1), at, point: None }
    }

    /// From the top left. `None` if that is outside the picture and there is no point to follow.
    pub fn pixel(&self, size: Size) -> Option<(u32, u32)> {
        let size = as_vector(size);
        let at = self.at * size.y + 0.5 * size;
        let is_inside = at.cmpge(Vec2::ZERO).all() && at.cmplt(size).all();
        (is_inside || self.point.is_some()).then_some((at.x as u32, at.y as u32))
    }

    fn move_to(&mut self, (x, y): (u32, u32), size: Size) {
        let (middle_of_pixel, size) = (Vec2::new(x as f32, y as f32) + 0.5, as_vector(size));
        self.at = (middle_of_pixel - 0.5 * size) / size.y;
    }
}

impl Pictures {
    pub fn probe(&self) -> Option<&Result<Probe>> {
        self.probe.as_ref()?.probe.as_ref()
    }

    pub fn figure(&self) -> Option<&Figure> {
        self.probe.as_ref()?.figure.as_ref()
    }

    /// Whether [`Self::probe`] is of this click and of the present picture.
    pub fn has_probed(&self, probed: &Probed) -> bool {
        let (Some(kept), Some(drawn)) = (&self.probe, &self.drawn) else { return false };
        // The size does not count. A click opens the probe's listing, which shrinks the picture.
        // The pixel that is then nearest to the clicked one may have other values, as in shadow acne.
        let RenderKey { choices, scene, revision, time, size: _ } = drawn;
        kept.click == probed.click
            && kept.picture.choices == *choices
            && kept.picture.scene == *scene
            && kept.picture.revision == *revision
            && kept.picture.time == *time
    }

    /// Probes the pictures that [`Self::update`] has just drawn, unless that has been done. Says
    /// whether it probed.
    pub fn update_probe(
        &mut self,
        probed: Option<&mut Probed>,
        steps: &[Step],
        world: &World,
    ) -> bool {
        let Some(probed) = probed else {
            self.probe = None;
            return false;
        };
        // Compiling a probe takes longer than compiling its shader, so a save is shown first.
        if self.has_probed(probed) || self.has_unshown_save() {
            return false;
        }
        let Some(picture) = self.drawn.clone() else { return false };
        let mut kept = KeptProbe { picture, click: probed.click, probe: None, figure: None };
        if let Side::Core(index) = kept.picture.choices.probed_side() {
            let job = Job { step: &steps[index], world, time: kept.picture.time };
            self.run_probe(probed, job, &mut kept);
        }
        self.probe = Some(kept);
        true
    }

    /// Probes the clicked point if the scene still has it, and else the clicked pixel. Then moves
    /// `probed` to what was found.
    fn run_probe(&mut self, probed: &mut Probed, job: Job, kept: &mut KeptProbe) {
        let RenderKey { choices, size, .. } = &kept.picture;
        let record = if choices.is_probing_right() { &self.right_record } else { &self.record };
        let (prober, device, size) = (&mut self.prober, &mut self.core.device, *size);
        if let Some(point) = probed.point {
            kept.probe = prober.follow(device, job, record, size, point).transpose();
        }
        if kept.probe.is_none()
            && let Some(pixel) = probed.pixel(size)
        {
            let probe = prober.probe(device, job, record, size, pixel);
            if let Ok(probe) = &probe {
                probed.point = probe.point;
            }
            kept.probe = Some(probe);
        }
        if let Some(Ok(probe)) = &kept.probe {
            kept.figure = Figure::of(probe, job, record, size);
            if let Some(pixel) = probe.pixel {
                probed.move_to(pixel, size);
            }
        }
    }
}

fn as_vector(size: Size) -> Vec2 {
    Vec2::new(size.width as f32, size.height as f32)
}
