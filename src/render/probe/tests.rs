//! What only the panel does: many probes of one picture, and picks that are kept over reloads.

use image::RgbImage;

use super::*;
use crate::base::files::Files;
use crate::glsl::front::PARSED;
use crate::gpu::Profile;
use crate::render::device::ShaderFiles;
use crate::render::passes::{OffscreenRenderer, Step};
use crate::scene::assets::{Assets, World};
use crate::scene::{Object, Scene, Shape};

const SIZE: Size = Size { width: 63, height: 47 };
const MIDDLE: (u32, u32) = (31, 23);

struct Fixture {
    folder: tempfile::TempDir,
    offscreen: OffscreenRenderer,
    step: Step,
    world: World,
    record: Record,
    prober: Prober,
}

impl Fixture {
    fn new(scene: Scene) -> Self {
        let (folder, files) = (tempfile::tempdir().unwrap(), Files::default());
        let vertex = "varying vec3 place; void main() { place = gl_Vertex.xyz; gl_Position = ftransform(); }";
        std::fs::write(folder.path().join("test.vert"), vertex).unwrap();
        Self {
            step: Step::plain(
                "test",
                crate::base::message::ViewLookFor,
                ShaderFiles::pair(&folder.path().join("test")),
                scene.clone(),
            ),
            world: Assets::default().world(&files, scene, &mut Vec::new()).unwrap(),
            offscreen: OffscreenRenderer::new(Profile::Core, files, SIZE, 1).unwrap(),
            folder,
            record: Record::default(),
            prober: Prober::default(),
        }
    }

    /// Saves a fragment shader with this body, and draws.
    fn save(&mut self, body: &str) -> RgbImage {
        let text = format!("varying vec3 place;\nvoid main() {{\n{body}\n}}");
        std::fs::write(self.folder.path().join("test.frag"), text).unwrap();
        self.offscreen.renderer.device.shaders.files_changed();
        self.record = self.offscreen.draw(&self.step, &self.world).unwrap();
        self.offscreen.picture()
    }

    fn probe(&mut self, pixel: (u32, u32)) -> Probe {
        let job = Job { step: &self.step, world: &self.world, time: 0.0 };
        self.prober
            .probe(&mut self.offscreen.renderer.device, job, &self.record, SIZE, pixel)
            .unwrap()
    }

    /// The grey that is painted in the middle, from 0 to 1 in steps of 0.1.
    fn paint(&mut self, pick: &Pick) -> Result<f32> {
        let job = Job { step: &self.step, world: &self.world, time: 0.0 };
        let OffscreenRenderer { renderer, target } = &mut self.offscreen;
        self.prober.paint(&mut renderer.device, job, &self.record, target, pick)?;
        Ok((f32::from(target.read()[MIDDLE][0]) / 25.5).round() / 10.0)
    }
}

#[test]
fn pixels_all_over_the_picture_are_traced_on_the_right_triangle() {
    // The floor reaches behind the camera, so its triangles are clipped.
    let floor = Object::new(Shape::Plane).detail(3).translate([0.0, -0.8, 0.0]).scale([30.0; 3]);
    let mut fixture = Fixture::new(Scene::new().object(floor).object(Object::new(Shape::Teapot)));
    let picture = fixture.save("gl_FragColor = vec4(0.6 + 0.4 * place / 2.0, 1.0);");
    let mut covered = 0;
    for (x, y, shown) in picture.enumerate_pixels().step_by(11) {
        let Some(trace) = fixture.probe((x, y)).fragment else {
            assert_eq!(shown.0, [0; 3], "at {x},{y}");
            continue;
        };
        covered += 1;
        for (number, channel) in trace.values.last().unwrap().numbers.iter().zip(shown.0) {
            assert!((255.0 * number - f64::from(channel)).abs() < 1.0, "at {x},{y}: {trace:?}");
        }
    }
    assert!(covered > 100);
}

#[test]
fn a_pick_keeps_its_turn_and_outlasts_edits() {
    let mut fixture = Fixture::new(Scene::new().object(Object::new(Shape::Square)));
    let body = "float x = 0.1;\nfor (int i = 0; i < 3; i++)\nx += 0.2;\ngl_FragColor = vec4(x);";
    fixture.save(body);
    let values = fixture.probe(MIDDLE).fragment.unwrap().values;
    let pick = &values.iter().filter(|value| value.name == "x").nth(2).unwrap().pick;
    assert_eq!(fixture.paint(pick), Ok(0.5));

    fixture.save(&format!("\n\n{body}"));
    assert!(fixture.probe(MIDDLE).fragment.unwrap().values.iter().any(|value| value.pick == *pick));
    fixture.save(&body.replace("for", "x = 0.3;\n\nfor"));
    assert_eq!(fixture.paint(pick), Ok(0.7), "another line sets the variable");
    fixture.save(&body.replace("0.2", "0.4"));
    assert_eq!(fixture.paint(pick), Ok(0.9), "the line itself is edited");
    fixture.save(&body.replace("x += 0.2", ""));
    assert!(fixture.paint(pick).unwrap_err().to_string().contains("`x` its value is gone"));
}

#[test]
fn reloads_leave_no_objects_behind() {
    let mut fixture = Fixture::new(Scene::new().object(Object::new(Shape::Square)));
    let counts = [1, 2, 3, 4].map(|tenths| {
        fixture.save(&format!("gl_FragColor = vec4(0.{tenths});"));
        let value = fixture.probe(MIDDLE).fragment.unwrap().values.pop().unwrap();
        assert_eq!(fixture.paint(&value.pick), Ok(tenths as f32 / 10.0));
        fixture.offscreen.renderer.device.gl.live_objects(200)
    });
    assert_eq!(counts, [counts[0]; 4]);
}

#[test]
fn guesses_the_loop_guard_and_the_probe_parse_no_text_twice() {
    let mut scene = Scene::new().object(Object::new(Shape::Square));
    scene.guesses_inputs = true;
    let mut fixture = Fixture::new(scene);
    // Two loops of unknown length, so that the guard needs the syntax tree.
    fixture.save(
        "float x = place.z;\nwhile (x < 0.25) x += 0.1;\nwhile (x < 0.45) x += 0.1;\n\
         gl_FragColor = vec4(x);",
    );
    let value = fixture.probe(MIDDLE).fragment.unwrap().values.pop().unwrap();
    assert_eq!(fixture.paint(&value.pick), Ok(0.5));

    let parsed = PARSED.take();
    let count = |word: &str| parsed.iter().filter(|text| text.contains(word)).count();
    assert_eq!(count("varying vec3 place;"), 2, "the user's two stages");
    assert!(count("FF_PROBE_") > 0, "the guard has read the probe's text");
    for text in &parsed {
        assert_eq!(parsed.iter().filter(|other| *other == text).count(), 1, "{text}");
    }
}
