//! The flags that every lesson and `lentera view` share.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::Args;

use super::command_line::wrong_usage;
use crate::base::message::{self, text};
use crate::gpu::Size;
use crate::render::device::{DEFAULT_LOOP_LIMIT, set_loop_limit};
use crate::render::probe::Pick;
use crate::scene::{Model, Numbers, SceneOverrides, TextureName};

/// The longest side of a picture.
const SIDE_LIMIT: u32 = 8192;

#[derive(Args, Clone, Debug)]
pub(crate) struct Flags {
    #[arg(long, value_name = "FILE", help_heading = text(message::HelpSceneHeading))]
    #[arg(help = text(message::HelpScene))]
    pub scene: Option<PathBuf>,
    #[arg(long, value_name = "NAME|FILE", help_heading = text(message::HelpSceneHeading))]
    #[arg(help = text(message::HelpModel))]
    pub model: Option<PathBuf>,
    #[arg(long, value_name = "FILE", help_heading = text(message::HelpSceneHeading))]
    #[arg(help = text(message::HelpTexture))]
    pub texture: Vec<PathBuf>,
    #[arg(long, value_name = "NAME=V[,V…]", value_parser = uniform, help_heading = text(message::HelpSceneHeading))]
    #[arg(help = text(message::HelpUniform))]
    pub uniform: Vec<(String, Numbers)>,

    #[arg(long, value_name = "WxH", value_parser = size, default_value = "960x600", help_heading = text(message::HelpPictureHeading))]
    #[arg(help = text(message::HelpSize))]
    pub size: Size,
    #[arg(long, value_name = "N", value_parser = whole_number(0..=u32::MAX), help_heading = text(message::HelpPictureHeading))]
    #[arg(help = text(message::HelpSamples))]
    pub samples: Option<u32>,
    #[arg(long, help_heading = text(message::HelpPictureHeading))]
    #[arg(help = text(message::HelpReference))]
    pub reference: bool,
    #[command(flatten)]
    pub loop_limit: LoopLimit,

    #[arg(long, value_name = "OUT.png", help_heading = text(message::HelpNoWindowHeading))]
    #[arg(help = text(message::HelpScreenshot))]
    pub screenshot: Option<PathBuf>,
    #[arg(long, requires = "screenshot", conflicts_with_all = ["probe", "bench"], help_heading = text(message::HelpNoWindowHeading))]
    #[arg(help = text(message::HelpWatch))]
    pub watch: bool,
    #[arg(long, value_name = "NAME[:LINE]", requires = "screenshot", conflicts_with_all = ["reference", "watch"], help_heading = text(message::HelpNoWindowHeading))]
    #[arg(help = text(message::HelpPaint))]
    pub paint: Option<Pick>,
    #[arg(long, value_name = "X,Y", value_parser = pixel, conflicts_with_all = ["reference", "bench"], help_heading = text(message::HelpNoWindowHeading))]
    #[arg(help = text(message::HelpProbe))]
    pub probe: Option<(u32, u32)>,
    #[arg(long, value_name = "FRAMES", value_parser = whole_number(1..=u32::MAX), help_heading = text(message::HelpNoWindowHeading))]
    #[arg(help = text(message::HelpBench))]
    pub bench: Option<u32>,
}

/// The `exercise` commands have this flag too.
#[derive(Args, Clone, Copy, Debug)]
pub(crate) struct LoopLimit {
    #[arg(long, value_name = "N", value_parser = whole_number(1..=1_000_000_000), default_value_t = DEFAULT_LOOP_LIMIT, global = true, help_heading = text(message::HelpPictureHeading))]
    #[arg(help = text(message::HelpLoopLimit))]
    loop_limit: u32,
}

impl LoopLimit {
    pub fn apply(self) {
        set_loop_limit(self.loop_limit);
    }
}

impl Flags {
    pub fn overrides(&self) -> SceneOverrides {
        SceneOverrides {
            file: self.scene.clone(),
            model: self.model.clone().map(Model::from),
            textures: self.texture.iter().cloned().map(TextureName::from).collect(),
            uniforms: self.uniform.iter().cloned().collect(),
        }
    }

    /// Exits as for wrong usage if the flags contradict each other.
    pub fn check(&self) {
        if let Some((x, y)) = self.probe
            && (x >= self.size.width || y >= self.size.height)
        {
            wrong_usage(message::UsageProbeOutside { x, y, size: self.size.to_string() });
        }
    }
}

/// Reads a whole number in `range`. clap's own reader has only English words.
pub(crate) fn whole_number(
    range: RangeInclusive<u32>,
) -> impl Fn(&str) -> Result<u32, String> + Clone {
    move |word| {
        let number = word.trim().parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| {
            text(message::UsageWholeNumber { low: *range.start(), high: *range.end() })
        })
    }
}

fn pair(text: &str, separators: &[char]) -> Option<(u32, u32)> {
    let (first, second) = text.split_once(separators)?;
    Some((first.trim().parse().ok()?, second.trim().parse().ok()?))
}

fn size(word: &str) -> Result<Size, String> {
    let (width, height) = pair(word, &['x', 'X']).ok_or_else(|| text(message::UsageSize))?;
    let allowed = 1..=SIDE_LIMIT;
    if !allowed.contains(&width) || !allowed.contains(&height) {
        return Err(text(message::UsageSizeRange { limit: SIDE_LIMIT }));
    }
    Ok(Size { width, height })
}

fn pixel(word: &str) -> Result<(u32, u32), String> {
    pair(word, &[',']).ok_or_else(|| text(message::UsagePixel))
}

fn uniform(setting: &str) -> Result<(String, Numbers), String> {
    let (name, values) = setting
        .split_once('=')
        .filter(|(name, _)| !name.trim().is_empty())
        .ok_or_else(|| text(message::UsageUniform))?;
    let number = |word: &str| match word.trim() {
        "true" => Ok(1.0),
        "false" => Ok(0.0),
        word => {
            let finite = word.parse().ok().filter(|&number: &f64| (number as f32).is_finite());
            finite.ok_or_else(|| text(message::UsageNotANumber { word }))
        }
    };
    Ok((name.trim().to_owned(), Numbers(values.split(',').map(number).collect::<Result<_, _>>()?)))
}
