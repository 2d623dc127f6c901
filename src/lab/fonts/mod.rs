//! The panel's fonts in a browser. egui's own would be an eighth of the download, so these are
//! the same two without the scripts that the course does not use. `web/subset-fonts` makes them.

use egui::{FontData, FontDefinitions, FontFamily};

const TEXT: &[u8] = include_bytes!("Ubuntu-Light-subset.ttf");
const CODE: &[u8] = include_bytes!("Hack-Regular-subset.ttf");

pub(super) fn subsets() -> FontDefinitions {
    let mut fonts = FontDefinitions::empty();
    fonts.font_data.insert("text".into(), FontData::from_static(TEXT).into());
    fonts.font_data.insert("code".into(), FontData::from_static(CODE).into());
    // A character comes from the first font that has it.
    fonts.families.insert(FontFamily::Proportional, vec!["text".into(), "code".into()]);
    fonts.families.insert(FontFamily::Monospace, vec!["code".into(), "text".into()]);
    fonts
}
