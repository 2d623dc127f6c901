//! What a test of the real window cannot do: drop a file, delay a load, or read the panel's text.

mod figure;
mod flow;

use std::sync::mpsc::channel;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use image::{Rgb, RgbImage};

use super::frame::REST;
use super::overlay::Overlays;
use super::*;
use crate::base::message;
use crate::course::lessons::Course;
use crate::gpu::{Gl, Profile};
use crate::render::device::ShaderFiles;
use crate::scene::{Object, Scene, SceneOverrides, Shape};

const TRIANGLE: &str = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nf 1 2 3\n";

struct Fixture {
    lab: Lab,
    egui: egui::Context,
    folder: tempfile::TempDir,
    window: egui::Vec2,
    /// Each text of the last frame, with its place.
    texts: Vec<(String, egui::Rect)>,
}

impl Fixture {
    /// An unlit white sphere, drawn by the emulated fixed pipeline.
    fn new(files: Files) -> Self {
        let scene = Scene { lighting: false, ..Scene::new() }.object(Object::new(Shape::Sphere));
        let steps =
            vec![Step::plain("plain", message::ViewLookFor, ShaderFiles::default(), scene.clone())];
        let mut fixture = Self::of(Session::new("test", message::ViewTitle, steps), files);
        fixture.lab.panel.toggle();
        fixture.window = egui::Vec2::splat(200.0);
        fixture
    }

    /// A window of the default size.
    fn of(session: Session, files: Files) -> Self {
        let scene = session.steps[session.first].scene.clone();
        let loader =
            SceneLoader::new(SceneOverrides::default(), scene, files.clone(), Arc::new(|| {}));
        let gl = Gl::offscreen(Profile::Core).unwrap();
        let mut fixture = Self {
            lab: Lab::new(&gl, files, session, loader, 1, false).unwrap(),
            egui: panel::context(),
            folder: tempfile::tempdir().unwrap(),
            window: egui::vec2(960.0, 600.0),
            texts: Vec::new(),
        };
        fixture.finish_loading();
        fixture
    }

    /// A step of the built-in course.
    fn of_step(lesson: &str, step: &str) -> Self {
        let mut session =
            Session::of_lesson(&Course::default(), &Files::default(), lesson).unwrap();
        session.first = session.step_named(step).unwrap();
        Self::of(session, Files::default())
    }

    fn run(&mut self, events: Vec<egui::Event>) {
        let screen_rect = Some(egui::Rect::from_min_size(egui::Pos2::ZERO, self.window));
        let input = egui::RawInput { screen_rect, events, ..Default::default() };
        let mut output = self.lab.frame(&self.egui, input);
        self.lab.pictures.mark_shown();
        output.textures_delta.clear();
        let texts = texts::in_shapes(&output.shapes).into_iter();
        self.texts = texts.map(|text| (text.galley.text().to_owned(), text.place)).collect();
    }

    /// All the text that the window shows, once its checks have run.
    fn settle(&mut self) -> String {
        self.finish_loading();
        self.run(Vec::new());
        std::thread::sleep(REST);
        (0..3).for_each(|_| self.run(Vec::new()));
        self.texts.iter().map(|(text, _)| format!("{text}\n")).collect()
    }

    fn click(&mut self, pos: egui::Pos2) -> String {
        self.settle();
        self.run(vec![egui::Event::PointerMoved(pos)]);
        for pressed in [true, false] {
            let (button, modifiers) = (egui::PointerButton::Primary, Default::default());
            self.run(vec![egui::Event::PointerButton { pos, button, pressed, modifiers }]);
        }
        self.settle()
    }

    /// Clicks the first text that begins with `label`.
    fn press(&mut self, label: &str) -> String {
        let shown = self.settle();
        let found = self.texts.iter().find(|(text, _)| text.starts_with(label));
        let (_, place) = found.unwrap_or_else(|| panic!("no {label} in:\n{shown}"));
        self.click(place.center())
    }

    fn finish_loading(&mut self) {
        while self.lab.scene_loader.is_loading() {
            self.lab.scene_loader.wait(Duration::from_secs(60));
        }
    }

    fn drop_file(&mut self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.folder.path().join(name);
        std::fs::write(&path, contents).unwrap();
        self.lab.open(&path);
    }

    /// The picture, and all the text that the window shows over it.
    fn frame(&mut self) -> (RgbImage, String) {
        // The errors are those of the frame before, and egui sizes an area before it shows it.
        (0..3).for_each(|_| self.run(Vec::new()));
        let text = self.texts.iter().map(|(text, _)| text.as_str()).collect();
        (self.lab.plain_picture().unwrap().unwrap(), text)
    }

