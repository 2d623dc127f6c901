//! Which parts of the state the current shader reads, and under what name.

use crate::glsl::role::Role;
use crate::render::Shader;

/// The other emulated names and the roles through which each piece of state can reach a shader.
#[rustfmt::skip]
const WAYS: &[(&str, &[&str], &[Role])] = &[
    ("LightSource.position", &["LightSource.halfVector"], &[Role::LightPosition, Role::LightPositionEye, Role::LightDirection, Role::LightDirectionEye]),
    ("LightSource.ambient", &["FrontLightProduct.ambient"], &[Role::LightAmbient]),
    ("LightSource.diffuse", &["FrontLightProduct.diffuse"], &[Role::LightColor]),
    ("LightSource.specular", &["FrontLightProduct.specular"], &[Role::LightSpecular]),
    ("LightSource.spotCutoff", &["LightSource.spotCosCutoff"], &[]),
    ("LightModel.ambient", &["FrontLightModelProduct.sceneColor"], &[Role::LightAmbient]),
    ("FrontMaterial.emission", &["FrontLightModelProduct.sceneColor"], &[]),
    ("FrontMaterial.ambient", &["FrontLightProduct.ambient", "FrontLightModelProduct.sceneColor"], &[Role::MaterialAmbient]),
    ("FrontMaterial.diffuse", &["FrontLightProduct.diffuse"], &[Role::MaterialDiffuse]),
    ("FrontMaterial.specular", &["FrontLightProduct.specular"], &[Role::MaterialSpecular]),
    ("FrontMaterial.shininess", &[], &[Role::Shininess]),
    ("BackMaterial.emission", &["BackLightModelProduct.sceneColor"], &[]),
    ("BackMaterial.ambient", &["BackLightProduct.ambient", "BackLightModelProduct.sceneColor"], &[]),
    ("BackMaterial.diffuse", &["BackLightProduct.diffuse"], &[]),
    ("BackMaterial.specular", &["BackLightProduct.specular"], &[]),
];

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
        let (names, roles) =
            WAYS.iter().find(|way| way.0 == state).map_or((&[][..], &[][..]), |way| (way.1, way.2));
        let by_role = || {
            let mut uniforms = self.shader?.inputs.uniforms.iter();
            uniforms
                .find(|own| own.role.is_some_and(|role| roles.contains(&role)))
                .map(|own| own.name.clone())
        };
        let emulated = std::iter::once(&state).chain(names).find(|name| self.is_read(name));
        emulated
            .map(|name| self.spelled(name))
            .or_else(by_role)
            .or_else(|| self.everything.then(|| self.spelled(state)))
    }

    fn is_read(&self, name: &str) -> bool {
        let Some(reads) = self.shader.and_then(|shader| shader.pair.as_ref()?.reads.as_ref())
        else {
            return true;
        };
        let whole = name.split('.').next().unwrap_or(name);
        [name, whole].iter().any(|name| reads.contains(&format!("ff_{name}")))
    }

    fn spelled(&self, name: &str) -> String {
        let (variable, field) = name.split_once('.').unwrap_or((name, ""));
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
        let per_light = variable == "LightSource" || variable.ends_with("LightProduct");
        let index = if per_light { format!("[{}]", self.light) } else { String::new() };
        format!("{prefix}_{variable}{index}.{field}")
    }
}
