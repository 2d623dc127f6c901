//! The figure at a probed point, against plain geometry.

use egui::pos2;
use glam::{DVec3, Vec2};

use super::Fixture;
use crate::lab::figure::{Arrow, Figure};
use crate::scene::{Light, Object, Shape};

const LAMP: DVec3 = DVec3::new(-2.0, 3.0, 4.0);

/// The step, with a sphere of radius 1 at the origin in place of its objects.
fn on_sphere(lesson: &str, step: &str, light_w: f32) -> Fixture {
    let mut fixture = Fixture::of_step(lesson, step);
    let light = Light::new().position(LAMP.as_vec3().extend(light_w).into());
    let scene = crate::Scene::new().look_at([1.0, 2.0, 4.0], [0.0; 3]).light(light);
    fixture
        .lab
        .scene_loader
        .set_default(&scene.object(Object::new(Shape::Sphere).detail(64)).into());
    fixture
}

fn figure(fixture: &Fixture) -> Figure {
    fixture.lab.pictures.figure().cloned().unwrap()
}

#[track_caller]
fn assert_points(arrows: &[Arrow], name: &str, expected: DVec3) {
    let found =
        arrows.iter().find(|arrow| arrow.name == name).unwrap_or_else(|| panic!("{arrows:?}"));
    assert!(
        found.vector.abs_diff_eq(expected.normalize(), 0.01),
        "{name}: {found:?}, not {expected}"
    );
}

#[test]
fn the_arrows_are_the_lighting_vectors_and_stay_on_the_surface_in_an_orbit() {
    let mut fixture = on_sphere("05-positional", "phong", 1.0);
    fixture.click(pos2(610.0, 250.0));
    let point = figure(&fixture).point;
    assert!((point.length() - 1.0).abs() < 0.002);
    // The last turn takes the camera to the far side, where the point is hidden.
    for (turn, is_hidden) in [(0.0, false), (0.5, false), (2.4, true)] {
        fixture.lab.scene_loader.scene_mut().unwrap().camera.orbit(Vec2::new(turn, 0.0));
        let text = fixture.settle();
        let (figure, eye) =
            (figure(&fixture), fixture.lab.scene_loader.world().unwrap().scene.camera.eye);
        assert!(figure.point.distance(point) < 0.015, "{} is not {point}", figure.point);
        assert_eq!(text.contains("does not see this point"), is_hidden);
        if !is_hidden {
            let (to_lamp, at) = ((LAMP - figure.point).normalize(), figure.point);
            assert_points(&figure.arrows, "N", at);
            assert_points(&figure.arrows, "L", to_lamp);
            assert_points(&figure.arrows, "V", eye.as_dvec3() - at);
            assert_points(&figure.arrows, "R", 2.0 * at.dot(to_lamp) * at - to_lamp);
            assert!(["N", "L", "V", "R"].iter().all(|name| text.lines().any(|line| line == *name)));
        }
    }
}

#[test]
fn lighting_for_each_vertex_has_its_arrows_at_the_corners() {
    let mut fixture = on_sphere("03-directional-per-vertex", "diffuse", 0.0);
    fixture.click(pos2(610.0, 250.0));
    let figure = figure(&fixture);
    assert!(figure.arrows.is_empty());
    for (corner, arrows) in figure.triangle.into_iter().zip(&figure.corner_arrows) {
        assert!((corner.length() - 1.0).abs() < 1e-3);
        assert_points(arrows, "N", corner);
        assert_points(arrows, "L", LAMP);
    }
    assert!(fixture.press("Vertex 2").contains("ff_NormalMatrix = | "));
}

#[test]
fn the_quarters_are_labelled_and_a_point_in_one_is_on_the_surface() {
    let mut fixture = on_sphere("06-spot-light", "contributions", 1.0);
    let text = fixture.click(pos2(800.0, 440.0));
    assert!(text.contains("global ambient\nambient\ndiffuse\nspecular\n"), "{text}");
    let figure = figure(&fixture);
    assert!((figure.point.length() - 1.0).abs() < 0.002);
    assert_points(&figure.arrows, "N", figure.point);
}

