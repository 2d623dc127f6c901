//! Hot reload, however the editor saves, seen through `--screenshot OUT --watch`.

use std::fs;
use std::io::Write;
use std::path::Path;

use image::{Rgb, RgbImage};

use crate::common::*;

/// Each kind of file that is watched. The picture's colour is the product of all their colours.
const FILES: [&str; 6] = [
    "work/paint.frag",
    "work/parts/tint.glsl",
    "work/scene.toml",
    "work/art/panel.obj",
    "work/art/panel.mtl",
    "work/art/skin.png",
];
const WHITE: [u8; 3] = [255; 3];

/// What `file` holds when it gives the colour `rgb`.
fn contents(file: &str, rgb: [u8; 3]) -> Vec<u8> {
    let [r, g, b] = rgb.map(|channel| format!("{:.5}", f64::from(channel) / 255.0));
    let text = match file.rsplit('.').next().unwrap() {
        "frag" => format!(
            "#include \"parts/tint.glsl\"
uniform vec3 given;
uniform sampler2D skin;
void main() {{
    vec3 own = vec3({r}, {g}, {b});
    gl_FragColor = vec4(own * tint() * given, 1.0) * gl_Color * texture2D(skin, vec2(0.5));
}}\n"
        ),
        "glsl" => format!("vec3 tint() {{\n    return vec3({r}, {g}, {b});\n}}\n"),
        "toml" => format!(
            "version = 1\nlighting = false\nuniforms.given = [{r}, {g}, {b}]
[[object]]\nmodel = 'art/panel.obj'\ntextures = ['art/skin.png']\n"
        ),
        "obj" => {
            // Vertex colours would hide the material's, so a white model has none.
            let color = if rgb == WHITE { String::new() } else { format!("{r} {g} {b}") };
            let corners = ["-9 -9 0", "9 -9 0", "0 9 0"].map(|at| format!("v {at} {color}\n"));
            format!("mtllib panel.mtl\nusemtl paint\n{}f 1 2 3\n", corners.concat())
        }
        "mtl" => format!("newmtl paint\nKd {r} {g} {b}\n"),
        _ => {
            let mut png = std::io::Cursor::new(Vec::new());
            RgbImage::from_pixel(3, 3, Rgb(rgb))
                .write_to(&mut png, image::ImageFormat::Png)
                .unwrap();
            return png.into_inner();
        }
    };
    text.into_bytes()
}

fn project() -> Folder {
    let folder = Folder::new();
    FILES.iter().for_each(|file| drop(folder.write(file, contents(file, WHITE))));
    folder
}

fn view(folder: &Folder) -> Watching {
    Watching::start(tool().current_dir(folder).args(["view", FILES[0], "--scene", FILES[2]]))
}

/// Saves each kind of file twice over with `save`: a watch that dies with the first save misses the second.
fn follows(folder: &Folder, save: impl Fn(&Path, &[u8])) {
    let watching = view(folder);
    watching.shows(WHITE);
    for (index, file) in (0..).zip(FILES) {
        for rgb in [[200, 30 * index, 40], WHITE] {
            save(&folder.join(file), &contents(file, rgb));
            watching.shows(rgb);
        }
    }
}

fn in_place(path: &Path, bytes: &[u8]) {
    fs::write(path, bytes).unwrap();
}

fn by_rename(path: &Path, bytes: &[u8]) {
    in_place(&path.with_extension("tmp"), bytes);
    fs::rename(path.with_extension("tmp"), path).unwrap();
}

#[test]
fn saved_in_place() {
    follows(&project(), in_place);
}

#[test]
fn saved_by_rename() {
    follows(&project(), by_rename);
}

#[test]
fn saved_after_moving_the_old_file_to_a_backup() {
    follows(&project(), |path, bytes| {
        fs::rename(path, path.with_extension("bak")).unwrap();
        in_place(path, bytes);
    });
}

