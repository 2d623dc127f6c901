//! Scenes for the shadow tests, and how they are judged.

use std::process::Command;

use glam::{DVec3, DVec4, dvec3};
use image::Rgb;

use crate::common::*;
use crate::oracle::{self, Equation, View};

pub const STEPS: [&str; 3] = ["bias", "pcf", "point-light"];
/// How many pixels from a shadow's edge the judging starts.
const MARGIN: u32 = 2;

#[derive(Clone)]
pub struct Object {
    model: &'static str,
    translate: DVec3,
    scale: DVec3,
    rotate: [f64; 3],
}

pub fn object(
    model: &'static str,
    translate: [f64; 3],
    scale: [f64; 3],
    rotate: [f64; 3],
) -> Object {
    Object { model, translate: translate.into(), scale: scale.into(), rotate }
}

/// The direction towards a sun, from degrees above the horizon and degrees from +z towards +x.
pub fn sun(elevation: f64, azimuth: f64) -> DVec3 {
    let (elevation, azimuth) = (elevation.to_radians(), azimuth.to_radians());
    dvec3(elevation.cos() * azimuth.sin(), elevation.sin(), elevation.cos() * azimuth.cos())
}

#[derive(Clone)]
pub struct Stage {
    pub eye: DVec3,
    pub target: DVec3,
    pub light: DVec4,
    /// The first is the floor.
    pub objects: Vec<Object>,
    /// Scales everything, the camera too, and then `offset` moves it.
    pub zoom: f64,
    pub offset: DVec3,
}

impl Stage {
    pub fn still_life() -> Self {
        let objects = vec![
            object("floor.obj", [0.0; 3], [6.0; 3], [0.0; 3]),
            object("ball.obj", [1.6, 0.7, 1.2], [0.7; 3], [0.0; 3]),
            object("box.obj", [1.4, 0.6, -1.6], [0.6; 3], [0.0, 30.0, 0.0]),
            object("ring.obj", [-1.7, 1.0, -1.4], [1.0; 3], [8.0, 50.0, 0.0]),
            object("box.obj", [-1.3, 1.0, 1.6], [0.7, 0.08, 0.5], [15.0, 20.0, 10.0]),
        ];
        let (eye, target) = (dvec3(0.5, 6.0, 6.5), DVec3::ZERO);
        Self { eye, target, light: DVec4::Y, objects, zoom: 1.0, offset: DVec3::ZERO }
    }

    pub fn sun(self, towards: DVec3) -> Self {
        Self { light: towards.extend(0.0), ..self }
    }

    pub fn lamp(self, place: DVec3) -> Self {
        Self { light: place.extend(1.0), ..self }
    }

    pub fn floor(mut self, half_side: f64) -> Self {
        self.objects[0].scale = DVec3::splat(half_side);
        self
    }

    /// The scene file. Its blue light is so strong that even a grazing ray shows.
    pub fn text(&self) -> String {
        let place = |point: DVec3| point * self.zoom + self.offset;
        let light =
            if self.light.w == 0.0 { self.light } else { place(self.light.truncate()).extend(1.0) };
        let (eye, target, near, far) =
            (place(self.eye), place(self.target), 0.1 * self.zoom, 100.0 * self.zoom);
        let mut text = format!(
            "version = 1
            camera = {{ eye = {eye}, target = {target}, near = {near}, far = {far} }}
            [[light]]\nposition = {light}\nambient = [1, 1, 1]\ndiffuse = [0.7, 1, 3]\n"
        );
        for Object { model, translate, scale, rotate } in &self.objects {
            let (translate, scale) = (place(*translate), *scale * self.zoom);
            text += &format!(
                "[[object]]\nmodel = '{model}'\ntextures = ['white.png']
                translate = {translate}\nscale = {scale}\nrotate = {rotate:?}\n"
            );
        }
        text
    }

    pub fn view(&self) -> View {
        View::new(&self.text(), 200, 126)
    }

    pub fn check(&self, what: &str) {
        self.check_steps(&STEPS, what);
    }

    /// Asserts that every pixel away from an edge is as the rays say.
    pub fn check_steps(&self, steps: &[&str], what: &str) {
        let view = self.view();
        let judged = view.away_from_edges(MARGIN);
        let is_shaded =
            |&&(x, y): &&(u32, u32)| !view.is_lit(x, y) && view.point(x, y).unwrap().faces_light();
        let shaded = judged.iter().filter(is_shaded).count();
        assert!(
            shaded > 50 && judged.len() > 8000,
            "{what}: {shaded} of {} in shadow",
            judged.len()
        );
        let count = |step: &&str| {
            self.wrong_pixels(
                &view,
                &judged,
                lesson(7).args(["--step", step]),
                &format!("{what} {step}"),
            )
            .len()
        };
        let wrong: Vec<usize> = steps.iter().map(count).collect();
        println!("{what}: {wrong:?} wrong of {} pixels, {shaded} of them in shadow", judged.len());
        let folder = env!("CARGO_TARGET_TMPDIR");
        assert!(
            wrong.iter().all(|&count| count == 0),
            "{what}: {wrong:?} in {steps:?}; see {folder}"
        );
    }

    /// Those of `judged` that `command` draws otherwise than the rays say. If there are any, the
    /// picture is kept under `target/tmp` with them in red.
    pub fn wrong_pixels(
        &self,
        view: &View,
        judged: &[(u32, u32)],
        command: &mut Command,
        what: &str,
    ) -> Vec<(u32, u32)> {
        let folder = oracle::assets();
        let scene = folder.write("scene.toml", self.text());
        let mut found = screenshot(command.args(["--size", &view.size(), "--scene"]).arg(scene));
        let Some(Equation::Shadowed { lit, dark }) = oracle::equation(7, "pcf") else {
            unreachable!()
        };
        let is_wrong = |&(x, y): &(u32, u32)| {
            let formula = if view.is_lit(x, y) { lit } else { dark };
            distance(found[(x, y)], oracle::to_pixel(formula(&view.point(x, y).unwrap())))
                > TOLERANCE
        };
        let wrong: Vec<_> = judged.iter().copied().filter(is_wrong).collect();
        if !wrong.is_empty() {
            wrong.iter().for_each(|&pixel| found[pixel] = Rgb([255, 0, 0]));
            let name = what.replace(|letter: char| !letter.is_alphanumeric(), "-");
            found.save(format!("{}/shadows-{name}.png", env!("CARGO_TARGET_TMPDIR"))).unwrap();
        }
        wrong
    }
}
