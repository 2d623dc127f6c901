//! The programs from outside: their command lines, display servers and released behaviour.

mod check;
mod editor;
mod flags;
mod init;
#[cfg(target_os = "linux")]
mod launch;
#[cfg(target_os = "linux")]
mod platforms;
mod released;
#[cfg(target_os = "linux")]
mod servers;
mod watch;