#[test]
fn saved_by_delete_and_create() {
    follows(&project(), |path, bytes| {
        fs::remove_file(path).unwrap();
        in_place(path, bytes);
    });
}

#[test]
fn saved_with_the_old_time_stamp() {
    follows(&project(), |path, bytes| {
        let before = path.metadata().unwrap().modified().unwrap();
        let mut file = fs::File::create(path).unwrap();
        file.write_all(bytes).and_then(|()| file.set_modified(before)).unwrap();
    });
}

/// A watch on the file's folder hears nothing of this, as on a network folder or WSL's `/mnt/c`.
fn through_hard_link(folder: &Folder) -> impl Fn(&Path, &[u8]) + use<> {
    let elsewhere = Folder::new();
    let link = move |path: &Path| elsewhere.join(path.file_name().unwrap());
    FILES.iter().for_each(|file| fs::hard_link(folder.join(file), link(file.as_ref())).unwrap());
    move |path, bytes| in_place(&link(path), bytes)
}

#[test]
fn saved_with_no_event() {
    let folder = project();
    follows(&folder, through_hard_link(&folder));
}

#[test]
fn a_save_with_no_event_is_seen_within_half_a_second_beside_a_busy_file() {
    let folder = project();
    let (save, watching) = (through_hard_link(&folder), view(&folder));
    watching.shows(WHITE);
    let mut waits = [1, 2, 3, 4, 5, 6, 7].map(|red| {
        let start = std::time::Instant::now();
        save(FILES[2].as_ref(), &contents(FILES[2], [red, 0, 0]));
        wait_for("the save", || {
            folder.write("work/log.txt", "an event that is about another file");
            (watching.color() == Some([red, 0, 0])).then(|| start.elapsed())
        })
    });
    waits.sort();
    println!("saves with no event: {waits:?}");
    // Each save comes just after a poll, which is the worst time. Other tests may delay a few.
    assert!(waits[3].as_millis() <= 500, "{waits:?}");
}

#[test]
fn saved_slowly_in_two_halves() {
    // The watcher waits out the shorter pause, and reads half a file during the longer.
    for pause in [20, 260] {
        follows(&project(), |path, bytes| {
            let (mut file, (first, second)) =
                (fs::File::create(path).unwrap(), bytes.split_at(bytes.len() / 2));
            file.write_all(first).unwrap();
            std::thread::sleep(std::time::Duration::from_millis(pause));
            file.write_all(second).unwrap();
        });
    }
}

#[test]
fn of_quick_saves_the_last_wins() {
    let folder = project();
    let watching = view(&folder);
    watching.shows(WHITE);
    for (file, count) in FILES.into_iter().flat_map(|file| [(file, 2), (file, 40)]) {
        for turn in 1..=count {
            let save = if turn % 3 == 0 { by_rename } else { in_place };
            save(&folder.join(file), &contents(file, [5 * turn, 100, 0]));
            // So that saves also land while an earlier one is being loaded.
            std::thread::sleep(std::time::Duration::from_millis((turn % 5).into()));
        }
        watching.shows([5 * count, 100, 0]);
        in_place(&folder.join(file), &contents(file, WHITE));
        watching.shows(WHITE);
    }
}

#[test]
fn deleted_and_brought_back_later() {
    let folder = project();
    let watching = view(&folder);
    watching.shows(WHITE);
    for file in FILES {
        fs::remove_file(folder.join(file)).unwrap();
        watching.says(&[file.rsplit('/').next().unwrap()]);
        for rgb in [[0, 90, 200], WHITE] {
            folder.write(file, contents(file, rgb));
            watching.shows(rgb);
        }
    }
}

