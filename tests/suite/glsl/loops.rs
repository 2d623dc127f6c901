//! A loop that does not end is an error at its line, and a long one that ends is drawn.

use std::process::Command;
use std::time::{Duration, Instant};

use crate::common::stages::*;
use crate::common::*;

/// Without the guard these runs take minutes. docs/proof.md has their times on an idle computer.
const PATIENCE: Duration = Duration::from_secs(20);

#[track_caller]
fn is_stopped(command: &mut Command, place: &str) -> Outcome {
    let start = Instant::now();
    let outcome = exits(1, command);
    println!("{:.2?} {place}", start.elapsed());
    assert!(start.elapsed() < PATIENCE, "{command:?}");
    outcome.says(&[place, "loop", "--loop-limit"]);
    outcome
}

/// `lentera view` at the default size, with a screenshot in `folder`.
fn full_size(folder: &Folder, vertex: &str, fragment: &str) -> Command {
    let mut command = tool();
    command.arg("view").args(write_stages(folder, vertex, fragment));
    command.arg("--screenshot").arg(folder.join("out.png"));
    command
}

#[test]
fn each_kind_of_endless_loop_is_an_error_at_its_line() {
    let spin = "float spin(float a) { while (a < 2.0) a = sin(a); return a; }";
    for (globals, body, place) in [
        ("", "float t = 0.0; while (t < N.z + 2.0) x += sin(x + N.x);", "a.frag:5:20"),
        ("", "int i = 0; while (true) { if (i >= 2) break; x += N.y; }", "a.frag:5:16"),
        ("", "do x = sin(x); while (x < 2.0);", "a.frag:5:5"),
        ("", "for (;;) { if (x > 2.0) discard; }", "a.frag:5:5"),
        ("", "while (x < 2.0) {} discard;", "a.frag:5:5"),
        ("", "for (int y = 0; y < 3; y++)\nfor (int k = 0; k < 3; y++) x += N.y;", "a.frag:6:1"),
        (
            "",
            "for (int y = 0; y < 3; y--)\nfor (int k = 0; k < 500; k++) x = sin(x);",
            "a.frag:5:5",
        ),
        ("", "for (int k = 0; k < 90; k++) x = sin(x);\nwhile (x < 2.0) x = cos(x);", "a.frag:6:1"),
        ("", "while (x < 2.0)\nfor (int k = 0; k < 9; k++) x = sin(x);", "a.frag:5:5"),
        (spin, "for (int k = 0; k < 3; k++) x += spin(x);", "a.frag:3:23"),
        (
            "",
            "while (ivec2(gl_FragCoord.xy) == ivec2(483, 301) && x < 2.0) x = sin(x);",
            "a.frag:5:5",
        ),
        ("", "while (int(gl_FragCoord.x) % 4 == 3 && x < 2.0) x = sin(x);", "a.frag:5:5"),
        ("#define FOREVER while (x < 2.0)", "FOREVER x = sin(x);", "a.frag:5:5"),
    ] {
        let folder = Folder::new();
        is_stopped(&mut full_size(&folder, CORE_VERTEX, &core_fragment(globals, body)), place)
            .says(&["does not end"]);
        assert!(!folder.join("out.png").exists());
    }
    // The front end cannot parse an array of arrays.
    let later =
        core_fragment("float a[2][2];", "while (x < 2.0) x = sin(x);").replace("330", "450");
    is_stopped(&mut full_size(&Folder::new(), CORE_VERTEX, &later), "a.frag:5:5");
    let vertex = CORE_VERTEX
        .replace("gl_Position =", "while (ff_Vertex.x > 0.5) uv.x = sin(uv.x); gl_Position =");
    is_stopped(
        &mut full_size(&Folder::new(), &vertex, &core_fragment("", "discard;")),
        "a.vert:7:5",
    )
    .says(&["some vertex"]);
}

#[test]
fn no_way_of_drawing_a_legacy_shader_is_frozen() {
    let fragment = "void main() {\nfloat x = 0.0;\nwhile (x < 2.0) x = sin(x + gl_Color.r);\ngl_FragColor = vec4(x); }";
    let vertex =
        "void main() {\nvec4 v = gl_Vertex;\nwhile (v.w > 0.0) v.x = sin(v.x);\ngl_Position = v; }";
    for flags in [
        &[][..],
        &["--reference"],
        &["--probe", "480,300"],
        &["--paint", "x"],
        &["--bench", "3"],
        &["--samples", "4"],
    ] {
        is_stopped(full_size(&Folder::new(), "", fragment).args(flags), "a.frag:3:1");
    }
    for flags in [&[][..], &["--reference"]] {
        is_stopped(full_size(&Folder::new(), vertex, "").args(flags), "a.vert:3:1");
    }
}

#[test]
fn a_slip_in_a_lessons_loop_is_named() {
    let folder = Folder::with_shaders();
    let file = "shaders/07-shadow-mapping/pcf.frag";
    let text = std::fs::read_to_string(folder.join(file)).unwrap();
    let line = text.lines().position(|line| line.contains("x++")).unwrap() + 1;
    folder.edit(file, "x++", "y++");
    let mut lesson = lesson(7);
    lesson.current_dir(&folder).args(["--step", "pcf", "--screenshot", "out.png"]);
    is_stopped(&mut lesson, &format!("pcf.frag:{line}:"));
}

