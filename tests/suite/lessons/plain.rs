//! The plain programs draw their lessons' pictures, and so does the project that the book lists.

use std::path::Path;
use std::process::Command;

use pulldown_cmark::{Event, Parser, Tag};

use crate::common::*;

const WINDOW: [u32; 4] = [0, 0, 960, 600];

fn desktop() -> Desktop {
    Desktop::new(WINDOW[2], WINDOW[3])
}

/// An example, run from the top of the repository on `desktop`.
fn plain(name: &str, desktop: &Desktop) -> Command {
    on(desktop, example(name).get_program().as_ref())
}

fn on(desktop: &Desktop, program: &Path) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root()).env("DISPLAY", &desktop.display).env_remove("WAYLAND_DISPLAY");
    command
}

#[test]
fn each_draws_the_result_of_its_lesson() {
    let desktop = desktop();
    for number in lesson_numbers() {
        let name = format!("plain-{number:02}");
        let found = screenshot(&mut plain(&name, &desktop));
        assert_same_picture(&found, &screenshot(&mut lesson(number)), &name);
    }
    let found = screenshot(&mut plain("plain-04-textured", &desktop));
    let expected = screenshot(lesson(4).args(["--step", "textured-phong"]));
    assert_same_picture(&found, &expected, "plain-04-textured");
}

#[test]
fn the_window_shows_the_picture_at_any_size_and_closes_on_escape() {
    let desktop = desktop();
    let mut program = desktop.start(&mut plain("plain-07", &desktop));
    let window = wait_for("the window", || desktop.window_titled("Plain program 7"));
    for [width, height] in [[960, 600], [400, 500]] {
        desktop.xdotool(&format!("windowsize {window} {width} {height}"));
        let expected = screenshot(lesson(7).args(["--size", &format!("{width}x{height}")]));
        wait_for("the lesson's picture in the window", || {
            agree(&desktop.look([0, 0, width, height]), &expected).then_some(())
        });
    }
    desktop.xdotool(&format!("windowfocus --sync {window} key Escape"));
    let status = wait_for("the end", || program.0.try_wait().unwrap());
    assert!(status.success(), "{}", desktop.log());
}

#[test]
fn a_broken_shader_is_named_with_its_cause() {
    let desktop = desktop();
    let cases: [(&str, &str, &str, &[&str]); 4] = [
        // The line is counted in the file itself, whatever was pasted in above it.
        ("mvp.vert", "* ff_Vertex", "* ff_Vertx", &["mvp.vert", "0:8(", "ff_Vertx"]),
        ("mvp.vert", "transform.glsl", "missing.glsl", &["cannot read", "missing.glsl"]),
        ("mvp.vert", "../include/transform.glsl", "mvp.vert", &["mvp.vert", "circle"]),
        ("mvp.frag", "void main", "void other", &["cannot link", "mvp.frag", "main"]),
    ];
    for (file, from, to, words) in cases {
        let folder = Folder::with_shaders();
        folder.edit(format!("shaders/01-minimal/{file}"), from, to);
        let mut command = plain("plain-01", &desktop);
        exits(1, command.current_dir(&*folder).args(["--screenshot", "out.png"])).says(words);
        assert!(!folder.join("out.png").exists());
    }
}

#[test]
fn wrong_use_gets_a_message() {
    let (desktop, folder) = (desktop(), Folder::new());
    let command = || {
        let mut command = plain("plain-01", &desktop);
        command.current_dir(&*folder);
        command
    };
    exits(1, command().env_remove("DISPLAY")).says(&["display"]);
    exits(1, command().env("MESA_GL_VERSION_OVERRIDE", "2.1")).says(&["OpenGL 3.3"]);
    exits(1, command().args(["--screenshot", "missing/out.png"])).says(&["missing/out.png"]);
    for arguments in [&["--screenshot"][..], &["--screenshot", "mvp.frag"], &["--step", "mvp"]] {
        exits(2, command().args(arguments)).says(&["--screenshot OUT.png"]);
    }
}

/// The scene that the page describes, for lesson 7 to draw.
const OWN_SCENE: &str = r#"
version = 1
background = [0.5, 0.7, 0.9]
camera = { eye = [0, 4, 7], target = [0, 0.5, 0] }
light = [{ position = [-1, 1.2, 0.4, 0], ambient = [0.25, 0.25, 0.25] }]
[[object]]
model = "cube"
translate = [-1.2, 0.7, 0]
rotate = [0, 30, 0]
scale = [0.7, 0.7, 0.7]
textures = ["checker"]
material = { ambient = [0.9, 0.3, 0.2], diffuse = [0.9, 0.3, 0.2], specular = [0.4, 0.4, 0.4], shininess = 30 }
[[object]]
model = "sphere"
translate = [1.1, 1, 0.5]
textures = ["checker"]
material = { ambient = [0.2, 0.5, 0.9], diffuse = [0.2, 0.5, 0.9], specular = [0.4, 0.4, 0.4], shininess = 30 }
[[object]]
model = "plane"
scale = [5, 5, 5]
textures = ["checker"]
material = { ambient = [0.8, 0.8, 0.8], diffuse = [0.8, 0.8, 0.8], specular = [0.4, 0.4, 0.4], shininess = 30 }
"#;

/// Saves each listed file under the words of its link, as a reader does.
fn copy_listings(page: &str, folder: &Folder) {
    let events: Vec<Event> = Parser::new(page).collect();
    for pair in events.windows(2) {
        if let [Event::Start(Tag::Link { dest_url, title, .. }), Event::Code(name)] = pair
            && &**title == "listing"
        {
            folder.write(&**name, std::fs::read(root().join("docs").join(&**dest_url)).unwrap());
        }
    }
}

#[test]
fn the_project_copied_from_the_book_builds_without_lentera_and_casts_shadows() {
    let project = Folder::new();
    copy_listings(&std::fs::read_to_string(root().join("docs/own-project.md")).unwrap(), &project);
    // Our versions of the crates are already downloaded.
    let lock =
        project.write("my-scene/Cargo.lock", std::fs::read(root().join("Cargo.lock")).unwrap());
    let package = project.join("my-scene");
    let built = Path::new(env!("CARGO_TARGET_TMPDIR")).join("own-project");
    let mut build = cargo();
    build.current_dir(&package).env("CARGO_PROFILE_DEV_DEBUG", "false");
    let log = succeeds(build.args(["build", "--offline", "--target-dir"]).arg(&built)).stderr;
    assert!(!log.contains("warning"), "{log}");
    assert!(!std::fs::read_to_string(lock).unwrap().contains(r#""lentera""#));

    let desktop = desktop();
    let found = screenshot(on(&desktop, &built.join("debug/my-scene")).current_dir(&package));
    let scene = project.write("scene.toml", OWN_SCENE);
    let expected = screenshot(lesson(7).arg("--scene").arg(scene));
    assert_same_picture(&found, &expected, "own project");
    let shown = image::open(root().join("docs/images/own-project.png")).unwrap().into_rgb8();
    assert_same_picture(&found, &shown, "the picture on the page");
}

#[test]
fn the_own_project_runs_where_it_stands() {
    let desktop = desktop();
    let mut command = on(&desktop, binary("my-scene").get_program().as_ref());
    let found = screenshot(command.current_dir(root().join("lessons/own-project")));
    let shown = image::open(root().join("docs/images/own-project.png")).unwrap().into_rgb8();
    assert_same_picture(&found, &shown, "lessons/own-project");
}