#[cfg(unix)]
#[test]
fn saved_through_a_symbolic_link() {
    use std::os::unix::fs::symlink;
    let (folder, elsewhere) = (project(), Folder::new());
    let relink = |path: &Path, bytes: &[u8]| {
        let target = elsewhere.write(format!("{}/file", fastrand::u64(..)), bytes);
        symlink(target, path.with_extension("tmp")).unwrap();
        fs::rename(path.with_extension("tmp"), path).unwrap();
    };
    follows(&folder, relink);
    // Every file is a link by now.
    follows(&folder, in_place);
    follows(&folder, |path, bytes| by_rename(&path.canonicalize().unwrap(), bytes));
}

#[cfg(unix)]
#[test]
fn a_linked_folder_is_pointed_elsewhere() {
    let folder = Folder::new();
    let point_at_new_copy = |rgb| {
        let copy = project();
        copy.write(FILES[1], contents(FILES[1], rgb));
        std::os::unix::fs::symlink(copy.join("work"), folder.join("next")).unwrap();
        fs::rename(folder.join("next"), folder.join("work")).unwrap();
        copy
    };
    let _first = point_at_new_copy(WHITE);
    let watching = view(&folder);
    watching.shows(WHITE);
    let second = point_at_new_copy([9, 99, 199]);
    watching.shows([9, 99, 199]);
    second.write(FILES[1], contents(FILES[1], WHITE));
    watching.shows(WHITE);
}

#[test]
fn the_whole_folder_is_replaced() {
    for by_deleting in [false, true] {
        let folder = project();
        follows(&folder, |path, bytes| {
            let old = FILES.map(|file| fs::read(folder.join(file)).unwrap());
            let stage = if by_deleting { "" } else { "next" };
            if by_deleting {
                fs::remove_dir_all(folder.join("work")).unwrap();
            }
            for (file, old) in FILES.iter().zip(&old) {
                folder.write(
                    Path::new(stage).join(file),
                    if path.ends_with(file) { bytes } else { old },
                );
            }
            if !by_deleting {
                fs::rename(folder.join("work"), folder.join(format!("old-{}", fastrand::u64(..))))
                    .unwrap();
                fs::rename(folder.join("next/work"), folder.join("work")).unwrap();
            }
        });
    }
}

/// A file, a mistake to make in it, and what the message must say.
const MISTAKES: [(&str, &str, &str, &[&str]); 8] = [
    (FILES[0], "own * tint()", "owl * tint()", &["paint.frag:6", "vec4(owl * tint()"]),
    (FILES[1], "return vec3", "return vex3", &["tint.glsl:2", "return vex3("]),
    (
        FILES[1],
        "vec3 tint",
        "#include \"../paint.frag\"\nvec3 tint",
        &["include cycle", "tint.glsl:1"],
    ),
    (FILES[0], "tint.glsl", "tin.glsl", &["tin.glsl: no such file", "paint.frag:1"]),
    (FILES[0], "\"parts/tint.glsl\"", "parts/tint.glsl", &["in quotes", "paint.frag:1"]),
    (FILES[0], "parts/tint.glsl", "parts", &["cannot include", "paint.frag:1"]),
    (FILES[2], "lighting", "lihgting", &["scene.toml:2", "`lighting`"]),
    (FILES[3], "f 1 2 3", "f 1 2 7", &["panel.obj:6"]),
];

#[test]
fn a_broken_file_is_named_and_the_last_picture_stays() {
    let folder = project();
    let watching = view(&folder);
    watching.shows(WHITE);
    for (file, right, wrong, message) in MISTAKES {
        folder.edit(file, right, wrong);
        watching.says(message);
        assert_eq!(watching.color(), Some(WHITE), "{wrong}");
        for rgb in [[10, 200, 90], WHITE] {
            folder.write(file, contents(file, rgb));
            watching.shows(rgb);
        }
        watching.says(&["fixed"]);
    }
}

#[test]
fn broken_at_the_start_and_then_fixed() {
    for (file, right, wrong, message) in MISTAKES {
        let folder = project();
        folder.edit(file, right, wrong);
        let watching = view(&folder);
        watching.says(message);
        assert_eq!(watching.color(), None);
        folder.write(file, contents(file, WHITE));
        watching.shows(WHITE);
    }
}

