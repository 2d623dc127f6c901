//! Lesson 7, at its default settings, against exact rays.

mod depth;
mod stage;

use glam::{DVec3, dvec3};

use crate::common::*;
use crate::oracle;
use stage::{Stage, sun};

#[test]
fn a_sun_from_any_height() {
    for (elevation, azimuth) in [(90.0, 0.0), (50.0, -60.0), (20.0, 160.0), (5.0, -100.0)] {
        Stage::still_life().sun(sun(elevation, azimuth)).check(&format!("sun at {elevation}"));
    }
}

#[test]
fn a_distant_lamp() {
    for (distance, elevation) in [(40.0, 45.0), (500.0, 5.0), (10_000.0, 40.0)] {
        let stage = Stage::still_life().lamp(distance * sun(elevation, -70.0));
        stage.check(&format!("lamp {distance} away"));
    }
}

#[test]
fn a_nearby_lamp() {
    for place in [dvec3(-4.0, 4.0, 2.0), dvec3(0.2, 3.2, 0.1), dvec3(4.5, 1.2, 0.5)] {
        Stage::still_life().lamp(place).check(&format!("lamp at {place}"));
    }
}

#[test]
fn a_lamp_among_the_objects() {
    // The last is in the ring's hole.
    let places =
        [dvec3(0.0, 0.9, 0.2), dvec3(0.5, 1.6, 1.0), dvec3(0.0, 0.35, 0.0), dvec3(-1.7, 1.0, -1.4)];
    for (place, floor) in places.into_iter().zip([5000.0, 6.0, 6.0, 6.0]) {
        let stage = Stage::still_life().floor(floor).lamp(place);
        stage.check_steps(&["point-light"], &format!("lamp among the objects at {place}"));
    }
}

#[test]
fn a_very_large_floor() {
    let stage = Stage::still_life().floor(5000.0);
    stage.clone().sun(sun(35.0, -60.0)).check("large floor, sun");
    stage.clone().sun(sun(5.0, -100.0)).check("large floor, low sun");
    stage.lamp(dvec3(-4.0, 4.0, 2.0)).check("large floor, lamp");
}

#[test]
fn a_large_floor_with_a_thickness() {
    let mut stage = Stage::still_life().sun(sun(35.0, -60.0));
    stage.objects[0] = stage::object("box.obj", [0.0, -0.5, 0.0], [500.0, 0.5, 500.0], [0.0; 3]);
    stage.check("slab");
}

#[test]
fn a_scene_far_from_the_origin() {
    let stage = Stage { offset: dvec3(700.0, -250.0, 1200.0), ..Stage::still_life() };
    stage.clone().sun(sun(35.0, -60.0)).check("off centre, sun");
    stage.lamp(dvec3(-4.0, 4.0, 2.0)).check("off centre, lamp");
}

#[test]
fn a_scene_twenty_times_as_large_or_small() {
    for zoom in [20.0, 0.05] {
        let stage = Stage { zoom, ..Stage::still_life() };
        stage.clone().sun(sun(15.0, -60.0)).check(&format!("times {zoom}, sun"));
        stage.lamp(dvec3(-4.0, 4.0, 2.0)).check(&format!("times {zoom}, lamp"));
    }
}

#[test]
fn a_card_with_no_thickness_casts_a_shadow() {
    let mut stage = Stage::still_life();
    stage.objects.truncate(2);
    stage.objects.push(stage::object(
        "floor.obj",
        [-2.0, 0.8, -1.0],
        [1.0, 1.0, 0.8],
        [90.0, 0.0, 0.0],
    ));
    stage.objects.push(stage::object("floor.obj", [-1.0, 1.0, 2.0], [0.5; 3], [0.0; 3]));
    stage.clone().sun(sun(35.0, -150.0)).check("cards, sun");
    stage.lamp(dvec3(-3.0, 5.0, -5.0)).check("cards, lamp");
}

#[test]
fn a_wall_shades_the_floor_and_the_objects() {
    let mut stage = Stage::still_life();
    stage.objects.push(stage::object(
        "floor.obj",
        [0.0, 1.5, -6.0],
        [6.0, 1.0, 1.5],
        [90.0, 0.0, 0.0],
    ));
    stage.clone().sun(sun(25.0, 170.0)).check("light behind the wall");
    stage.sun(sun(10.0, 20.0)).check("light before the wall");
}

