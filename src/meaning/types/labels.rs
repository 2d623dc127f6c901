//! The spaces that are certain enough to show beside a value.

use std::collections::HashMap;

use super::{Located, Space, Types};
use crate::glsl::Stage;
use crate::glsl::source::Origin;
use crate::glsl::translate::CorePair;
use crate::meaning::flow::{NodeId, Op};
use crate::scene::role::Role;

impl Space {
    /// The space of a position or a direction that has this role.
    pub fn of_role(role: Role) -> Option<Self> {
        match role {
            Role::Position | Role::Normal | Role::Tangent | Role::Bitangent => Some(Self::Model),
            Role::EyePosition
            | Role::LightPosition
            | Role::LightDirection
            | Role::SpotDirection => Some(Self::World),
            Role::LightPositionEye | Role::LightDirectionEye | Role::SpotDirectionEye => {
                Some(Self::Eye)
            }
            _ => None,
        }
    }
}

/// The values of each variable, by its name as the user wrote it, with no indices.
#[derive(Default)]
pub(crate) struct SpaceLabels(HashMap<String, Vec<Label>>);

struct Label {
    /// `None` for an input, which is the same in both stages and on every line.
    written_at: Option<(Stage, Origin)>,
    space: Option<Space>,
}

impl SpaceLabels {
    pub fn of(pair: &CorePair, types: &Types) -> Self {
        let (graph, mut labels) = (&types.graph, Self::default());
        let remapped = remapped(types);
        for (id, node) in graph.each().filter(|(_, node)| node.shape.size() > 2) {
            let stage = node.site.stage;
            let source = if stage == Stage::Vertex { &pair.vertex } else { &pair.fragment };
            let (name, written_at) = match (node.op, &node.name, source.origin(node.site.line)) {
                (Op::Input(input), ..) => (graph[input].name.as_str(), None),
                (_, Some(name), Some(origin)) => (&**name, Some((stage, origin.clone()))),
                _ => continue,
            };
            // A space that comes from a name, or from the way that the value is used, may be wrong.
            let certain = types.spaces.of(id).filter(|located| {
                located.assumed_from.is_none()
                    && types.spaces.since(id) == Some(located.since)
                    && !remapped[id]
            });
            let provenance = &pair.provenance[stage as usize];
            let words = name.split('.').map(|word| provenance.spelling(word).unwrap_or(word));
            let label = Label { written_at, space: certain.map(|located| located.space) };
            labels.0.entry(words.collect::<Vec<_>>().join(".")).or_default().push(label);
        }
        labels
    }

    /// The space of the variable `name` at a line. A function that is called twice may have two
    /// there, and then it has none.
    pub fn at(&self, name: &str, stage: Stage, line: &Origin) -> Option<Space> {
        let is_in_stage =
            |label: &&Label| label.written_at.as_ref().is_none_or(|(own, _)| *own == stage);
        let is_on_line =
            |label: &&Label| label.written_at.as_ref().is_some_and(|(_, own)| own == line);
        let labels = self.0.get(name)?.iter().filter(is_in_stage);
        let is_written_here = labels.clone().any(|label| is_on_line(&label));
        let mut spaces = labels.filter(|label| !is_written_here || is_on_line(label));
        let first = spaces.next()?.space;
        first.filter(|_| spaces.all(|label| label.space == first))
    }
}

/// For each node, whether it has left its space with no matrix: by the division by w, or as in
/// `N * 0.5 + 0.5`, which makes a colour or a texture coordinate of a vector.
fn remapped(types: &Types) -> Vec<bool> {
    let (graph, spaces, mut remapped) = (&types.graph, &types.spaces, Vec::<bool>::new());
    for (id, node) in graph.each() {
        let is_projected =
            |located: Located| matches!(located.space, Space::Clip | Space::LightClip);
        let is_number = |&operand: &NodeId| graph[operand].shape.size() == 1;
        let leaves = match node.op {
            Op::Divide => spaces.of(id).is_some_and(is_projected),
            Op::Add | Op::Subtract => node.operands.iter().any(is_number),
            _ => false,
        };
        let has_left =
            |&earlier: &NodeId| remapped[earlier] && spaces.since(earlier) == spaces.since(id);
        remapped.push(leaves || node.mentions.iter().any(has_left));
    }
    remapped
}
