//! The texts that the panel has drawn. A page and the tests cannot read them from the pixels.

use std::sync::Arc;

use egui::epaint::ClippedShape;
use egui::{Galley, Rect, Shape};

pub(crate) struct DrawnText {
    pub galley: Arc<Galley>,
    pub place: Rect,
}

pub(super) fn in_shapes(shapes: &[ClippedShape]) -> Vec<DrawnText> {
    shapes.iter().flat_map(|clipped| in_shape(&clipped.shape)).collect()
}

fn in_shape(shape: &Shape) -> Vec<DrawnText> {
    match shape {
        Shape::Text(text) => {
            vec![DrawnText { galley: text.galley.clone(), place: text.visual_bounding_rect() }]
        }
        Shape::Vec(shapes) => shapes.iter().flat_map(in_shape).collect(),
        _ => Vec::new(),
    }
}
