//! Has Cargo build this crate again when a file in `shaders/` is changed, added or removed.

fn main() {
    let shaders = std::env::var("DEP_LENTERA_SHADERS").expect("the library's build script sets it");
    println!("cargo::rerun-if-changed={shaders}");
    println!("cargo::rustc-env=SHADERS={shaders}");
}
