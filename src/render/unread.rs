//! Finds the files that the user gave and that have no effect on the picture.

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;

use super::Record;
use crate::error::Diagnostic;
use crate::message::{self, Message};
use crate::scene::TextureName;
use crate::scene::assets::World;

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
    let shaders = record.batches.iter().map(|batch| (&batch.shader, &batch.values));
    let shaders = shaders.chain(record.shader.iter().map(|shader| (shader, &record.values)));
    let mut units_read = HashSet::new();
    units_read.extend(has_fixed_fragment_stage.then_some(0));
    for (shader, values) in shaders {
        for sampler in shader.inputs.samplers.iter().filter(|it| it.kind.takes_pictures()) {
            units_read.extend(sampler.units(&world.scene, values).iter().map(|&it| it as usize));
        }
    }
    let drawn = record.batches.iter().flat_map(|batch| &batch.objects);
    let drawn: HashSet<_> = drawn.filter_map(|object| object.model.file()).collect();

    // A file has `None` once some object makes use of it.
    let mut reasons: BTreeMap<&PathBuf, Option<Message>> = BTreeMap::new();
    let mut add = |file, reason: Option<Message>| {
        let first_reason = reasons.entry(file).or_insert(reason.clone());
        first_reason.take_if(|_| reason.is_none());
    };
    for object in &world.scene.objects {
        for (unit, file) in object.textures.iter().map(TextureName::file).enumerate() {
            let reason =
                (!units_read.contains(&unit)).then(|| message::UnreadTexture { unit }.into());
            file.into_iter().for_each(|file| add(file, reason.clone()));
        }
        let Some(file) = object.model.file() else { continue };
        let is_own = |&unit: &usize| object.texture_name(unit) == Some(&TextureName::FromModel);
        let own_units: Vec<usize> = (0..=object.textures.len()).filter(is_own).collect();
        // The driver's legacy OpenGL draws every object, and records no batches.
        let reason = if !record.batches.is_empty() && !drawn.contains(file) {
            Some(message::UnreadModel.into())
        } else if world.model(object).has_textures()
            && own_units.iter().all(|it| !units_read.contains(it))
        {
            own_units.first().map(|&unit| message::UnreadModelTextures { unit }.into())
        } else {
            None
        };
        add(file, reason);
    }
    let given: HashSet<&PathBuf> = world.given_files.iter().collect();
    let reasons = reasons.into_iter().filter(|(file, _)| given.contains(file));
    reasons.filter_map(|(file, reason)| Some(Diagnostic::note(reason?).in_file(file))).collect()
}
