//! Chooses between Linux's two kinds of display server, and notices when an X server goes away.
//!
//! Left alone, winit takes Wayland whenever `WAYLAND_DISPLAY` is set. It never falls back on X11,
//! and it allows one attempt. So the choice is made here, before that attempt.

use std::ffi::{OsString, c_char, c_int, c_void};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::ptr::{null, null_mut};

use libloading::Library;
use raw_window_handle::{HasDisplayHandle, RawDisplayHandle};
use winit::event_loop::{EventLoop, EventLoopBuilder};
use winit::platform::wayland::EventLoopBuilderExtWayland;
use winit::platform::x11::EventLoopBuilderExtX11;

use crate::base::error::{Error, Result};
use crate::base::message;
use crate::base::output;

#[derive(Clone, Copy)]
enum Server {
    Wayland,
    X11,
}

/// Directs `builder` to the first server that can be used. Gives `false` if there is none.
pub(super) fn choose<T>(builder: &mut EventLoopBuilder<T>) -> Result<bool> {
    let has_wayland = wayland_listens();
    let has_x11 = variable("DISPLAY").is_some();
    let servers: &[Server] = match (has_wayland, has_x11) {
        // WSL's Wayland compositor is known to crash under winit.
        (true, true) if is_wsl() && x11_listens() => &[Server::X11, Server::Wayland],
        (true, true) => &[Server::Wayland, Server::X11],
        (true, false) => &[Server::Wayland],
        (false, true) => &[Server::X11],
        (false, false) => return Ok(false),
    };
    match servers.iter().find(|server| server.missing_libraries().is_empty()) {
        Some(Server::Wayland) => builder.with_wayland(),
        Some(Server::X11) => builder.with_x11(),
        None => {
            let (libraries, packages): (Vec<&str>, Vec<&str>) =
                servers[0].missing_libraries().into_iter().unzip();
            let (libraries, packages) = (libraries.join(", "), packages.join(" "));
            return Err(Error::new(message::WindowLibrariesMissing { libraries, packages }));
        }
    };
    Ok(true)
}

impl Server {
    /// Each with its Debian package. winit would take a missing one for a missing display, or panic.
    fn missing_libraries(self) -> Vec<(&'static str, &'static str)> {
        let needed: &[_] = match self {
            Self::Wayland => &[
                ("libwayland-client.so.0", "libwayland-client0"),
                ("libwayland-egl.so.1", "libwayland-egl1"),
                ("libxkbcommon.so.0", "libxkbcommon0"),
            ],
            Self::X11 => &[
                ("libX11.so.6", "libx11-6"),
                ("libX11-xcb.so.1", "libx11-xcb1"),
                ("libXcursor.so.1", "libxcursor1"),
                ("libXi.so.6", "libxi6"),
                ("libxkbcommon.so.0", "libxkbcommon0"),
                ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
            ],
        };
        needed.iter().copied().filter(|(name, _)| load(name).is_none()).collect()
    }
}

fn variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

fn is_wsl() -> bool {
    let kernel = std::fs::read_to_string("/proc/sys/kernel/osrelease").unwrap_or_default();
    variable("WSL_DISTRO_NAME").is_some() || kernel.to_lowercase().contains("microsoft")
}

fn wayland_listens() -> bool {
    // This names a connection that the parent process has made already.
    if variable("WAYLAND_SOCKET").is_some() {
        return true;
    }
    // `join` leaves an absolute name as it is, which is also Wayland's rule.
    let folder = PathBuf::from(variable("XDG_RUNTIME_DIR").unwrap_or_default());
    let socket = variable("WAYLAND_DISPLAY").map(|name| folder.join(name));
    socket.is_some_and(|socket| socket.is_absolute() && UnixStream::connect(socket).is_ok())
}

fn x11_listens() -> bool {
    let Some(xcb) = Xcb::load() else { return false };
    // SAFETY: null means the server that `DISPLAY` names. Even a connection that has failed is a
    // valid object, which must be disconnected.
    unsafe {
        let connection = (xcb.connect)(null(), null_mut());
        let listens = (xcb.has_error)(connection) == 0;
        (xcb.disconnect)(connection);
        listens
    }
}

/// A broken X connection never reaches the event loop as an error. Whichever of Xlib and winit
/// notices it first ends the program: Xlib with a line of its own, and winit with a panic.
pub(super) fn report_loss<T>(event_loop: &EventLoop<T>) -> Option<()> {
    type Handler = extern "C" fn(*mut c_void) -> c_int;
    extern "C" fn exit_with_message(_display: *mut c_void) -> c_int {
        output::tell(Error::new(message::DisplayLost));
        std::process::exit(1)
    }

    let RawDisplayHandle::Xlib(handle) = event_loop.display_handle().ok()?.as_raw() else {
        return None;
    };
    let (xlib, xcb) = (load("libX11-xcb.so.1")?, Xcb::load()?);
    // SAFETY: these are the functions' C signatures, and the display is open.
    let connection = unsafe {
        let set_handler: unsafe extern "C" fn(Handler) -> *const c_void =
            *load("libX11.so.6")?.get(b"XSetIOErrorHandler").ok()?;
        set_handler(exit_with_message);
        let connection_of: unsafe extern "C" fn(*mut c_void) -> Connection =
            *xlib.get(b"XGetXCBConnection").ok()?;
        connection_of(handle.display?.as_ptr()).expose_provenance()
    };
    let report_panic = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // SAFETY: winit never closes its connection, and any thread may ask this of it.
        if unsafe { (xcb.has_error)(std::ptr::with_exposed_provenance_mut(connection)) } != 0 {
            exit_with_message(null_mut());
        }
        report_panic(panic);
    }));
    Some(())
}

type Connection = *mut c_void;

/// The few functions of libxcb that are needed here.
struct Xcb {
    connect: unsafe extern "C" fn(*const c_char, *mut c_int) -> Connection,
    has_error: unsafe extern "C" fn(Connection) -> c_int,
    disconnect: unsafe extern "C" fn(Connection),
}

impl Xcb {
    fn load() -> Option<Self> {
        let library = load("libxcb.so.1")?;
        // SAFETY: the fields have the functions' C signatures, and the library stays loaded.
        unsafe {
            Some(Self {
                connect: *library.get(b"xcb_connect").ok()?,
                has_error: *library.get(b"xcb_connection_has_error").ok()?,
                disconnect: *library.get(b"xcb_disconnect").ok()?,
            })
        }
    }
}

/// The library stays loaded until the program ends.
fn load(name: &str) -> Option<&'static Library> {
    // SAFETY: every caller names a system library that winit loads anyway.
    Some(Box::leak(Box::new(unsafe { Library::new(name) }.ok()?)))
}
