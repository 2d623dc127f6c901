//! Going to another step or lesson, and following a lesson file that is saved.

use super::{Lab, Side};
use crate::base::error::Diagnostic;
use crate::base::message;
use crate::course::session::{Direction, Session, SessionKind};

impl Lab {
    pub fn go_to_step(&mut self, index: usize) {
        if index >= self.session.steps.len() {
            return;
        }
        // Comparing a step with itself shows nothing, so the two change places.
        if self.choices.compare == Some(Side::Core(index)) {
            self.choices.compare = Some(Side::Core(self.choices.step));
        }
        self.choices.step = index;
        self.choices.painted = None;
        self.action_messages.clear();
        self.follow_step();
    }

    /// Opens the nearest lesson in that direction whose lesson file can be read.
    pub fn go_to_lesson(&mut self, direction: Direction) {
        let lessons = self.session.lessons_towards(direction);
        if !lessons.is_empty() {
            self.session_messages.clear();
        }
        for lesson in lessons {
            match Session::of_lesson(&self.session.course, &self.files, &lesson) {
                Ok(session) => {
                    self.replace_session(session);
                    self.choices.step = 0;
                    self.choices.painted = None;
                    self.probed = None;
                    self.choices.compare.take_if(|side| matches!(side, Side::Core(_)));
                    self.panel.reset_probe();
                    return self.follow_step();
                }
                Err(error) => {
                    self.session_messages.extend(error.0);
                    self.session_messages.push(Diagnostic::note(message::LessonSkipped { lesson }));
                }
            }
        }
    }

    /// Reads the lesson file or the exercise file again. If it is broken, the old steps stay.
    pub(super) fn reload_session(&mut self) {
        match self.session.reloaded(&self.files) {
            Ok(session) => {
                let old = self.replace_session(session);
                let find = |index: usize| self.session.step_named(&old.steps[index].name).ok();
                // A step that was renamed is probably still in its place.
                let same_place = self.choices.step.min(self.session.steps.len() - 1);
                self.choices.step = find(self.choices.step).unwrap_or(same_place);
                if let Some(Side::Core(index)) = self.choices.compare {
                    self.choices.compare = find(index).map(Side::Core);
                }
                self.session_messages.clear();
            }
            Err(error) => self.session_messages = error.0,
        }
        self.follow_step();
    }

    /// Draws an exercise in the scene with this index, or in the student's own.
    pub(super) fn show_exercise_scene(&mut self, scene: Option<usize>) {
        if let SessionKind::Exercise(open) = &mut self.session.kind {
            open.scene = scene;
            self.reload_session();
        }
    }

    /// Gives the old session back.
    fn replace_session(&mut self, session: Session) -> Session {
        self.session_loads += 1;
        std::mem::replace(&mut self.session, session)
    }

    /// Reads what belongs to the current step: its notes, its files and its scene.
    fn follow_step(&mut self) {
        self.other_lessons = vec![Direction::Previous, Direction::Next];
        self.other_lessons.retain(|&direction| !self.session.lessons_towards(direction).is_empty());
        self.remember_originals();
        let step = &self.session.steps[self.choices.step];
        self.step_notes = self.session.notes(step, self.choices.reference).collect();
        self.scene_loader.set_default(&step.scene);
    }
}
