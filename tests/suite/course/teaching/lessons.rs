//! Lesson files.

use super::*;

const SMALL: &str = "--size 96x60";

#[test]
fn a_copy_of_each_lessons_folder_is_a_new_lesson_that_draws_the_same() {
    let course = course();
    for (number, name) in (1..).zip(LESSONS.iter()) {
        let (original, copy) =
            (course.join("shaders").join(name), format!("shaders/2{number}-copy"));
        course.copy_in(&original, &copy);
        // It needs nothing else from the folder that it was copied from.
        std::fs::remove_dir_all(&original).unwrap();
        let found = screenshot(&mut run(&course, &format!("lesson 2{number} {SMALL}")));
        assert_same_picture(&found, &screenshot(lesson(number).args(SMALL.split(' '))), name);
    }
}

#[test]
fn a_lesson_is_found_by_its_number_or_name_and_listed_in_order() {
    let course = course();
    for word in ["8", "08", "toon", "08-toon", "lesson-08-toon", "shaders/08-toon/"] {
        let listing = succeeds(&mut run(&course, &format!("lesson {word} --list-steps"))).stdout;
        assert_eq!(listing, "bands  The teapot has only four shades.\n", "{word}");
    }
    exits(1, &mut run(&course, "lesson 08-ton")).says(&["did you mean `08-toon`"]);
    exits(2, &mut run(&course, "lesson 8 --step blinn")).says(&["it has bands"]);

    course.copy_in(&course.join("shaders/08-toon"), "shaders/100-last");
    let said = succeeds(&mut run(&course, "")).stdout;
    let places = ["7. Shadow mapping", "8. Toon shading", "lesson 08-toon", "100. Toon shading"];
    assert!(places.map(|part| said.find(part).unwrap()).is_sorted(), "{said}");

    course.copy_in(&course.join("shaders/08-toon"), "shaders/8-other");
    exits(1, &mut run(&course, "lesson 8")).says(&["08-toon", "8-other"]);
}

#[test]
fn a_lessons_own_program_reads_the_lesson_file_on_disk() {
    let course = course();
    let file = "shaders/01-minimal/lesson.toml";
    course.write(file, read(course.join(file)) + "\n[[step]]\nname = 'green'\n");
    course.write("shaders/01-minimal/green.vert", "void main() { gl_Position = ftransform(); }");
    course
        .write("shaders/01-minimal/green.frag", "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
    let picture = screenshot(lesson(1).current_dir(&course).args(["--step", "green"]));
    assert_eq!(picture[(480, 300)].0, [0, 255, 0]);
}

#[test]
fn a_bad_lesson_file_names_its_line_and_stops_no_other_lesson() {
    let course = course();
    let good = read(course.join(LESSON));
    for (from, to, words) in [
        ("version = 1", "version = 2", &["lesson.toml:1", "later Lentera"][..]),
        ("version = 1", "", &["lesson.toml:1", "`version = 1`"]),
        ("\"Toon shading\"", "“Toon”", &["lesson.toml:2", "curly quote"]),
        ("title", "result = 'band'\ntitle", &["lesson.toml:2", "no step `band`"]),
        ("look_for", "lookfor", &["lesson.toml:6", "`look_for`"]),
        ("[[step]]", "[step]", &["lesson.toml:4"]),
        ("\"bands\"", "\"../bands\"", &["lesson.toml:5", "cannot be a step's name"]),
        ("\"bands\"", "\"stripes\"", &["lesson.toml:5", "stripes.vert"]),
        ("teapot.toml", "gone.toml", &["lesson.toml:7", "gone.toml"]),
        ("scene =", "shadows = 'yes'\nscene =", &["lesson.toml:7", "`true`"]),
        ("scene =", "[[step]]\nname = 'bands'\nscene =", &["lesson.toml:8", "earlier step"]),
        (&good[good.find("[[step]]").unwrap()..], "", &["lesson.toml:2", "no step"]),
    ] {
        course.write(LESSON, good.replace(from, to));
        exits(1, &mut run(&course, "lesson 8 --screenshot out.png")).says(words);
        assert!(succeeds(&mut run(&course, "")).says(words).stdout.contains("Shadow mapping"));
    }
    assert!(!course.join("out.png").exists());
    assert_eq!(succeeds(&mut run(&course, &format!("lesson 1 --bench 1 {SMALL}"))).stderr, "");

    std::fs::rename(course.join(LESSON), course.join(format!("{LESSON}.txt"))).unwrap();
    exits(1, &mut run(&course, "lesson 8")).says(&["lesson.toml", "no such file"]);
}

#[test]
fn a_lesson_file_and_its_scenes_reload() {
    let course = course();
    let scene = |color: &str| format!("version = 1\nbackground = {color}");
    course.write("shaders/08-toon/teapot.toml", scene("[1, 0, 0]"));
    let watching = Watching::start(&mut run(&course, "lesson 8"));
    watching.shows([255, 0, 0]);
    course.write("shaders/08-toon/teapot.toml", scene("[0, 1, 0]"));
    watching.shows([0, 255, 0]);
    course.edit(LESSON, "teapot.toml", "later.toml");
    watching.says(&["lesson.toml:7"]);
    course.write("shaders/08-toon/later.toml", scene("[0, 0, 1]"));
    watching.shows([0, 0, 255]);
}

#[test]
fn any_step_and_view_can_have_the_shadow_pass() {
    let course = course();
    let expected = screenshot(lesson(7).args(SMALL.split(' ')));
    let seventh = "shaders/07-shadow-mapping";
    let view =
        format!("view {seventh}/pcf.vert {seventh}/pcf.frag --scene {seventh}/lamp-above.toml");
    let view = |flag: &str| screenshot(&mut run(&course, &format!("{view} {SMALL} {flag}")));
    assert_same_picture(&view("--shadows"), &expected, "view --shadows");
    assert!(view("") != expected);

    for file in ["pcf.vert", "pcf.frag", "lamp-above.toml"] {
        course.write(format!("shaders/08-toon/{file}"), read(course.join(seventh).join(file)));
    }
    let step = "[[step]]\nname = 'pcf'\nscene = 'lamp-above.toml'\nshadows = true";
    course.write(LESSON, format!("version = 1\ntitle = 'Mine'\n{step}"));
    assert_same_picture(
        &screenshot(&mut run(&course, &format!("lesson 8 {SMALL}"))),
        &expected,
        "step",
    );
}
