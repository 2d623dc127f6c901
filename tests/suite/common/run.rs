//! Runs the tool and the lessons.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{LazyLock, Once};

use image::RgbImage;

/// The names of the course's lessons: the folders of `shaders/` that have a lesson file.
pub static LESSONS: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let files = files_under(&root().join("shaders")).into_iter();
    let lesson_files = files.filter(|file| file.ends_with("lesson.toml"));
    let name = |file: PathBuf| file.parent().unwrap().file_name().unwrap().display().to_string();
    lesson_files.map(|file| &*name(file).leak()).collect()
});

/// The number of each lesson.
pub fn lesson_numbers() -> std::ops::RangeInclusive<usize> {
    1..=LESSONS.len()
}

/// A lesson's `lesson.toml`.
pub fn lesson_file(number: usize) -> toml::Table {
    let file = root().join("shaders").join(LESSONS[number - 1]).join("lesson.toml");
    std::fs::read_to_string(file).unwrap().parse().unwrap()
}

/// The top of the repository.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// `lentera`, run from the top of the repository with no display.
pub fn tool() -> Command {
    binary("lentera")
}

/// A lesson's own program, run from the top of the repository with no display.
pub fn lesson(number: usize) -> Command {
    binary(&format!("lesson-{}", LESSONS[number - 1]))
}

/// The names of a lesson's steps.
pub fn steps(number: usize) -> Vec<String> {
    let listing = succeeds(lesson(number).arg("--list-steps")).stdout;
    listing.lines().map(|line| line.split(' ').next().unwrap().to_owned()).collect()
}

/// Cargo, run from the top of the repository.
pub fn cargo() -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    // What cargo tells a test about its package would make build scripts run again.
    let about_us =
        |name: &str| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_");
    for (name, _) in std::env::vars().filter(|(name, _)| about_us(name)) {
        cargo.env_remove(name);
    }
    cargo.current_dir(root());
    cargo
}

/// One of the workspace's Cargo examples, run from the top of the repository with no display.
pub fn example(name: &str) -> Command {
    static BUILD: Once = Once::new();
    BUILD.call_once(|| build(&["--examples"]));
    built(&format!("examples/{name}"))
}

pub fn binary(name: &str) -> Command {
    // `cargo test` builds the binaries of this package only.
    static BUILD: Once = Once::new();
    // With an example among the targets, the features are the tests', so nothing builds twice.
    BUILD.call_once(|| build(&["--bins", "--example", "typed-uniforms"]));
    built(name)
}

fn build(targets: &[&str]) {
    let release = (!cfg!(debug_assertions)).then_some("--release");
    succeeds(cargo().args(["build", "--quiet", "--workspace"]).args(targets).args(release));
}

fn built(name: &str) -> Command {
    let file = format!("{name}{}", std::env::consts::EXE_SUFFIX);
    let mut command = Command::new(Path::new(env!("CARGO_BIN_EXE_lentera")).with_file_name(file));
    on_mesa(command.current_dir(root())).env("LENTERA_LANG", "en");
    command
}

/// With no display, and on Mesa's software renderer even where there is a GPU: the tests use
/// Mesa's variables to read shaders back and to imitate other drivers.
pub fn on_mesa(command: &mut Command) -> &mut Command {
    command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("WAYLAND_SOCKET");
    command.env("LIBGL_ALWAYS_SOFTWARE", "1").env("__GLX_VENDOR_LIBRARY_NAME", "mesa");
    // Mesa 26 warns that the first of these is set, even on its software device.
    command.env("EGL_LOG_LEVEL", "fatal");
    // Beside NVIDIA's driver, a window's EGL would not ask Mesa at all.
    let mesa = Path::new("/usr/share/glvnd/egl_vendor.d/50_mesa.json");
    command.envs(mesa.is_file().then_some(("__EGL_VENDOR_LIBRARY_FILENAMES", mesa)))
}

#[derive(Debug)]
pub struct Outcome {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Asserts that standard error has each of `parts`.
    #[track_caller]
    pub fn says(&self, parts: &[&str]) -> &Self {
        for part in parts {
            assert!(self.stderr.contains(part), "expected {part:?} in:\n{}", self.stderr);
        }
        self
    }
}

