//! Draws the probed point's figure over the picture.

use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Shape, Stroke, Ui, Vec2, vec2};
use glam::{DMat4, DVec3};

use super::{ACCENT, Lab};
use crate::base::message::{self, text};
use crate::lab::figure::{Arrow, Figure, ShadowLookUp, to_quarter};

/// The length of a unit vector, as a share of the picture's height.
const ARROW_LENGTH: f64 = 0.24;
/// An arrow that looks shorter than this, in points, is drawn as a circle.
const SHORTEST: f32 = 7.0;
/// Nothing is drawn farther from the picture's centre than this, where its edge is at 1.
const FARTHEST: f32 = 100.0;
const TEXEL: Color32 = Color32::from_rgb(255, 150, 60);

/// The same colours in the picture and in the listing.
pub(super) fn color_of(name: &str) -> Option<Color32> {
    Some(match name {
        "N" => Color32::from_rgb(110, 235, 130),
        "L" => Color32::from_rgb(255, 225, 90),
        "V" => Color32::from_rgb(110, 215, 255),
        "R" => Color32::from_rgb(255, 130, 120),
        "H" => Color32::from_rgb(225, 150, 255),
        _ => return None,
    })
}

struct Canvas {
    painter: Painter,
    picture: Rect,
    to_clip: DMat4,
    /// The height of the picture in world units, at distance 1 from the eye.
    height: f64,
    /// The places of the labels so far, which a new one keeps clear of.
    labels: Vec<Rect>,
}

pub(super) fn show(lab: &Lab, ui: &Ui, picture: Rect) {
    let (Some(world), Some(size)) = (lab.scene_loader.world(), lab.size) else { return };
    let camera = &world.scene.camera;
    let Some(figure) = lab.panel.probe.held.as_ref().or(lab.pictures.figure()) else {
        // The background, or a target: there is only a pixel to mark.
        if let Some(at) = lab.probed.as_ref().map(|probed| probed.at) {
            let at = picture.center() + vec2(at.x, at.y) * picture.height();
            ui.painter().circle_stroke(at, 6.0, Stroke::new(3.5, Color32::BLACK));
            ui.painter().circle_stroke(at, 6.0, Stroke::new(1.5, Color32::WHITE));
        }
        return;
    };
    let mut canvas = Canvas {
        painter: ui.painter_at(picture),
        picture,
        to_clip: to_quarter(figure.quarter) * camera.projection(size.aspect()) * camera.view(),
        height: 2.0 * f64::from(0.5 * camera.fov_y.to_radians()).tan(),
        labels: Vec::new(),
    };
    canvas.figure(figure, lab.panel.probe.corner);
}

impl Canvas {
    fn figure(&mut self, figure: &Figure, chosen_corner: Option<usize>) {
        self.polygon(&figure.triangle, Color32::WHITE);
        // Where the lighting is done for each vertex, the fragment has no vectors of its own.
        let has_own = !figure.arrows.is_empty() || figure.corner_arrows[0].is_empty();
        let corner = chosen_corner.or((!has_own).then_some(figure.nearest_corner));
        let (foot, arrows) = match corner {
            Some(corner) => (figure.triangle[corner], &figure.corner_arrows[corner]),
            None => (figure.point, &figure.arrows),
        };
        arrows.iter().for_each(|arrow| self.arrow(foot, arrow));
        if let Some(shadow) = figure.shadow.as_ref().filter(|_| chosen_corner.is_none()) {
            self.shadow(shadow, figure.point);
        }
        self.dot(figure.point, 2.5, Color32::WHITE);
        if let Some((corner, at)) = corner.zip(self.place(foot)) {
            self.dot(foot, 4.0, ACCENT);
            self.label(
                at,
                vec2(0.0, 1.0),
                text(message::ProbeVertex { number: corner + 1 }),
                ACCENT,
            );
        }
    }

