//! Looks inside a value of the wrong type, since the mistake is often in one of its parts.

use std::ops::RangeFrom;

use super::Checker;
use crate::base::message::{self, Message};
use crate::glsl::front::Fault;
use crate::glsl::front::syntax::{ExprId, ExprKind};
use crate::glsl::front::types::{Scalar, Type};

/// The functions that lighting puts round a cosine. They take a float as well as a vector.
const ON_COSINES: [&str; 7] = ["max", "min", "clamp", "abs", "pow", "sqrt", "acos"];

impl Checker<'_> {
    /// The number of components of a scalar or a vector.
    fn size_of(&self, id: ExprId) -> Option<u8> {
        if let Type::Vector(_, size) = self.type_of(id) { Some(size) } else { None }
    }

    /// The indices of the repairs from the start of `id` on.
    pub(super) fn repairs_inside(&self, id: ExprId) -> RangeFrom<usize> {
        let (repairs, start) =
            (&self.symbols.repairs, self.tokens[self.tree[id].tokens.start].site.start);
        repairs
            .iter()
            .rposition(|repair| repair.error.offset < start)
            .map_or(0, |before| before + 1)..
    }

    /// The text of `id` for use in advice. Text that has a mistake of its own is left out.
    pub(super) fn quote_in_advice(&self, id: ExprId) -> &str {
        if self.symbols.repairs[self.repairs_inside(id)].is_empty() {
            self.quote(id)
        } else {
            "…"
        }
    }

    /// The advice to use `dot`, if `id` is a vector only because of one product of two vectors.
    pub(super) fn advise_dot(&self, mut id: ExprId) -> Option<Message> {
        loop {
            let kind = &self.tree[id].kind;
            let is_followed = match *kind {
                ExprKind::Group(_) | ExprKind::Prefix(..) | ExprKind::Binary(..) => true,
                ExprKind::Call { name, .. } => ON_COSINES.contains(&self.text(name)),
                _ => false,
            };
            let mut vectors = kind.operands();
            vectors.retain(|&operand| self.size_of(operand) != Some(1));
            match (kind, &vectors[..]) {
                (_, &[only]) if is_followed => id = only,
                (&ExprKind::Binary(_, sign, _), &[a, b])
                    if self.text(sign) == "*"
                        && matches!(self.type_of(a), Type::Vector(Scalar::Float, _))
                        && self.type_of(a) == self.type_of(b) =>
                {
                    let fixed = format!("dot({}, {})", self.quote(a), self.quote(b));
                    return Some(message::UseDot { fixed, product: self.quote(id) }.into());
                }
                _ => return None,
            }
        }
    }

    /// The error for two vectors of different sizes that meet in `id` and so make it too short.
    pub(super) fn sizes_differ(&self, id: ExprId) -> Option<Fault> {
        let size = self.size_of(id).filter(|&size| size > 1)?;
        let was_cut = |part: ExprId| {
            self.size_of(part) > Some(size)
                && self.symbols.conversions.iter().any(|(converted, to)| {
                    *converted == part && to.component_count() == Some(size.into())
                })
        };
        (self.tree[id].first.0..=id.0).map(ExprId).find_map(|part| {
            let operands = self.tree[part].kind.operands();
            let long = operands.iter().copied().find(|&operand| was_cut(operand))?;
            let short =
                operands.into_iter().find(|&operand| self.size_of(operand) == Some(size))?;
            let (first, second) = if long.0 < short.0 { (long, short) } else { (short, long) };
            let [left, right] = [first, second].map(|side| self.name_of(&self.type_of(side)));
            let error = message::SizesDiffer {
                first: self.quote(first),
                left,
                second: self.quote(second),
                right,
            };
            Some(self.fault_in(first, error))
        })
    }
}
