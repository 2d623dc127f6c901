//! What `[bind]` says about one input: a role, and how it is adapted.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::MAX_LIGHTS;
use super::role::Role;
use crate::base::message;

/// Written like `light_direction[1] reversed`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Binding {
    pub role: Role,
    /// The scene's light, for a role that is a light's.
    pub light: usize,
    /// A direction points the other way.
    pub reversed: bool,
    /// A matrix stands on the right of its vector.
    pub transposed: bool,
    /// A matrix goes on from clip space to texture coordinates, 0 to 1.
    pub biased: bool,
    /// A cutoff is that of the cone's bright core.
    pub inner: bool,
    /// A colour goes from 0 to 255.
    pub bytes: bool,
}

impl Binding {
    pub fn of_light(role: Role, light: usize) -> Self {
        Self {
            role,
            light,
            reversed: false,
            transposed: false,
            biased: false,
            inner: false,
            bytes: false,
        }
    }

    /// Each word that may follow the role, and whether it does.
    pub fn words(&mut self) -> [(&'static str, &mut bool); 5] {
        [
            ("reversed", &mut self.reversed),
            ("transposed", &mut self.transposed),
            ("biased", &mut self.biased),
            ("inner", &mut self.inner),
            ("bytes", &mut self.bytes),
        ]
    }

    /// The binding of an array's element `index`, if this is that of element 0.
    pub fn of_element(self, index: usize) -> Self {
        Self { light: if self.role.is_of_light() { self.light + index } else { 0 }, ..self }
    }
}

impl From<Role> for Binding {
    fn from(role: Role) -> Self {
        Self::of_light(role, 0)
    }
}

impl fmt::Display for Binding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.role.name())?;
        if self.light > 0 {
            // No scene has a light numbered `MAX_LIGHTS` or more, so those numbers all mean the same.
            write!(f, "[{}]", self.light.min(MAX_LIGHTS))?;
        }
        let mut copy = *self;
        for (word, is_set) in copy.words() {
            if *is_set {
                write!(f, " {word}")?;
            }
        }
        Ok(())
    }
}

impl From<Binding> for String {
    fn from(binding: Binding) -> Self {
        binding.to_string()
    }
}

impl TryFrom<String> for Binding {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (mut binding, mut name) = (Self::from(Role::None), text.as_str());
        while let Some((rest, last)) = name.rsplit_once(' ')
            && let Some((_, flag)) = binding.words().into_iter().find(|(word, _)| *word == last)
        {
            (*flag, name) = (true, rest.trim_end());
        }
        if let Some((rest, index)) = name.strip_suffix(']').and_then(|open| open.rsplit_once('[')) {
            let light = index.parse().ok().filter(|&light| light <= MAX_LIGHTS);
            let fault = || message::text(message::BindLightNumber { last: MAX_LIGHTS - 1 });
            (binding.light, name) = (light.ok_or_else(fault)?, rest);
        }
        Ok(Self { role: Role::named(name)?, ..binding })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_binding_is_read_as_it_is_written() {
        for text in
            ["model", "light_direction[2] reversed", "light_view_projection transposed biased"]
        {
            assert_eq!(Binding::try_from(text.to_owned()).unwrap().to_string(), text);
        }
        assert!(Binding::try_from("light_color[x]".to_owned()).is_err());
    }
}
