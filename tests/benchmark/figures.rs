//! Prints the figures of docs/performance.md: `cargo bench`, or `cargo bench -- reload frames`
//! for some of them. With `--profile dev` they are those of the debug build.

mod check;
#[path = "../suite/common/mod.rs"]
#[expect(dead_code, unused_imports, reason = "the benchmark uses a part of what the tests share")]
mod common;
mod earlier;
mod grade;
#[cfg(target_os = "linux")]
mod inputs;
mod offscreen;
#[cfg(target_os = "linux")]
mod pixel;
#[cfg(target_os = "linux")]
mod reload;
#[cfg(target_os = "linux")]
mod start;

use std::time::Instant;

fn main() {
    let parts: &[(&str, fn())] = &[
        #[cfg(target_os = "linux")]
        ("reload", reload::save_to_screen),
        #[cfg(target_os = "linux")]
        ("findings", reload::cost_of_findings),
        ("check", check::steps_and_sizes),
        ("frames", offscreen::frames),
        ("fixed", offscreen::fixed_pipeline),
        #[cfg(target_os = "linux")]
        ("start", start::first_picture),
        #[cfg(target_os = "linux")]
        ("idle", reload::idle),
        #[cfg(target_os = "linux")]
        ("memory", reload::memory),
        #[cfg(target_os = "linux")]
        ("model", inputs::model),
        #[cfg(target_os = "linux")]
        ("translate", inputs::translate),
        ("grade", grade::class),
        ("build", offscreen::build),
    ];
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, measure) in parts {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            println!("\n{name}");
            measure();
        }
    }
}

fn report(what: &str, figure: String) {
    println!("  {what:58} {figure}");
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn milliseconds_since(start: Instant) -> f64 {
    start.elapsed().as_secs_f64() * 1000.0
}

/// One number of the JSON that `command` prints.
fn figure(command: &mut std::process::Command, key: &str) -> f64 {
    let json: serde_json::Value = serde_json::from_str(&common::succeeds(command).stdout).unwrap();
    json[key].as_f64().unwrap()
}

/// A figure of `/proc/PID/status` such as `VmHWM`, in megabytes.
#[cfg(target_os = "linux")]
fn megabytes(program: &common::Running, field: &str) -> f64 {
    let status = std::fs::read_to_string(format!("/proc/{}/status", program.0.id())).unwrap();
    let line = status.lines().find(|line| line.starts_with(field)).unwrap();
    line.split_whitespace().nth(1).unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
}
