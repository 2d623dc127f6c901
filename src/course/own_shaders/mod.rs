//! A user's own shaders, for the tool and for the browser alike.

pub(crate) mod port;
pub(crate) mod view;
