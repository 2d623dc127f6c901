//! `wrong-w`, `normal-matrix` and `normal-map`: a vector goes through a matrix in the wrong way.

use super::Code;
use super::review::{Draft, Review};
use crate::base::message::{self, Message};
use crate::meaning::flow::{NodeId, Op, Shape};
use crate::meaning::names;
use crate::meaning::types::{Aim, Space, Step, Transform, VectorKind};

/// A product of a matrix and a vector.
#[derive(Clone, Copy)]
struct Product {
    at: NodeId,
    matrix: NodeId,
    vector: NodeId,
}

pub(super) fn check(review: &mut Review) {
    let types = review.types;
    for (dot, cosine) in review.cosines() {
        for side in [cosine.base, cosine.ray] {
            for product in products(review, side) {
                check_direction(review, product, dot);
            }
        }
    }
    // A ray starts at a point and ends at one.
    for (id, node) in
        types.graph.each().filter(|(_, node)| matches!(node.op, Op::Add | Op::Subtract))
    {
        let ray = &types.vectors[id];
        if types.is_used[id] && ray.is_long() && ray.is_sure() {
            for product in
                node.mentions.iter().flat_map(|&point| products(review, point)).collect::<Vec<_>>()
            {
                check_point(review, product, id);
            }
        }
    }
    // A uniform whose name says that it is a direction need not be followed to a cosine.
    for (id, _) in
        types.graph.each().filter(|(id, _)| types.is_used[*id] && !types.moves_vertex[*id])
    {
        let is_named_direction = |aim: &Aim| {
            aim.uniform().is_some_and(|input| names::DIRECTION.is_in(&types.graph[input].name))
        };
        if let Some(product) = product_at(review, id)
            && types.vectors[id].kind == VectorKind::Uniform
            && types.vectors[id].aims.iter().any(is_named_direction)
        {
            check_direction(review, product, id);
        }
    }
    check_normal_maps(review);
    // A sky box is drawn with w = 0 on purpose.
    let has_sky =
        types.graph.input_ids().any(|input| types.graph.shape(input) == Shape::Sampler("Cube"));
    if let Some(write) = types.graph.position_write.filter(|_| !has_sky) {
        for product in products(review, write) {
            if types.graph[product.vector].shape.size() == 4 {
                check_point(review, product, write);
            }
        }
    }
}

/// The products that `value` has been through, the latest first.
fn products(review: &Review, value: NodeId) -> Vec<Product> {
    review.types.history(value).filter_map(|at| product_at(review, at)).collect()
}

fn product_at(review: &Review, at: NodeId) -> Option<Product> {
    let graph = review.graph;
    match (graph[at].op, &graph[at].mentions[..]) {
        (Op::Multiply, &[matrix, vector]) | (Op::Multiply, &[vector, matrix])
            if graph[matrix].shape == Shape::Matrix =>
        {
            Some(Product { at, matrix, vector })
        }
        _ => None,
    }
}

/// The steps among a matrix's factors that place a model or a camera, and are used as they are.
fn placing_steps(review: &Review, matrix: NodeId) -> Vec<Step> {
    let types = review.types;
    let factors =
        types.trails[matrix].matrices.iter().filter(|_| types.transforms[matrix].is_product());
    let steps = factors.filter_map(|factor| {
        let step = types.inputs.steps[factor.input]?;
        (step.is_inverted == factor.inverted && !step.is_rotation).then_some(step)
    });
    steps.filter(|step| step.from <= Space::World).collect()
}

/// A matrix that is not given, and that the vertices do not go through, may hold no translation.
fn doubt(review: &Review, matrix: NodeId, steps: &[Step]) -> Option<Message> {
    let types = review.types;
    let moves_position = |(id, _): (NodeId, _)| {
        let has_its_factor = || {
            let mut factors = types.trails[id].matrices.iter();
            factors.any(|factor| types.trails[matrix].matrices.contains(factor))
        };
        types.vectors[id].kind == VectorKind::Position && has_its_factor()
    };
    let is_clear = steps.iter().any(|step| step.is_given || step.places_vertex)
        || types.graph.each().any(moves_position);
    (!is_clear).then(|| message::AssumesName { name: review.label(matrix) }.into())
}

