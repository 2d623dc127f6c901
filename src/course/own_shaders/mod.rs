//! A user's own shaders, for the tool and for the browser alike.

#[cfg(feature = "tool")]
pub(crate) mod check;
mod needs;
pub(crate) mod port;
pub(crate) mod view;
