//! The forms that numbers take in a scene file.

use glam::{Vec3, Vec4};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::base::message;

/// The value of a shader's own uniform, flattened: matrices by column, `true` as 1.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Numbers(pub Vec<f64>);

impl<'de> Deserialize<'de> for Numbers {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged)]
        enum Form {
            Number(f64),
            Boolean(bool),
            List(Vec<Numbers>),
        }
        let wrong_form = |_| D::Error::custom(message::text(message::SceneExpectedUniformValue));
        Ok(Self(match Form::deserialize(deserializer).map_err(wrong_form)? {
            Form::Number(number) => vec![number],
            Form::Boolean(flag) => vec![f64::from(flag)],
            Form::List(items) => items.into_iter().flat_map(|Numbers(numbers)| numbers).collect(),
        }))
    }
}

impl Serialize for Numbers {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0[..] {
            [number] => number.serialize(serializer),
            _ => self.0.serialize(serializer),
        }
    }
}

/// Empty for anything but a list of numbers, so that the caller can say what form it wants.
fn list<'de, D: Deserializer<'de>>(deserializer: D) -> Vec<f32> {
    Vec::deserialize(deserializer).unwrap_or_default()
}

pub(super) fn color<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec4, D::Error> {
    match list(deserializer)[..] {
        [r, g, b] => Ok(Vec4::new(r, g, b, 1.0)),
        [r, g, b, a] => Ok(Vec4::new(r, g, b, a)),
        _ => Err(D::Error::custom(message::text(message::SceneExpectedColor))),
    }
}

pub(super) fn vector<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec3, D::Error> {
    match list(deserializer)[..] {
        [x, y, z] => Ok(Vec3::new(x, y, z)),
        _ => Err(D::Error::custom(message::text(message::SceneExpectedVector))),
    }
}

pub(super) fn position<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec4, D::Error> {
    match list(deserializer)[..] {
        [x, y, z, w] => Ok(Vec4::new(x, y, z, w)),
        _ => Err(D::Error::custom(message::text(message::SceneExpectedPosition))),
    }
}