/// Runs `command` to its end and asserts its exit status.
#[track_caller]
pub fn exits(code: i32, command: &mut Command) -> Outcome {
    let output = command.output().unwrap_or_else(|cause| panic!("cannot run {command:?}: {cause}"));
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let outcome = Outcome {
        code: output.status.code(),
        stdout: text(&output.stdout),
        stderr: text(&output.stderr),
    };
    assert_eq!(outcome.code, Some(code), "{command:?}\n{}{}", outcome.stdout, outcome.stderr);
    outcome
}

#[track_caller]
pub fn succeeds(command: &mut Command) -> Outcome {
    exits(0, command)
}

/// Has Khronos's validator compile and link `files`. Gives its log, as an `Err` even for a warning.
pub fn glslang_link(files: &[PathBuf], flags: &[&str]) -> Result<String, String> {
    let output = Command::new("glslangValidator").arg("-l").args(flags).args(files).output();
    let output = output.expect("glslangValidator is missing: run tests/run");
    let log = String::from_utf8_lossy(&output.stdout).into_owned();
    if output.status.success() && !log.contains("WARNING") { Ok(log) } else { Err(log) }
}

/// Has Mesa write each shader that `command` gives it, while `run` runs the command.
/// Gives the result of `run`, and the texts of the vertex and of the fragment shaders.
pub fn dumped_shaders<T>(
    command: &mut Command,
    run: impl FnOnce(&mut Command) -> T,
) -> (T, [Vec<String>; 2]) {
    let dump = Folder::new();
    let result = run(command.env("MESA_SHADER_DUMP_PATH", &*dump));
    let texts = ["VS", "FS"].map(|prefix| {
        let is_of_stage =
            |file: &PathBuf| file.file_name().unwrap().to_string_lossy().starts_with(prefix);
        let files = files_under(&dump).into_iter().filter(is_of_stage);
        files.map(|file| std::fs::read_to_string(file).unwrap()).collect::<Vec<_>>()
    });
    assert!(!texts[0].is_empty(), "Mesa dumped no shader: is the driver another? {command:?}");
    (result, texts)
}

/// Adds `--screenshot` to `command`, runs it and reads the picture.
#[track_caller]
pub fn screenshot(command: &mut Command) -> RgbImage {
    let folder = Folder::new();
    succeeds(command.arg("--screenshot").arg(folder.join("out.png")));
    image::open(folder.join("out.png")).unwrap().into_rgb8()
}

/// A scratch folder that deletes itself.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With a copy of the course's `shaders/` in it.
    pub fn with_shaders() -> Self {
        let folder = Self::new();
        folder.copy_in(&root().join("shaders"), "shaders");
        folder
    }

    pub fn copy_of(original: &Path) -> Self {
        let folder = Self::new();
        folder.copy_in(original, "");
        folder
    }

    /// Copies what is in the folder `from` to the folder `to` inside this one.
    pub fn copy_in(&self, from: &Path, to: &str) {
        for file in files_under(from) {
            self.write(
                Path::new(to).join(file.strip_prefix(from).unwrap()),
                std::fs::read(&file).unwrap(),
            );
        }
    }

    /// Writes a file, and the folders that lead to it.
    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, contents).unwrap();
        path
    }

    /// Replaces text that must be there.
    #[track_caller]
    pub fn edit(&self, name: impl AsRef<Path>, from: &str, to: &str) {
        let text = std::fs::read_to_string(self.join(&name)).unwrap();
        assert!(text.contains(from), "{from:?} is not in {}", name.as_ref().display());
        self.write(name, text.replace(from, to));
    }
}

impl std::ops::Deref for Folder {
    type Target = Path;

    fn deref(&self) -> &Path {
        self.0.path()
    }
}

impl AsRef<Path> for Folder {
    fn as_ref(&self) -> &Path {
        self
    }
}

/// Every file in `folder` and below it, sorted.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<PathBuf> = entries
        .flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] })
        .collect();
    files.sort();
    files
}

pub fn has_extension(file: &Path, extension: &str) -> bool {
    file.extension() == Some(extension.as_ref())
}
