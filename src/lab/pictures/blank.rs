//! Asks the probe why the picture is empty, black or white.

use image::RgbImage;

use super::{Pictures, RenderKey, Revision};
use crate::base::error::Diagnostic;
use crate::gpu::Target;
use crate::render::passes::{Job, Step};
use crate::scene::assets::World;

pub(super) struct BlankCheck {
    picture: RenderKey,
    /// `None` if the left side is not blank.
    explanation: Option<Diagnostic>,
}

impl Pictures {
    /// Why the left side is blank, if it is. The words stay while the camera moves, until the next
    /// check. They go at a save, since they may quote a line that is no longer there.
    pub fn blank(&self) -> Option<&Diagnostic> {
        let check = self.blank_check.as_ref()?;
        check.explanation.as_ref().filter(|_| check.picture.revision.saves == self.saves)
    }

    /// Whether the left side has changed since the last check, other than in its size or time.
    pub fn is_unchecked(&self) -> bool {
        let Some(drawn) = &self.drawn else { return false };
        let Some(BlankCheck { picture: checked, .. }) = &self.blank_check else { return true };
        drawn.choices.left() != checked.choices.left()
            || drawn.scene != checked.scene
            || drawn.revision != checked.revision
    }

    /// `steps` and `world` are those of `revision`. A picture that was drawn from others must wait.
    pub fn check_for_blank(&mut self, revision: Revision, steps: &[Step], world: &World) {
        let is_due = |drawn: &&RenderKey| drawn.revision == revision && self.is_unchecked();
        let Some(key) = self.drawn.as_ref().filter(is_due).cloned() else { return };
        let job = key.job(steps, world);
        let is_covered = key.choices.shows_difference() || key.choices.draws_over();
        let picture = if is_covered {
            self.draw_uncovered(&key, job)
        } else {
            self.left.as_ref().map(Target::read)
        };
        let explanation = picture.and_then(|picture| {
            self.prober.explain_blank(&mut self.core.device, job, &self.record, &picture)
        });
        if is_covered && let Err(error) = self.restore_right_shadow_map(&key, steps, job) {
            self.record.report(error.0);
        }
        self.blank_check = Some(BlankCheck { picture: key, explanation });
    }

    /// The left side's own picture, when something else covers it in the window.
    fn draw_uncovered(&mut self, key: &RenderKey, job: Job) -> Option<RgbImage> {
        if key.choices.reference {
            return None;
        }
        let target = Target::new(self.gl(), key.size, self.samples).ok()?;
        self.core.draw(job, &target);
        target.resolve();
        Some(target.read())
    }
}