    fn shadow(&mut self, shadow: &ShadowLookUp, point: DVec3) {
        shadow.texels.iter().for_each(|texel| self.polygon(texel, TEXEL));
        let texel = shadow.texels[shadow.middle].iter().sum::<DVec3>() / 4.0;
        let (Some(at_texel), Some(at_point)) = (self.place(texel), self.place(point)) else {
            return;
        };
        // The ray's start may be behind the eye, so a nearer point of the ray will do.
        let start = [1.0, 0.5, 0.1]
            .iter()
            .find_map(|&share| self.place(texel.lerp(shadow.ray_start, share)));
        let ray = [start.unwrap_or(at_texel), at_texel, at_point];
        self.painter.extend(Shape::dashed_line(&ray, Stroke::new(1.0, TEXEL), 5.0, 4.0));
        self.dot(texel, 3.0, TEXEL);
        let [depth, own] =
            [shadow.stored_depth, shadow.own_depth].map(|depth| format!("{depth:.4}"));
        self.label(at_texel, vec2(-1.0, 1.0), text(message::FigureStoredDepth { depth }), TEXEL);
        let own = text(message::FigureOwnDepth { depth: own });
        self.label(at_point, vec2(0.0, 1.0), own, Color32::WHITE);
    }

    fn arrow(&mut self, foot: DVec3, arrow: &Arrow) {
        let distance = (self.to_clip * foot.extend(1.0)).w;
        let tip = foot + arrow.vector * ARROW_LENGTH * self.height * distance;
        let (Some(from), Some(to)) = (self.place(foot), self.place(tip)) else { return };
        let color = color_of(&arrow.name).unwrap_or(Color32::from_gray(235));
        if from.distance(to) < SHORTEST {
            // A circle with a dot is the usual sign for an arrow that points at the reader.
            self.painter.circle_stroke(from, SHORTEST, Stroke::new(4.0, Color32::BLACK));
            self.painter.circle_stroke(from, SHORTEST, Stroke::new(2.0, color));
            return self.label(from + vec2(5.0, 5.0), vec2(0.7, 0.7), arrow.name.clone(), color);
        }
        let along = (to - from).normalized();
        let neck = to - along * from.distance(to).min(10.0);
        let head = vec![to, neck + 4.5 * along.rot90(), neck - 4.5 * along.rot90()];
        self.painter.line_segment([from, neck], Stroke::new(4.0, Color32::BLACK));
        self.painter.add(Shape::convex_polygon(head, color, Stroke::new(1.0, Color32::BLACK)));
        self.painter.line_segment([from, neck], Stroke::new(2.0, color));
        self.label(to, along, arrow.name.clone(), color);
    }

    /// Writes `text` beside `at`, on the side `towards`, and farther out if another label is there.
    fn label(&mut self, at: Pos2, towards: Vec2, text: String, color: Color32) {
        let galley = self.painter.layout_no_wrap(text, FontId::proportional(14.0), color);
        let reach = towards * (0.5 * galley.size() + Vec2::splat(6.0));
        let place = |step: u8| {
            let center = at + reach + towards * 8.0 * f32::from(step);
            let inner = self.picture.shrink2(0.5 * galley.size() + Vec2::splat(2.0));
            Align2::CENTER_CENTER.anchor_size(center.max(inner.min).min(inner.max), galley.size())
        };
        let is_free = |place: &Rect| !self.labels.iter().any(|other| other.intersects(*place));
        let place = (0..6).map(place).find(is_free).unwrap_or(place(0));
        self.painter.rect_filled(
            place.expand2(vec2(2.0, 0.0)),
            3.0,
            Color32::from_black_alpha(170),
        );
        self.painter.galley(place.min, galley, color);
        self.labels.push(place.expand(1.0));
    }

    fn polygon(&self, corners: &[DVec3], color: Color32) {
        if let Some(points) =
            corners.iter().map(|&corner| self.place(corner)).collect::<Option<Vec<_>>>()
        {
            for (width, color) in [(2.5, Color32::from_black_alpha(140)), (1.0, color)] {
                for (&from, &to) in points.iter().zip(points.iter().cycle().skip(1)) {
                    self.painter.line_segment([from, to], Stroke::new(width, color));
                }
            }
        }
    }

    fn dot(&self, point: DVec3, radius: f32, color: Color32) {
        if let Some(at) = self.place(point) {
            self.painter.circle(at, radius, color, Stroke::new(1.0, Color32::BLACK));
        }
    }

    /// Where a point of the world is on the screen, unless it is behind the eye.
    fn place(&self, point: DVec3) -> Option<Pos2> {
        let clip = self.to_clip * point.extend(1.0);
        let seen = clip.project().as_vec3();
        (clip.w > 0.0 && seen.truncate().length() < FARTHEST)
            .then(|| self.picture.center() + 0.5 * vec2(seen.x, -seen.y) * self.picture.size())
    }
}
