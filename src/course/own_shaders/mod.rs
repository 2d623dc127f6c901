//! A user's own shaders, for the tool and for the browser alike.

#[cfg(feature = "tool")]
pub(crate) mod check;
pub(crate) mod port;
pub(crate) mod view;
