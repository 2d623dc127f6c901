//! No text may make the GLSL front end panic or hang.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lentera::fuzz::glsl(bytes));