/// The sheet is about as thick as the filter is wide: through a thinner one, the filter itself
/// would reach the light. It is seen from so near that a pixel is about a texel.
#[test]
fn shadows_stay_attached_to_thin_objects() {
    let mut stage = Stage::still_life();
    stage.objects.push(stage::object("box.obj", [0.0, 0.3, 0.0], [0.004, 0.3, 0.15], [0.0; 3]));
    (stage.eye, stage.target) = (dvec3(0.35, 0.4, 0.3), dvec3(0.05, 0.0, 0.0));
    let lights = [
        ("high sun", stage.clone().sun(sun(70.0, -90.0))),
        ("low sun", stage.clone().sun(sun(5.0, -90.0))),
        ("lamp", stage.clone().lamp(dvec3(-4.0, 4.0, 0.0))),
        ("lamp among the objects", stage.clone().lamp(dvec3(-0.8, 0.6, 0.0))),
    ];
    for (name, stage) in lights {
        let (view, sheet) = (stage.view(), stage.objects.len() - 1);
        // The floor's pixels just below the sheet's foot, leaving out its two ends.
        let is_foot = |&(x, y): &(u32, u32)| {
            y > 0
                && view.object(x, y) == Some(0)
                && view.object(x, y - 1) == Some(sheet)
                && !view.is_lit(x, y)
        };
        let mut foot: Vec<_> = view.pixels().filter(is_foot).collect();
        foot.sort();
        let foot = &foot[foot.len() / 5..foot.len() * 4 / 5];
        assert!(foot.len() > 20, "{name}: {foot:?}");
        let steps = if name.contains("among") { &["point-light"][..] } else { &stage::STEPS };
        for step in steps {
            let wrong = stage.wrong_pixels(&view, foot, lesson(7).args(["--step", step]), name);
            assert_eq!(wrong, [], "{name}, {step}: light leaks under the sheet");
        }
    }
}

#[test]
fn what_is_off_the_map_or_behind_the_light_is_lit() {
    // The map faces the objects, away from the floor on the lamp's other side, which is in view.
    let mut stage = Stage::still_life().floor(30.0).lamp(dvec3(6.0, 1.5, 0.0));
    (stage.eye, stage.target) = (dvec3(6.0, 11.0, 9.0), dvec3(6.0, 0.0, 0.0));
    stage.check("behind the light");

    // No flat map can hold all that is around this lamp, but it must invent no shadow.
    let stage = Stage::still_life().lamp(dvec3(0.0, 0.9, 0.2));
    let view = stage.view();
    let lit: Vec<_> =
        view.away_from_edges(3).into_iter().filter(|&(x, y)| view.is_lit(x, y)).collect();
    for step in ["bias", "pcf"] {
        let wrong = stage.wrong_pixels(&view, &lit, lesson(7).args(["--step", step]), "surrounded");
        assert_eq!(wrong, [], "{step}");
    }
}

#[test]
fn acne_covers_lit_faces_without_a_bias() {
    let stage = Stage::still_life().sun(sun(50.0, -60.0));
    let view = stage.view();
    let (lit, dark): (Vec<_>, Vec<_>) =
        view.away_from_edges(2).into_iter().partition(|&(x, y)| view.is_lit(x, y));
    let unbiased = ["--step", "bias", "--uniform", "slopeBias=0", "--uniform", "minBias=0"];
    for flags in [&["--step", "acne"][..], &unbiased] {
        let spotted = stage.wrong_pixels(&view, &lit, lesson(7).args(flags), "acne").len();
        assert!(
            (lit.len() / 20..lit.len() * 3 / 4).contains(&spotted),
            "{spotted} of {}",
            lit.len()
        );
        assert_eq!(stage.wrong_pixels(&view, &dark, lesson(7).args(flags), "acne"), []);
    }
}

#[test]
fn a_lamps_marker_casts_no_shadow() {
    let stage = Stage::still_life().lamp(dvec3(0.0, 2.0, 0.2));
    let folder = oracle::assets();
    for step in ["pcf", "point-light"] {
        let [without, with] = ["", "show_lamps = true\n"].map(|line| {
            let scene = folder.write("scene.toml", line.to_owned() + &stage.text());
            screenshot(lesson(7).args(["--size", "240x150", "--step", step, "--scene"]).arg(scene))
        });
        let changed: Vec<_> = with.pixels().zip(without.pixels()).filter(|(a, b)| a != b).collect();
        assert!((4..100).contains(&changed.len()), "{step}: {}", changed.len());
        assert!(changed.iter().all(|(marker, _)| marker.0 == [255; 3]), "{step}");
    }
}

#[test]
fn scenes_with_nothing_to_fit_still_draw() {
    let folder = Folder::new();
    let scenes = [
        "version = 1\nbackground = [0, 0, 1]",
        "version = 1\nbackground = [0, 0, 1]\n[[light]]\nposition = [1, 1, 1, 1]",
        // The lamp lies in the plane of the only object.
        "version = 1\nbackground = [0, 0, 1]\n[[light]]\nposition = [0, 0, 0, 1]\n[[object]]\nmodel = 'square'",
    ];
    for (text, step) in
        scenes.iter().flat_map(|text| ["pcf", "point-light"].map(|step| (text, step)))
    {
        let scene = folder.write("scene.toml", text);
        let picture =
            screenshot(lesson(7).args(["--size", "16x10", "--step", step, "--scene"]).arg(scene));
        assert_eq!(picture[(0, 0)].0, [0, 0, 255]);
    }
}

#[test]
fn a_broken_comparison_is_noticed() {
    let course = Folder::with_shaders();
    course.edit("shaders/07-shadow-mapping/pcf.frag", "(1.0 - shadow)", "(1.0 - 0.9 * shadow)");
    let stage = Stage::still_life().sun(DVec3::ONE);
    let view = stage.view();
    let wrong = stage.wrong_pixels(
        &view,
        &view.away_from_edges(2),
        lesson(7).current_dir(&course),
        "broken",
    );
    assert!(wrong.len() > 100, "{}", wrong.len());
}
