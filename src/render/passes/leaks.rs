//! After a thousand reloads, the driver holds as many objects as it did at the start.

use std::collections::HashSet;

use super::{Draw, OffscreenRenderer, Passes, Shadows, Step};
use crate::base::files::Files;
use crate::gpu::{Profile, Size, Target};
use crate::render::device::ShaderFiles;
use crate::scene::assets::Assets;
use crate::scene::{Scene, SceneOverrides};

/// Everything that the test varies is back where it began after this many reloads.
const CYCLE: usize = 60;
/// Above any name that the driver could have given out.
const NAMES: u32 = 20_000;

const VERTEX: &str =
    "#version 330 core\nin vec4 ff_Vertex;\nvoid main() { gl_Position = ff_Vertex; }";
/// Two that work, one that does not compile and one that does not link.
const FRAGMENTS: [&str; 4] = [
    "void main() { color = vec4(1.0); }",
    "void main() { color = nothing; }",
    "uniform sampler2D skin; void main() { color = texture(skin, vec2(0.5)); }",
    "vec4 missing(); void main() { color = missing(); }",
];

#[test]
fn a_thousand_reloads_leak_no_opengl_object() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    let write = |name: &str, text: &str| std::fs::write(path(name), text).unwrap();
    write("a.vert", VERTEX);
    let step = Step::plain(
        "",
        crate::base::message::ViewLookFor,
        ShaderFiles::pair(&path("a")),
        Scene::new(),
    );
    let passes = Passes { shadows: Shadows::Cube, ..Passes::default() };
    let step = Step { draw: Draw::Passes(passes), ..step };
    let overrides = SceneOverrides { file: Some(path("scene.toml")), ..SceneOverrides::default() };
    let (files, mut assets) = (Files::default(), Assets::default());
    let mut offscreen =
        OffscreenRenderer::new(Profile::Core, files.clone(), Size::square(4), 1).unwrap();
    let gl = offscreen.renderer.device.gl.clone();

    let (mut counts, mut pictures, mut cubes) = (Vec::new(), 0, 0);
    for turn in 0..=17 * CYCLE {
        write("a.frag", &format!("#version 330 core\nout vec4 color;\n{}", FRAGMENTS[turn % 4]));
        let last_corner = if turn % 5 == 4 { 9 } else { 3 };
        write("a.obj", &format!("v -1 -1 -1\nv 1 -1 1\nv 0 1 -1\nf 1 2 {last_corner}\n"));
        image::RgbImage::new(1 + turn as u32 % 3, 2).save(path("a.png")).unwrap();
        let (map_size, w) = (16 << (turn % 2), u8::from(turn % 3 == 0));
        write(
            "scene.toml",
            &format!(
                "version = 1\nshadow.map_size = {map_size}\nlight = [{{ position = [0, 0.1, 0, {w}] }}]
                object = [{{ model = 'a.obj', textures = ['a.png'] }}]"
            ),
        );
        assets.forget(&HashSet::from([path("a.obj"), path("a.png")]));
        offscreen.renderer.device.shaders.files_changed();
        offscreen.target =
            Target::new(&gl, Size::square(2 + turn as u32 % 5), [1, 4][turn % 3 / 2]).unwrap();

        let world = overrides.load(&step.scene, &files, &mut assets, &mut Vec::new());
        if let Ok(record) = world.and_then(|world| offscreen.draw(&step, &world)) {
            pictures += 1;
            cubes += usize::from(record.frustums.len() == 6);
        }
        if turn == CYCLE || turn == 17 * CYCLE {
            counts.push(gl.live_objects(NAMES));
        }
    }
    // Half of the shaders work, and four fifths of the models.
    assert_eq!((pictures, cubes), (17 * 24 + 1, 17 * 8 + 1));
    assert!(counts[0] > 0 && counts[0] == counts[1], "{counts:?}");
}
