//! Which parts of the state the current shader reads, and under what name.

use crate::render::device::Shader;
use crate::render::fixed::Variable;
use crate::scene::Binding;
use crate::scene::ff_name::{LightField, MaterialField, Side, Term};
use crate::scene::role::Role;

/// The emulated values that are worked out from `state`.
fn derived_from(state: Variable) -> Vec<Variable> {
    use Variable::{LightModelAmbient, LightProduct, LightSource, Material, SceneColor};
    match state {
        LightSource(LightField::Position) => vec![LightSource(LightField::HalfVector)],
        LightSource(LightField::SpotCutoff) => vec![LightSource(LightField::SpotCosCutoff)],
        LightSource(LightField::Ambient) => vec![LightProduct(Side::Front, Term::Ambient)],
        LightSource(LightField::Diffuse) => vec![LightProduct(Side::Front, Term::Diffuse)],
        LightSource(LightField::Specular) => vec![LightProduct(Side::Front, Term::Specular)],
        LightModelAmbient => vec![SceneColor(Side::Front)],
        Material(side, MaterialField::Emission) => vec![SceneColor(side)],
        Material(side, MaterialField::Ambient) => {
            vec![LightProduct(side, Term::Ambient), SceneColor(side)]
        }
        Material(side, MaterialField::Diffuse) => vec![LightProduct(side, Term::Diffuse)],
        Material(side, MaterialField::Specular) => vec![LightProduct(side, Term::Specular)],
        _ => Vec::new(),
    }
}

/// The roles through which `state` can reach one of the shader's own uniforms.
fn roles_of(state: Variable) -> &'static [Role] {
    use Variable::{LightModelAmbient, LightSource, Material};
    match state {
        LightSource(LightField::Position) => &[
            Role::LightPosition,
            Role::LightPositionEye,
            Role::LightDirection,
            Role::LightDirectionEye,
        ],
        LightSource(LightField::Ambient) | LightModelAmbient => {
            &[Role::LightAmbient, Role::AmbientProduct]
        }
        LightSource(LightField::Diffuse) => &[Role::LightColor, Role::DiffuseProduct],
        LightSource(LightField::Specular) => &[Role::LightSpecular, Role::SpecularProduct],
        LightSource(LightField::SpotDirection) => &[Role::SpotDirection, Role::SpotDirectionEye],
        LightSource(LightField::SpotCutoff) => {
            &[Role::SpotCutoff, Role::SpotCutoffRadians, Role::SpotCosCutoff]
        }
        LightSource(LightField::SpotExponent) => &[Role::SpotExponent],
        LightSource(LightField::ConstantAttenuation) => &[Role::ConstantAttenuation],
        LightSource(LightField::LinearAttenuation) => &[Role::LinearAttenuation],
        LightSource(LightField::QuadraticAttenuation) => &[Role::QuadraticAttenuation],
        Material(Side::Front, MaterialField::Ambient) => {
            &[Role::MaterialAmbient, Role::AmbientProduct]
        }
        Material(Side::Front, MaterialField::Diffuse) => {
            &[Role::MaterialDiffuse, Role::DiffuseProduct]
        }
        Material(Side::Front, MaterialField::Specular) => {
            &[Role::MaterialSpecular, Role::SpecularProduct]
        }
        Material(Side::Front, MaterialField::Emission) => &[Role::MaterialEmission],
        Material(Side::Front, MaterialField::Shininess) => &[Role::Shininess],
        _ => &[],
    }
}

pub(super) struct Reads<'a> {
    pub shader: Option<&'a Shader>,
    /// Treats all state as read.
    pub everything: bool,
    /// The light that names are given for.
    pub light: usize,
}

impl Reads<'_> {
    /// How the shader spells `state`, such as `LightSource.diffuse`, if it reads it at all.
    pub fn name(&self, state: &str) -> Option<String> {
        let (uniform, field) = state.split_once('.')?;
        let state = Variable::named(uniform, field)?;
        let roles = roles_of(state);
        let is_fed = |binding: Binding| {
            roles.contains(&binding.role) && (!state.is_per_light() || binding.light <= self.light)
        };
        let by_role = || {
            // The first uniform that this very light feeds, or else an array that may reach it.
            let uniforms = self.shader?.inputs.uniforms.iter();
            uniforms
                .filter(|own| own.binding.is_some_and(is_fed))
                .min_by_key(|own| own.binding.map(|binding| binding.light != self.light))
                .map(|own| own.name.clone())
        };
        let emulated =
            std::iter::once(state).chain(derived_from(state)).find(|&one| self.is_read(one));
        emulated
            .map(|variable| self.spelled(variable))
            .or_else(by_role)
            .or_else(|| self.everything.then(|| self.spelled(state)))
    }

    fn is_read(&self, variable: Variable) -> bool {
        let read = self.shader.and_then(|shader| shader.inputs.state_read.as_ref());
        read.is_none_or(|read| read.contains(&variable))
    }

    fn spelled(&self, state: Variable) -> String {
        let (variable, field) = state.spelling();
        let stages = self
            .shader
            .and_then(|shader| shader.pair.as_ref())
            .map(|pair| [&pair.vertex, &pair.fragment]);
        let mut code = stages
            .into_iter()
            .flatten()
            .flat_map(|stage| &stage.root.lines)
            .filter_map(|line| line.split("//").next());
        let prefix =
            if code.any(|line| line.contains(&format!("gl_{variable}"))) { "gl" } else { "ff" };
        let index = if state.is_per_light() { format!("[{}]", self.light) } else { String::new() };
        format!("{prefix}_{variable}{index}.{field}")
    }
}
