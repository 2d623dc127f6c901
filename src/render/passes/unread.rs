//! Finds the files that the user gave and that no shader reads.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use super::Record;
use crate::base::error::Diagnostic;
use crate::base::message::{self, Message};
use crate::scene::assets::World;
use crate::scene::role::Role;
use crate::scene::{Object, TextureName};

/// What the shaders of one picture read.
#[derive(Default)]
struct Reads<'a> {
    texture_units: HashSet<usize>,
    /// This and `models` are `None` for the driver's legacy OpenGL, which does not tell.
    vertex_colors: Option<bool>,
    models: Option<HashSet<&'a PathBuf>>,
}

/// A note for each such file. `has_fixed_fragment_stage` says that the driver's own fixed pipeline
/// coloured the fragments, which reads texture unit 0.
pub(super) fn notes(
    world: &World,
    record: &Record,
    has_fixed_fragment_stage: bool,
) -> Vec<Diagnostic> {
    if world.given_files.is_empty() {
        return Vec::new();
    }
    let mut reads = Reads::of(world, record);
    if has_fixed_fragment_stage {
        reads.texture_units.insert(0);
    }

    // Why each file is not read, or `None` if some object makes use of it.
    let mut reasons: BTreeMap<&PathBuf, Option<Message>> = BTreeMap::new();
    for object in &world.scene.objects {
        let textures = object.textures.iter().enumerate();
        let textures =
            textures.filter_map(|(unit, name)| Some((name.file()?, reads.unread_texture(unit))));
        let model = object.model.file().map(|file| (file, reads.unread_model(world, object)));
        for (file, reason) in textures.chain(model) {
            if reason.is_none() || !reasons.contains_key(file) {
                reasons.insert(file, reason);
            }
        }
    }
    let given: HashSet<&PathBuf> = world.given_files.iter().collect();
    let reasons = reasons.into_iter().filter(|(file, _)| given.contains(file));
    reasons.filter_map(|(file, reason)| Some(Diagnostic::note(reason?).in_file(file))).collect()
}

impl<'a> Reads<'a> {
    fn of(world: &World, record: &'a Record) -> Self {
        let mut reads = Self::default();
        let shaders = record.batches.iter().map(|batch| (&batch.shader, &batch.values));
        for (shader, values) in
            shaders.chain(record.shader.iter().map(|shader| (shader, &record.values)))
        {
            for sampler in
                shader.inputs.samplers.iter().filter(|sampler| sampler.kind.takes_pictures())
            {
                let units = sampler.units(&world.scene, values);
                reads.texture_units.extend(units.into_iter().map(|unit| unit as usize));
            }
        }
        for batch in &record.batches {
            let mut roles = batch.shader.inputs.attribute_roles();
            *reads.vertex_colors.get_or_insert(false) |= roles.any(|role| role == Role::Color);
            let models = batch.objects.iter().filter_map(|object| object.model.file());
            reads.models.get_or_insert_default().extend(models);
        }
        reads
    }

    fn unread_texture(&self, unit: usize) -> Option<Message> {
        (!self.texture_units.contains(&unit)).then(|| message::UnreadTexture { unit }.into())
    }

    /// Says what is not read of the object's model: all of it, its textures or its vertex colours.
    fn unread_model(&self, world: &World, object: &Object) -> Option<Message> {
        let (file, model) = (object.model.file()?, world.model(object));
        let is_own = |&unit: &usize| object.texture_name(unit) == Some(&TextureName::FromModel);
        let mut own_units = (0..=object.textures.len()).filter(is_own);
        // A model with parts has its materials' colours as vertex colours too.
        let has_only_vertex_colors = model.parts.is_empty() && !model.mesh.colors.is_empty();
        if self.models.as_ref().is_some_and(|drawn| !drawn.contains(file)) {
            Some(message::UnreadModel.into())
        } else if model.has_textures()
            && !own_units.clone().any(|unit| self.texture_units.contains(&unit))
        {
            Some(message::UnreadModelTextures { unit: own_units.next()? }.into())
        } else if has_only_vertex_colors && self.vertex_colors == Some(false) {
            Some(message::UnreadVertexColors.into())
        } else {
            None
        }
    }
}