#[test]
fn the_texel_of_a_shadow_lies_on_the_object_that_casts_it() {
    for (step, lamp) in
        [("bias", [0.0, 6.0, 0.0]), ("pcf", [0.0, 6.0, 0.0]), ("point-light", [0.0, 3.0, 0.0])]
    {
        let mut fixture = Fixture::of_step("07-shadow-mapping", step);
        // A board at height 2 is between the lamp and the middle of a floor. Balls surround the lower lamp.
        let board = |y| Object::new(Shape::Cube).translate([0.0, y, 0.0]).scale([0.5, 0.05, 0.5]);
        let mut scene = crate::Scene::new().look_at([0.0, 2.0, 6.0], [0.0; 3]).shadow_map_size(256);
        scene = scene.light(Light::new().position([lamp[0], lamp[1], lamp[2], 1.0]));
        scene = scene.object(Object::new(Shape::Plane).scale([4.0; 3])).object(board(2.0));
        if step == "point-light" {
            for at in [[-3.0, 4.0, 0.0], [3.0, 4.0, 0.0], [0.0, 4.0, -3.0]] {
                scene = scene.object(Object::new(Shape::Sphere).translate(at).scale([0.5; 3]));
            }
        }
        fixture.lab.scene_loader.set_default(&scene.into());

        let text = fixture.click(pos2(650.0, 300.0));
        let shadow = figure(&fixture).shadow.unwrap_or_else(|| panic!("{step}: {text}"));
        assert_eq!(shadow.texels.len(), if step == "bias" { 1 } else { 9 });
        for corner in shadow.texels[shadow.middle] {
            assert!(
                (corner.y - 2.05).abs() < 0.01 && corner.x.hypot(corner.z) < 0.2,
                "{step}: {corner}"
            );
        }
        assert!(
            shadow.own_depth > shadow.stored_depth && text.contains("shadows it"),
            "{step}: {text}"
        );
        assert_eq!(
            fixture.lab.pictures.record.frustums.len(),
            if step == "point-light" { 6 } else { 1 }
        );
    }
}

#[test]
fn a_first_click_explains_the_clicked_pixel_although_the_picture_then_shrinks() {
    let mut fixture = Fixture::of_step("07-shadow-mapping", "acne");
    for x in (400..880).step_by(60) {
        fixture.press("Steps");
        let (picture, _) = fixture.frame();
        let (left, top) = fixture.lab.corner;
        let clicked = picture[(x - left as u32, 450 - top as u32)].0;
        fixture.click(pos2(x as f32, 450.0));
        assert!(fixture.lab.size.unwrap().width < picture.width());
        let color = fixture.lab.pictures.probe().cloned().unwrap().unwrap().color.unwrap();
        for (probed, shown) in color.into_iter().zip(clicked) {
            assert!((255.0 * probed.min(1.0) - f32::from(shown)).abs() <= 1.0, "at {x}: {color:?}");
        }
    }
}

#[test]
fn the_next_lesson_shows_the_fragment_again() {
    let mut fixture = Fixture::of_step("03-directional-per-vertex", "diffuse");
    fixture.click(pos2(610.0, 320.0));
    assert!(fixture.press("Vertex 2").contains("diffuse.vert"));
    fixture.lab.go_to_lesson(crate::course::session::Direction::Next);
    let text = fixture.click(pos2(610.0, 320.0));
    assert!(text.contains("blinn.frag") && !text.contains("blinn.vert"), "{text}");
}

#[test]
fn a_new_lamp_is_in_view() {
    let mut fixture = Fixture::of_step("05-positional", "many-lights");
    fixture.press("State");
    fixture.press("+");
    let scene = &fixture.lab.scene_loader.world().unwrap().scene;
    let clip =
        scene.camera.projection(1.0) * scene.camera.view() * scene.lights[3].position.as_dvec4();
    assert!(clip.truncate().abs().max_element() < clip.w, "{clip}");
}