    /// The colours below and above the middle, to its right and left: a sphere covers both.
    fn colors(&mut self) -> [[u8; 3]; 2] {
        self.finish_loading();
        let (picture, _) = self.frame();
        [picture[(110, 110)].0, picture[(90, 90)].0]
    }
}

#[test]
fn each_kind_of_dropped_file_takes_its_place_and_a_bad_one_changes_nothing() {
    let mut fixture = Fixture::new(Files::default());
    assert_eq!(fixture.colors(), [[255; 3]; 2]);
    fixture.drop_file("meia lua é.OBJ", TRIANGLE);
    assert_eq!(fixture.colors(), [[255; 3], [0; 3]]);

    for (name, contents, cause) in [
        ("bad.obj", "f 1 2 3\n", "bad.obj:1"),
        ("notes.pdf", "", "what kind of file"),
        ("bad.frag", "void main() { x; }", "bad.frag:1"),
    ] {
        fixture.drop_file(name, contents);
        assert_eq!(fixture.colors(), [[255; 3], [0; 3]], "{name}");
        let (_, text) = fixture.frame();
        assert!(text.contains(cause), "{name}: {text}");
    }

    fixture.drop_file(
        "tint.frag",
        "uniform sampler2D map; void main() { gl_FragColor = texture2D(map, vec2(0.5)).bgra; }",
    );
    fixture.drop_file(
        "orange.png",
        crate::base::output::png(&RgbImage::from_pixel(1, 1, Rgb([200, 100, 0]))).unwrap(),
    );
    assert_eq!(fixture.colors(), [[0, 100, 200], [0; 3]]);
    fixture.drop_file("empty.toml", "version = 1\nbackground = [0, 1, 0]");
    assert_eq!(fixture.colors(), [[0, 255, 0]; 2]);
    assert!(fixture.settle().starts_with("the picture is empty: the scene has no object"));
}

#[test]
fn a_black_picture_is_explained_under_an_overlay_and_in_a_comparison() {
    let fixed = Some(Side::Fixed);
    let wireframe = Overlays { wireframe: true, ..Overlays::default() };
    for choices in [
        Choices { overlays: wireframe, ..Choices::default() },
        Choices { difference: Some(16), ..Choices::default() },
        Choices { difference: Some(16), compare: fixed, ..Choices::default() },
    ] {
        let mut fixture = Fixture::new(Files::default());
        fixture.drop_file(
            "green.toml",
            "version = 1\nbackground = [0, 1, 0]\n[[object]]\nmodel = 'cube'",
        );
        for (color, is_black) in [("vec4(0.5)", false), ("vec4(0.0)", true)] {
            fixture.drop_file("a.frag", format!("void main() {{ gl_FragColor = {color}; }}"));
            fixture.lab.choices = choices.clone();
            assert_eq!(fixture.settle().contains("all black"), is_black, "{choices:?}");
        }
    }
}

#[test]
fn a_dropped_program_gives_its_shaders() {
    let mut fixture = Fixture::new(Files::default());
    let red = "red = 'void main() { gl_FragColor = vec4(1.0, 0.0, 0.0, 1.0); }'";
    fixture.drop_file(
        "main.py",
        format!("{red}\nwhite = 'void main() {{ gl_FragColor = vec4(1.0); }}'"),
    );
    assert_eq!(fixture.colors(), [[255, 0, 0]; 2]);
    let names: Vec<&str> = fixture.lab.session.steps.iter().map(|step| &*step.name).collect();
    assert_eq!(names, ["red", "white"]);
    fixture.drop_file("main.c", "int main() {}");
    assert!(fixture.frame().1.contains("no shader"));
    fixture.drop_file("flamp.glsl", "void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); }");
    assert_eq!(fixture.colors(), [[0, 255, 0]; 2]);
}

#[test]
fn while_a_model_loads_the_window_says_so_and_keeps_drawing() {
    let (release, held) = channel::<()>();
    let held = Mutex::new(held);
    let mut fixture =
        Fixture::new(Files::observed(move |_| held.lock().unwrap().recv().unwrap_or(())));
    let (sphere, _) = fixture.frame();
    fixture.drop_file("slow.obj", TRIANGLE);
    fixture.lab.scene_loader.scene_mut().unwrap().camera.zoom(0.5);
    let (nearer, text) = fixture.frame();
    assert_eq!(text, "Loading…");
    assert!(nearer[(100, 30)].0 == [255; 3] && sphere[(100, 30)].0 == [0; 3]);

    drop(release);
    assert_eq!(fixture.colors(), [[255; 3], [0; 3]]);
    assert_eq!(fixture.frame().1, "");
}
