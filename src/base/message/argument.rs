//! What can fill a message's placeholder.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use fluent_bundle::FluentValue;

use super::{Language, Message};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Argument {
    Text(String),
    /// A catalogue can choose singular or plural by it.
    Integer(i64),
    /// Another message, such as a cause. It is shown in the same language.
    Message(Box<Message>),
}

impl Argument {
    pub(super) fn to_fluent(&self, language: Language) -> FluentValue<'_> {
        match self {
            Self::Text(text) => text.into(),
            Self::Integer(number) => number.into(),
            Self::Message(message) => message.in_language(language).into(),
        }
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(Box::new(message))
    }
}

macro_rules! from_text {
    ($($type:ty),*) => {$(
        impl From<$type> for Argument {
            fn from(text: $type) -> Self {
                Self::Text(text.to_string())
            }
        }
    )*};
}
from_text!(&str, String, &String, Cow<'_, str>, char, f32, f64, std::io::Error, &std::io::Error);

macro_rules! from_path {
    ($($type:ty),*) => {$(
        impl From<$type> for Argument {
            fn from(path: $type) -> Self {
                Self::Text(path.display().to_string())
            }
        }
    )*};
}
from_path!(&Path, PathBuf, &PathBuf);

macro_rules! from_integer {
    ($($type:ty),*) => {$(
        impl From<$type> for Argument {
            fn from(number: $type) -> Self {
                // Fluent holds numbers as `f64`, which would round one that has more digits.
                match i32::try_from(number as i128) {
                    Ok(small) => Self::Integer(small.into()),
                    Err(_) => Self::Text(number.to_string()),
                }
            }
        }
    )*};
}
from_integer!(u8, u16, u32, u64, usize, i32, i64);
