//! What the tests share. They use the product as a student does: through its binaries.
#![allow(dead_code, unused_imports, reason = "each test binary uses its own part of this")]

mod desktop;
mod kept;
mod pictures;
mod process;
mod run;
mod scenes;
mod watching;

pub use desktop::*;
pub use kept::*;
pub use pictures::*;
pub use process::*;
pub use run::*;
pub use scenes::*;
pub use watching::*;