#[test]
fn check_and_grade_name_the_loop() {
    let folder = Folder::new();
    let exercise = |arguments: &[&str]| {
        let mut command = tool();
        command.current_dir(&folder).arg("exercise").args(arguments);
        command
    };
    succeeds(&mut exercise(&["start", "toon"]));
    let answer = files_under(&folder).into_iter().find(|file| has_extension(file, "frag")).unwrap();
    let endless = "#version 330 core\nout vec4 c;\nvoid main() { c = vec4(0.0); while (c.x < 2.0) c = sin(c + gl_FragCoord); }";
    folder.write(&answer, endless);
    let checked = exits(1, &mut exercise(&["check", "toon", "--loop-limit", "777"]));
    assert!((checked.stdout + &checked.stderr).contains("limit of 777 turns"));
    for file in files_under(&folder.join("exercises")) {
        folder.write(
            std::path::Path::new("class/ana").join(file.strip_prefix(&*folder).unwrap()),
            std::fs::read(&file).unwrap(),
        );
    }
    let graded =
        exercise(&["grade", "class", "--reasons", "--loop-limit", "777"]).output().unwrap();
    assert!(String::from_utf8_lossy(&graded.stdout).contains("limit of 777 turns"), "{graded:?}");
}

/// Adds 1 to a sum `turns` times, and shows the sum in the green and blue of every pixel.
const COUNTING: &str =
    "#version 330 core\nuniform int turns; out vec4 color;\nvoid main() { float sum = 0.0;
    for (int i = 0; i < turns; i++) sum += 1.0;
    color = vec4(mod(floor(sum / vec3(65536.0, 256.0, 1.0)), 256.0), 255.0) / 255.0; }";

#[test]
fn a_long_loop_that_ends_is_drawn_and_its_limit_can_be_raised() {
    let folder = Folder::new();
    let counting = |turns: u32, flags: &[&str]| {
        let mut command = full_size(&folder, CORE_VERTEX, COUNTING);
        command
            .args(["--size", "16x16", "--model", "square", "--uniform", &format!("turns={turns}")])
            .args(flags);
        command
    };
    let counted = || {
        let picture = image::open(folder.join("out.png")).unwrap().into_rgb8();
        let [red, green, blue] = picture.get_pixel(8, 8).0;
        u32::from_be_bytes([0, red, green, blue])
    };
    for (turns, flags) in [(30_000, &[][..]), (50_000, &["--loop-limit", "50000"])] {
        succeeds(&mut counting(turns, flags));
        assert_eq!(counted(), turns);
    }
    is_stopped(&mut counting(30_001, &[]), "a.frag:4:5").says(&["limit of 30000 turns"]);
    // Mesa 22.3 would end this loop early, and draw a wrong picture. Mesa 26.1 runs all of it.
    let mut longest = counting(70_000, &["--loop-limit", "100000"]);
    if longest.output().unwrap().status.success() {
        assert_eq!(counted(), 70_000);
    } else {
        is_stopped(&mut longest, "a.frag:4:5").says(&["the driver stops it"]);
    }
    assert!(succeeds(&mut counting(3, &["--probe", "8,8"])).stdout.contains("\"sum\""));
}

#[test]
fn a_loop_that_ends_but_would_take_minutes_is_refused() {
    let work = "N = sin(N + tan(N.yzx)) + pow(abs(N) + 0.5, sin(N.zxy));".repeat(4);
    let slow = core_fragment("", &format!("for (int i = 0; i < 29000; i++) {{ {work} }}"));
    is_stopped(
        full_size(&Folder::new(), CORE_VERTEX, &slow).args(["--model", "square"]),
        "a.frag:5:5",
    )
    .says(&["seconds"]);
}

#[test]
fn the_guard_changes_no_pixel_and_is_absent_where_it_is_not_needed() {
    let body = "if (x > 0.8) discard; if (x > 0.0) HEAD { if (i == 2) continue; N = sin(N * 3.0); if (N.y > 0.9) break; } else N.x = 1.0;";
    let [bounded, unknown] =
        ["for (int i = 0; i < 5; i++)", "for (int i = 0; i != 5; i++)"].map(|head| {
            let (folder, dump) = (Folder::new(), Folder::new());
            let files =
                write_stages(&folder, CORE_VERTEX, &core_fragment("", &body.replace("HEAD", head)));
            assert!(!succeeds(tool().arg("port").arg(&files[1])).stdout.contains("ff_loop"));
            let picture = screenshot(view(&files, None).env("MESA_SHADER_DUMP_PATH", &*dump));
            (picture, has_guard(&dump))
        });
    assert!(bounded.0 == unknown.0);
    assert_eq!((bounded.1, unknown.1), (false, true));
    for (number, step) in [(5, "many-lights"), (7, "pcf"), (7, "point-light")] {
        let dump = Folder::new();
        screenshot(
            lesson(number)
                .args(["--step", step, "--size", SIZE])
                .env("MESA_SHADER_DUMP_PATH", &*dump),
        );
        assert!(!has_guard(&dump), "{step}");
    }
}

fn has_guard(dump: &Folder) -> bool {
    let texts: Vec<String> =
        files_under(dump).iter().map(|file| std::fs::read_to_string(file).unwrap()).collect();
    assert!(!texts.is_empty());
    texts.iter().any(|text| text.contains("ff_loop"))
}
