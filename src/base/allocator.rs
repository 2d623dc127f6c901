//! Ends the program with a message when memory runs out. Rust's own way is to abort.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;

/// The system's allocator, except that a failed allocation prints an error and exits with status 1.
/// A program chooses it with `#[global_allocator]`.
#[derive(Debug)]
pub struct ExitWhenOutOfMemory;

fn or_exit(memory: *mut u8, bytes: usize) -> *mut u8 {
    if memory.is_null() {
        // These words are not in a catalogue, because looking them up would need memory.
        let _ = writeln!(
            std::io::stderr(),
            "error: out of memory: {bytes} more bytes were needed\n  \
             = help: use a smaller --size, fewer --samples, or a smaller model or texture"
        );
        std::process::exit(1);
    }
    memory
}

// SAFETY: each call goes to `System` with the same arguments, and its result is not changed.
unsafe impl GlobalAlloc for ExitWhenOutOfMemory {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        or_exit(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        or_exit(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as above.
        or_exit(unsafe { System.realloc(memory, layout, size) }, size)
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(memory, layout) }
    }
}
