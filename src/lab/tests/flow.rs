//! What keeps a student in the window: verdicts, hints, warnings and Restore.

use std::path::Path;

use egui::pos2;

use super::Fixture;
use crate::base::files::{Changes, Files};
use crate::course::exercise::{ExerciseDir, Exercises};
use crate::course::lessons::Course;
use crate::course::session::{OpenExercise, Session};

fn save(fixture: &mut Fixture, file: &Path, from: &str, to: &str) -> String {
    let text = std::fs::read_to_string(file).unwrap();
    assert!(text.contains(from));
    std::fs::write(file, text.replace(from, to)).unwrap();
    fixture.lab.files_changed(Changes::from([file.to_owned()]));
    fixture.settle()
}

/// An exercise, started in `folder`.
fn started(name: &str, folder: &Path) -> Fixture {
    let (course, dir) = (Course::default(), ExerciseDir::at(folder.join("exercises")));
    let exercise = Exercises::load(&course, None).find(name).unwrap().clone();
    dir.start(&exercise).unwrap();
    let open = OpenExercise { exercise, dir, scene: None, target_only: false };
    Fixture::of(Session::of_exercise(&course, open).unwrap(), Files::default())
}

#[test]
fn an_exercise_shows_its_task_its_hints_and_a_verdict_after_each_save() {
    let folder = tempfile::tempdir().unwrap();
    let (mut fixture, file) =
        (started("toon", folder.path()), folder.path().join("exercises/toon/toon.frag"));
    let text = fixture.settle();
    assert!(text.contains("Make it a cartoon") && text.contains("Not solved yet"), "{text}");
    assert!(!text.contains("ceil()") && fixture.press("Show hint 1").contains("ceil()"));

    save(&mut fixture, &file, "max(NdotL, 0.0);", "ceil(3.0 * max(NdotL, 0.0)) / 3.0;");
    let text = save(&mut fixture, &file, "false;", "dot(N, normalize(-eyePosition)) < 0.3;");
    assert!(text.contains("\nSolved\n"), "{text}");
    assert!(save(&mut fixture, &file, "< 0.3", "< 0.6").contains("black where the target is not"));
}

#[test]
fn a_click_probes_the_half_that_was_clicked_and_never_shows_the_targets_source() {
    let folder = tempfile::tempdir().unwrap();
    let mut fixture = started("toon", folder.path());
    let text = fixture.click(pos2(620.0, 300.0));
    assert!(text.contains("yours:") && text.contains("// TODO"), "{text}");
    let is_secret = |text: String| {
        assert!(text.contains("This is the target") && !text.contains("ceil("), "{text}");
    };
    is_secret(fixture.click(pos2(790.0, 300.0)));
    fixture.lab.go_to_step(1);
    is_secret(fixture.click(pos2(740.0, 300.0)));
    assert!(fixture.click(pos2(820.0, 300.0)).contains("// TODO"));
    assert!(!fixture.press("Task").contains("solution"));
}

#[test]
fn the_probe_reads_the_pictures_shadow_map_after_the_judge_has_drawn_another() {
    let folder = tempfile::tempdir().unwrap();
    let mut fixture = started("shadow-test", folder.path());
    let file = folder.path().join("exercises/shadow-test/shadow-test.frag");
    // The window shows the second scene. The judge stops at the first, which has another light.
    fixture.lab.show_exercise_scene(Some(1));
    // This opens the listing, so that the next click does not resize the picture and draw it again.
    let place = pos2(620.0, 360.0);
    fixture.click(place);
    let show_depth = "vec4(texture(shadowMap, 0.5 * clip.xy / clip.w + 0.5).r); //";
    save(&mut fixture, &file, "vec4((ambient", show_depth);

    fixture.click(place);
    let probe = fixture.lab.pictures.probe().cloned().unwrap().unwrap();
    let [probed, ..] = probe.color.unwrap();
    let (picture, _) = fixture.frame();
    let shown = picture[probe.pixel.unwrap()][0];
    assert!((255.0 * probed - f32::from(shown)).abs() <= 1.0, "{probed} is not {shown} / 255");
}

#[test]
fn restore_puts_the_courses_shader_back_and_keeps_each_of_the_students_texts() {
    let folder = tempfile::tempdir().unwrap();
    let lesson = folder.path().join("shaders/01-minimal");
    std::fs::create_dir_all(&lesson).unwrap();
    let file = lesson.join("mvp.vert");
    std::fs::write(&file, "ruined").unwrap();
    let course = Course::open(lesson.parent(), None).unwrap();
    let session = Session::of_lesson(&course, &Files::default(), "01-minimal").unwrap();
    let mut fixture = Fixture::of(session, Files::default());

    assert!(fixture.press("Restore").contains("mvp.mine.vert"));
    std::fs::write(&file, "ruined again").unwrap();
    fixture.press("Restore");
    assert!(fixture.press("Restore").contains("has not been changed"));
    let read = |name: &str| std::fs::read_to_string(lesson.join(name)).unwrap();
    assert_eq!(read("mvp.vert"), include_str!("../../../shaders/01-minimal/mvp.vert"));
    assert_eq!([read("mvp.mine.vert"), read("mvp.mine-2.vert")], ["ruined", "ruined again"]);
}

#[test]
fn a_black_picture_is_explained_on_every_tab_until_it_is_fixed() {
    let mut fixture = Fixture::of_step("01-minimal", "mvp");
    assert!(!fixture.settle().contains("black"));
    fixture
        .drop_file("dark.frag", "uniform float gain;\nvoid main() { gl_FragColor = vec4(gain); }");
    // The new picture does not wait for the explanation.
    fixture.run(Vec::new());
    assert!(fixture.lab.pictures.blank().is_none());
    for tab in ["State", "Compare", "Probe", "Save", "Steps"] {
        assert!(
            fixture.press(tab).contains("all black: the uniform `gain` is still zero"),
            "{tab}"
        );
    }
    let file = fixture.folder.path().join("dark.frag");
    assert!(!save(&mut fixture, &file, "gain;", "gain = 0.5;").contains("black"));
}
