//! What the tests share. They use the product as a student does: through its binaries.

mod desktop;
mod kept;
mod pictures;
mod process;
mod run;
mod scenes;
pub mod stages;
mod watching;
#[cfg(target_os = "linux")]
pub mod window;

pub use desktop::*;
pub use kept::*;
pub use pictures::*;
pub use process::*;
pub use run::*;
pub use scenes::*;
pub use watching::*;
