//! The flags that every lesson and `lentera view` share.

use std::path::PathBuf;

use clap::{Args, value_parser};

use crate::device::{DEFAULT_LOOP_LIMIT, set_loop_limit};
use crate::gpu::Size;
use crate::probe::Pick;
use crate::scene::{Model, Numbers, SceneOverrides, TextureName};

/// The longest side of a picture.
const SIDE_LIMIT: u32 = 8192;

#[derive(Args, Clone, Debug)]
pub(crate) struct Flags {
    /// Draw this scene file in place of the default scene
    #[arg(long, value_name = "FILE", help_heading = "Scene")]
    pub scene: Option<PathBuf>,
    /// Put this model in the scene, centred and scaled to fit: teapot, sphere, cube, torus, plane,
    /// square, or an OBJ, glTF or GLB file
    #[arg(long, value_name = "NAME|FILE", help_heading = "Scene")]
    pub model: Option<PathBuf>,
    /// A PNG, JPEG, BMP, TGA or PPM for the next texture unit; may repeat
    #[arg(long, value_name = "FILE", help_heading = "Scene")]
    pub texture: Vec<PathBuf>,
    /// Set one of the shader's own uniforms; may repeat
    #[arg(long, value_name = "NAME=V[,V…]", value_parser = uniform, help_heading = "Scene")]
    pub uniform: Vec<(String, Numbers)>,

    /// In pixels
    #[arg(long, value_name = "WxH", value_parser = size, default_value = "960x600", help_heading = "Picture")]
    pub size: Size,
    /// Samples a pixel [default: 4 in a window, else 1]
    #[arg(long, value_name = "N", help_heading = "Picture")]
    pub samples: Option<u32>,
    /// Draw with the driver's own legacy OpenGL
    #[arg(long, help_heading = "Picture")]
    pub reference: bool,
    #[command(flatten)]
    pub loop_limit: LoopLimit,

    /// Write the picture to this file and exit
    #[arg(long, value_name = "OUT.png", help_heading = "Without a window")]
    pub screenshot: Option<PathBuf>,
    /// Stay, and write the screenshot again whenever a file is saved
    #[arg(long, requires = "screenshot", conflicts_with_all = ["probe", "bench"], help_heading = "Without a window")]
    pub watch: bool,
    /// Show this variable in the screenshot in place of the colour: the last value that it takes,
    /// or the last on that line
    #[arg(long, value_name = "NAME[:LINE]", requires = "screenshot", conflicts_with_all = ["reference", "watch"], help_heading = "Without a window")]
    pub paint: Option<Pick>,
    /// Print the shader's variables at this pixel, from the top left, as JSON
    #[arg(long, value_name = "X,Y", value_parser = pixel, conflicts_with_all = ["reference", "bench"], help_heading = "Without a window")]
    pub probe: Option<(u32, u32)>,
    /// Draw this many frames and print the median time of one, as JSON
    #[arg(long, value_name = "FRAMES", value_parser = value_parser!(u32).range(1..), help_heading = "Without a window")]
    pub bench: Option<u32>,
}

/// The `exercise` commands have this flag too.
#[derive(Args, Clone, Copy, Debug)]
pub(crate) struct LoopLimit {
    /// The most turns that a shader's loops may take for one vertex or pixel
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=1_000_000_000), default_value_t = DEFAULT_LOOP_LIMIT, global = true, help_heading = "Picture")]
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
        if let Some((x, y)) =
            self.probe.filter(|&(x, y)| x >= self.size.width || y >= self.size.height)
        {
            wrong_usage(format!("--probe {x},{y} is outside the picture, which is {}", self.size));
        }
    }
}

/// Prints the help, the version or the wrong usage that clap found, and exits.
pub(crate) fn exit_after_parsing(outcome: clap::Error) -> ! {
    if !outcome.use_stderr()
        && let Err(error) = crate::output::print_bytes(outcome.render().to_string().as_bytes())
    {
        crate::output::tell(error);
        std::process::exit(1)
    }
    if outcome.use_stderr() { outcome.exit() } else { std::process::exit(0) }
}

/// Prints `message` and exits with status 2.
pub(crate) fn wrong_usage(message: impl std::fmt::Display) -> ! {
    clap::Error::raw(clap::error::ErrorKind::InvalidValue, format!("{message}\n")).exit()
}

fn pair(text: &str, separators: &[char]) -> Option<(u32, u32)> {
    let (first, second) = text.split_once(separators)?;
    Some((first.trim().parse().ok()?, second.trim().parse().ok()?))
}

fn size(text: &str) -> Result<Size, String> {
    let (width, height) = pair(text, &['x', 'X']).ok_or("expected a size such as 960x600")?;
    match [width, height].iter().all(|side| (1..=SIDE_LIMIT).contains(side)) {
        true => Ok(Size { width, height }),
        false => Err(format!("each side may be 1 to {SIDE_LIMIT} pixels")),
    }
}

fn pixel(text: &str) -> Result<(u32, u32), &'static str> {
    pair(text, &[',']).ok_or("expected a pixel such as 480,300")
}

fn uniform(text: &str) -> Result<(String, Numbers), String> {
    let (name, values) = text
        .split_once('=')
        .filter(|(name, _)| !name.trim().is_empty())
        .ok_or("expected NAME=VALUE, such as tint=1,0.5,0")?;
    let number = |word: &str| match word.trim() {
        "true" => Ok(1.0),
        "false" => Ok(0.0),
        word => {
            let finite = word.parse().ok().filter(|&number: &f64| (number as f32).is_finite());
            finite.ok_or(format!("`{word}` is not a finite number, `true` or `false`"))
        }
    };
    Ok((name.trim().to_owned(), Numbers(values.split(',').map(number).collect::<Result<_, _>>()?)))
}