fn check_direction(review: &mut Review, Product { at, matrix, vector }: Product, dot: NodeId) {
    let (types, steps) = (review.types, placing_steps(review, matrix));
    let given = &types.vectors[vector];
    let (matrix_name, name) = (review.label(matrix), review.label(vector));
    let is_moved =
        given.w == Some(1.0) && types.transforms[matrix].is_whole_product() && !steps.is_empty();
    if is_moved && given.kind != VectorKind::Position && given.kind != VectorKind::Texel {
        // A uniform or a constant with w = 1 may be the position of a lamp that is very far away.
        let is_direction = given.kind.is_direction();
        let by_name = (!is_direction).then(|| message::AssumesLight { vector: name.clone() });
        let message = message::DirectionMoved { vector: name, matrix: matrix_name };
        let draft = Draft::new(Code::WrongW, at, message).at([at, types.graph.value(vector), dot]);
        review.report(draft.assuming(doubt(review, matrix, &steps)).assuming(by_name));
    } else if given.kind == VectorKind::Normal && steps.iter().any(|step| step.from == Space::Model)
    {
        let message = message::NormalMatrixUneven { vector: name, matrix: matrix_name };
        review.report(
            Draft::new(Code::NormalMatrix, at, message).at([at, types.graph.value(matrix)]),
        );
    }
}

/// A texel that gives a vector's coordinates in a tangent frame must be able to be negative.
fn check_normal_maps(review: &mut Review) {
    let (types, graph) = (review.types, review.graph);
    for (id, node) in
        graph.each().filter(|(id, node)| node.op == Op::Multiply && types.is_used[*id])
    {
        let &[a, b] = &node.mentions[..] else { continue };
        for (frame, other) in [(a, b), (b, a)] {
            let texel = match graph[other].op {
                _ if matches!(types.transforms[frame], Transform::Frame { .. }) => other,
                // The frame is written out, as in `texel.x * tangent + …`.
                Op::Select(part)
                    if part.first == Some(0)
                        && types.vectors[frame].kind == VectorKind::Tangent =>
                {
                    graph[other].mentions[0]
                }
                _ => continue,
            };
            let made = types.history(texel).last().unwrap_or(texel);
            let is_as_read =
                types.history(texel).all(|id| !matches!(graph[id].op, Op::Add | Op::Subtract));
            if matches!(graph[made].op, Op::Sample { .. }) && is_as_read {
                let message = message::NormalMapNotDecoded { vector: review.label(texel) };
                let writes = types.history(texel).filter(|&id| graph[id].op == Op::Write);
                review.report(
                    Draft::new(Code::NormalMap, made, message).at([made]).at(writes).at([id]),
                );
            }
        }
    }
}

fn check_point(review: &mut Review, Product { at, matrix, vector }: Product, used_at: NodeId) {
    let (types, steps) = (review.types, placing_steps(review, matrix));
    let has_three = types.graph[vector].shape.size() == 3;
    // `mat3(model)` has lost its translation, but a uniform `mat3` never had one.
    let is_cut = has_three && !types.transforms[matrix].is_whole_product();
    let is_not_moved = is_cut || types.vectors[vector].w == Some(0.0);
    if steps.is_empty() || !is_not_moved {
        return;
    }
    let message =
        message::PointNotMoved { vector: review.label(vector), matrix: review.label(matrix) };
    let draft = Draft::new(Code::WrongW, at, message).at([at, types.graph.value(vector), used_at]);
    review.report(draft.assuming(doubt(review, matrix, &steps)));
}
