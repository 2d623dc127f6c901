//! Failures that must not pass for success.

use crate::common::*;

#[cfg(target_os = "linux")]
#[test]
fn a_result_that_cannot_be_written_is_an_error() {
    for words in [
        "",
        "--help",
        "lesson 1 --probe 480,300",
        "lesson 1 --list-steps",
        "lesson 1 --bench 1",
        "exercise list",
        "exercise solution fog",
        "lesson 1 --screenshot /dev/full",
    ] {
        let full = std::fs::File::create("/dev/full").unwrap();
        exits(1, tool().args(words.split_whitespace()).stdout(full)).says(&["cannot write"]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn running_out_of_memory_is_an_error() {
    let folder = Folder::new();
    for (kilobytes, samples) in [(1_000_000, 1), (1_200_000, 1), (1_350_000, 1), (1_500_000, 4)] {
        let script = format!(
            "ulimit -v {kilobytes}; exec \"$0\" --size 8192x8192 --samples {samples} --screenshot out.png"
        );
        let mut shell = std::process::Command::new("sh");
        on_mesa(&mut shell).current_dir(&folder).args(["-c", &script]).arg(lesson(1).get_program());
        exits(1, &mut shell).says(&["memory"]);
    }
}