#[test]
fn a_missing_include_is_picked_up_when_it_appears() {
    let folder = project();
    fs::remove_dir_all(folder.join("work/parts")).unwrap();
    let watching = view(&folder);
    watching.says(&["tint.glsl: no such file"]);
    folder.write(FILES[1], contents(FILES[1], [1, 2, 250]));
    watching.shows([1, 2, 250]);
}

#[test]
fn a_models_missing_picture_is_picked_up_wherever_it_would_be_found() {
    for place in ["skin.png", "maps/skin.png", "textures/skin.png"] {
        let folder = Folder::new();
        folder.write("a.mtl", "newmtl paint\nKd 1 1 1\nmap_Kd C:\\old\\maps\\skin.png");
        folder.write("a.obj", "mtllib a.mtl\nusemtl paint\nv -9 -9 0\nv 9 -9 0\nv 0 9 0\nf 1 2 3");
        folder.write("a.toml", "version = 1\nlighting = false\nobject = [{ model = 'a.obj' }]");
        let watching =
            Watching::start(tool().current_dir(&folder).args(["view", "--scene", "a.toml"]));
        watching.shows(WHITE);
        folder.write(place, contents(place, [200, 100, 0]));
        watching.shows([200, 100, 0]);
    }
}

#[test]
fn a_lesson_follows_its_shaders_and_takes_legacy_ones() {
    let course = Folder::with_shaders();
    let watching = Watching::start(lesson(1).current_dir(&course).args(["--model", "sphere"]));
    watching.shows([255, 0, 0]);
    course.edit("shaders/01-minimal/mvp.frag", "1.0, 0.0, 0.0", "0.0, 1.0, 0.0");
    watching.shows([0, 255, 0]);

    // The driver's own log, which knows nothing of includes, is led back to the file.
    course.edit("shaders/include/transform.glsl", "* ff_Vertex", "* ff_Vortex");
    watching.says(&["transform.glsl:", "* ff_Vortex;"]);
    course.edit("shaders/include/transform.glsl", "* ff_Vortex", "* ff_Vertex");
    watching.says(&["fixed"]);

    course.write("shaders/01-minimal/mvp.frag", "void main() { gl_FragColor = vec4(0, 0, 1, 1); }");
    watching.shows([0, 0, 255]);
    let vertex = "void main() { gl_FrontColor = vec4(1, 1, 0, 1); gl_Position = ftransform(); }";
    course.write("shaders/01-minimal/mvp.vert", vertex);
    course.write("shaders/01-minimal/mvp.frag", "void main() { gl_FragColor = gl_Color; }");
    watching.shows([255, 255, 0]);
}

#[test]
fn an_array_that_is_given_fewer_elements_forgets_the_rest() {
    let folder = Folder::new();
    folder.write(
        "a.frag",
        "#version 120
        uniform float levels[2] = float[](0.0, 0.2);
        uniform sampler2D maps[2];
        void main() { gl_FragColor = vec4(levels[0], levels[1], texture2D(maps[1], vec2(0)).b, 1); }",
    );
    for (name, blue) in [("first.png", 10), ("second.png", 20)] {
        RgbImage::from_pixel(1, 1, Rgb([0, 0, blue])).save(folder.join(name)).unwrap();
    }
    let save = |uniforms: &str| {
        let object = "{ model = 'sphere', textures = ['first.png', 'second.png'] }";
        folder.write("a.toml", format!("version = 1\nobject = [{object}]\nuniforms = {uniforms}"))
    };
    save("{ levels = [1, 1], maps = [1, 0] }");
    let watching =
        Watching::start(tool().current_dir(&folder).args(["view", "a.frag", "--scene", "a.toml"]));
    watching.shows([255, 255, 10]);
    save("{ levels = [0.4], maps = [0] }");
    watching.shows([102, 51, 20]);
}
