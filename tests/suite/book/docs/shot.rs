//! A chapter's screenshots.

use image::RgbImage;
use serde::Deserialize;

use super::edit::Edit;
use super::page::Page;
use crate::common::{coverage, lesson, screenshot};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shot {
    step: String,
    /// The step's name unless given.
    caption: Option<String>,
    /// Names the file, where one step has several pictures.
    name: Option<String>,
    size: Option<String>,
    #[serde(default)]
    flags: Vec<String>,
    edit: Option<Edit>,
}

impl Shot {
    /// Whether this is `step` as the lesson opens it.
    pub fn shows(&self, step: &str) -> bool {
        self.step == step && self.flags.is_empty() && self.edit.is_none()
    }

    pub fn file_name(&self, page: &Page) -> String {
        format!("{:02}-{}.png", page.lesson(), self.name.as_ref().unwrap_or(&self.step))
    }

    pub fn draw(&self, page: &Page) -> RgbImage {
        let mut command = lesson(page.lesson());
        command.args(["--step", &self.step, "--samples", "4"]).args(&self.flags);
        command.args(["--size", self.size.as_deref().unwrap_or("400x340")]);
        let edited = self.edit.as_ref().map(|edit| edit.applied(page));
        if let Some(folder) = &edited {
            command.current_dir(folder);
        }
        let picture = screenshot(&mut command);
        assert!(coverage(&picture) > 0.01, "{} is blank", self.file_name(page));
        picture
    }

    fn caption(&self) -> String {
        self.caption.clone().unwrap_or(format!("`{}`", self.step))
    }
}

/// The pictures side by side, each under its caption.
pub fn row(shots: &[Shot], page: &Page) -> String {
    let line = |cell: &dyn Fn(&Shot) -> String| {
        format!("| {} |\n", shots.iter().map(cell).collect::<Vec<_>>().join(" | "))
    };
    let image = |shot: &Shot| {
        format!(
            "![{}]({}images/{})",
            shot.caption().replace('`', ""),
            page.to_docs(),
            shot.file_name(page)
        )
    };
    [line(&Shot::caption), line(&|_| ":-:".to_owned()), line(&image)].concat()
}
