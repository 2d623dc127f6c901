//! What a test of the real window cannot do: drop a file, or hold a load up.

use std::sync::mpsc::channel;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use image::{Rgb, RgbImage};

use super::*;
use crate::gpu::{Display, Profile};
use crate::scene::{Object, Scene, SceneOverrides, Shape};

const TRIANGLE: &str = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nf 1 2 3\n";

struct Fixture {
    lab: Lab,
    egui: egui::Context,
    folder: tempfile::TempDir,
}

impl Fixture {
    /// An unlit white sphere, drawn by the emulated fixed pipeline.
    fn new(files: Files) -> Self {
        let scene = Scene { lighting: false, ..Scene::new() }.object(Object::new(Shape::Sphere));
        let steps = vec![Step::plain("plain", "", ShaderFiles::default(), scene.clone())];
        let session = Session::new("test", "Test", steps);
        let scene_loader = SceneLoader::new(
            SceneOverrides::default(),
            scene.into(),
            files.clone(),
            Arc::new(|| {}),
        );
        let gl = Display::offscreen(Profile::Core).unwrap();
        let mut lab = Lab::new(&gl, files, session, scene_loader, 1, false).unwrap();
        lab.panel.toggle();
        let mut fixture =
            Self { lab, egui: panel::context(), folder: tempfile::tempdir().unwrap() };
        fixture.finish_loading();
        fixture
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
        let screen_rect =
            Some(egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(200.0, 200.0)));
        let mut text = String::new();
        // The errors are those of the frame before, and egui sizes an area before it shows it.
        for _ in 0..3 {
            let mut output =
                self.lab.frame(&self.egui, egui::RawInput { screen_rect, ..Default::default() });
            output.textures_delta.clear();
            text.clear();
            output.shapes.iter().for_each(|clipped| collect_text(&clipped.shape, &mut text));
        }
        let world = self.lab.scene_loader.world().unwrap();
        (self.lab.pictures.plain(&self.lab.session.steps, world).unwrap().unwrap(), text)
    }

    /// The colours below and above the middle, to its right and left: a sphere covers both.
    fn colors(&mut self) -> [[u8; 3]; 2] {
        self.finish_loading();
        let (picture, _) = self.frame();
        [picture[(110, 110)].0, picture[(90, 90)].0]
    }
}

fn collect_text(shape: &egui::Shape, text: &mut String) {
    match shape {
        egui::Shape::Text(shape) => text.push_str(shape.galley.text()),
        egui::Shape::Vec(shapes) => shapes.iter().for_each(|shape| collect_text(shape, text)),
        _ => {}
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
        crate::output::png(&RgbImage::from_pixel(1, 1, Rgb([200, 100, 0]))).unwrap(),
    );
    assert_eq!(fixture.colors(), [[0, 100, 200], [0; 3]]);
    fixture.drop_file("empty.toml", "version = 1\nbackground = [0, 1, 0]");
    assert_eq!(fixture.colors(), [[0, 255, 0]; 2]);
    assert_eq!(fixture.frame().1, "");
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
