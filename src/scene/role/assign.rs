//! Guesses the roles of all of a program's inputs from their names.

use super::InputKind::{self, Matrix};
use super::Role::{self, Model, ModelView, ModelViewProjection, Projection, View, ViewProjection};
use super::by_name;
use crate::base::names::words;

/// One of a shader's own inputs.
pub(crate) struct Input<'a> {
    pub name: &'a str,
    pub kind: InputKind,
    /// The role from `[bind]`, which is kept as it is.
    pub bound: Option<Role>,
}

/// A role for each input, or `None`. The inputs are judged together, because the meaning of a
/// name such as `world` or `normalMatrix` depends on which other inputs the program has.
/// `built_in_matrices` says whether the program also reads the emulated matrices.
pub(crate) fn assign(inputs: &[Input], built_in_matrices: bool) -> Vec<Option<Role>> {
    let (mut roles, spaces): (Vec<_>, Vec<_>) = inputs.iter().map(first_guess).unzip();
    if !built_in_matrices {
        MatrixChain { inputs, roles: &mut roles }.complete();
    }

    // A program with a model matrix and no model-view matrix computes its light in world space.
    let has = |role| roles.contains(&Some(role));
    let normals_in_world = has(Role::Model) && !has(Role::ModelView);
    let lights_in_world = normals_in_world || has(Role::EyePosition);
    let has_normal_matrix = has(Role::NormalMatrix) || has(Role::WorldNormalMatrix);
    for index in (0..inputs.len()).filter(|&index| inputs[index].bound.is_none()) {
        let in_eye = spaces[index].map_or(!lights_in_world, |space| space == Space::Eye);
        roles[index] = roles[index].map(|role| match role {
            Role::LightPosition if in_eye => Role::LightPositionEye,
            Role::LightDirection if in_eye => Role::LightDirectionEye,
            Role::NormalMatrix if normals_in_world => Role::WorldNormalMatrix,
            // Old notes often call the normal matrix "the inverse model matrix".
            Role::ModelInverse if !has_normal_matrix => Role::WorldNormalMatrix,
            other => other,
        });
    }
    roles
}

/// The role of an input taken by itself, and the space that its name gives, if it gives one.
fn first_guess(input: &Input) -> (Option<Role>, Option<Space>) {
    let role = input.bound.or_else(|| by_name(input.name, input.kind));
    // In a matrix's name, a word such as `world` or `view` is the role itself.
    if role.is_some() || input.kind == Matrix {
        return (role, None);
    }
    let (rest, space) = without_space(input.name);
    (by_name(&rest, input.kind), space)
}

/// The matrices that together must take a vertex from model space to clip space.
struct MatrixChain<'a> {
    inputs: &'a [Input<'a>],
    roles: &'a mut [Option<Role>],
}

impl MatrixChain<'_> {
    /// If the projection, the view or the model has no matrix, gives that job to another matrix.
    fn complete(&mut self) {
        if !self.has_any(&[Projection, ViewProjection, ModelViewProjection]) {
            self.add_projection();
        } else if !self.has_any(&[View, ModelView, ViewProjection, ModelViewProjection]) {
            if let Some(index) = self.first_guessed_as(&[Some(Model), None]) {
                self.roles[index] = Some(ModelView);
            }
        } else if !self.has_any(&[Model, ModelView, ModelViewProjection]) {
            self.add_model();
        }
    }

    fn add_projection(&mut self) {
        // Beside a `model`, a `worldMatrix` is the one that takes the world to the screen.
        let models = self.guessed_as(Some(Model));
        let says_world = |index: &usize| self.inputs[*index].name.to_lowercase().contains("world");
        let world = if models.len() > 1 { models.into_iter().find(says_world) } else { None };
        let other = self.first_guessed_as(&[None, Some(View), Some(ModelView), Some(Model)]);
        let Some(index) = world.or(other) else { return };
        // The chosen matrix must not count as the model matrix in the next line.
        self.roles[index] = None;
        let role = if self.has_any(&[Model]) { ViewProjection } else { ModelViewProjection };
        self.roles[index] = Some(role);
    }

    fn add_model(&mut self) {
        if let Some(index) = self.first_guessed_as(&[None]) {
            self.roles[index] = Some(Model);
            return;
        }
        for (without, with) in [(View, ModelView), (ViewProjection, ModelViewProjection)] {
            for index in self.guessed_as(Some(without)) {
                self.roles[index] = Some(with);
            }
        }
    }

    fn has_any(&self, roles: &[Role]) -> bool {
        roles.iter().any(|&role| self.roles.contains(&Some(role)))
    }

    /// The indices of the matrices that `[bind]` does not name and whose guess is `role`.
    fn guessed_as(&self, role: Option<Role>) -> Vec<usize> {
        let is_wanted = |&index: &usize| {
            let input = &self.inputs[index];
            input.kind == Matrix && input.bound.is_none() && self.roles[index] == role
        };
        (0..self.inputs.len()).filter(is_wanted).collect()
    }

    /// `roles` is in the order of preference.
    fn first_guessed_as(&self, roles: &[Option<Role>]) -> Option<usize> {
        roles.iter().find_map(|&role| self.guessed_as(role).first().copied())
    }
}

/// The space that a name such as `lightPos_worldspace` spells out, and the name without it.
fn without_space(name: &str) -> (String, Option<Space>) {
    let spaces = [
        ("world wc ws", Space::World),
        ("eye view camera cam ec es vs", Space::Eye),
        ("model object local", Space::World),
    ];
    let mut words = words(name);
    words.retain(|word| word != "space");
    for (names, space) in spaces {
        let names_space =
            |word: &String| names.split(' ').any(|name| name == word.trim_end_matches("space"));
        if let Some(index) = words.iter().rposition(names_space) {
            words.remove(index);
            return (words.join("_"), Some(space));
        }
    }
    (words.join("_"), None)
}

#[derive(Clone, Copy, PartialEq)]
enum Space {
    World,
    Eye,
}
