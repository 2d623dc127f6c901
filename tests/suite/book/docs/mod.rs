//! Keeps the chapters true to the shaders and the binaries. `tests/refresh-docs` runs the tests
//! that end in `_are_current` with `REFRESH_DOCS` set, so that they rewrite what is stale.

mod chapters;
mod directive;
mod edit;
mod findings;
mod links;
mod listing;
mod page;
mod sheet;
mod shot;
mod tables;

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use image::RgbImage;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use pulldown_cmark::{Event, Parser};

use crate::common::*;
use directive::Directive;
use page::Page;

/// The pictures are built into the tool.
const IMAGE_BYTES_LIMIT: u64 = 3 << 20;

fn images() -> PathBuf {
    root().join("docs/images")
}

/// A path as a message shows it.
fn short(path: &Path) -> String {
    path.strip_prefix(root()).unwrap_or(path).display().to_string().replace('\\', "/")
}

fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap_or_else(|cause| panic!("{}: {cause}", short(path)))
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

/// Rewrites a stale file if that was asked for, and otherwise gives the fault.
fn stale(path: &Path, current: &[u8]) -> Option<String> {
    if std::env::var_os("REFRESH_DOCS").is_none() {
        return Some(format!("{} is stale: run tests/refresh-docs", short(path)));
    }
    std::fs::write(path, current).unwrap();
    None
}

fn check_picture(name: &str, current: &RgbImage) -> Option<String> {
    let path = images().join(name);
    let kept = image::open(&path).map(|kept| kept.into_rgb8());
    if kept.is_ok_and(|kept| {
        kept.dimensions() == current.dimensions() && Drift::between(current, &kept).is_negligible()
    }) {
        return None;
    }
    let mut png = Vec::new();
    let encoder =
        PngEncoder::new_with_quality(&mut png, CompressionType::Best, FilterType::Adaptive);
    current.write_with_encoder(encoder).unwrap();
    stale(&path, &png)
}

#[test]
fn listings_are_current() {
    let check = |page: &Page| {
        let current = page.refreshed();
        if current == page.text { None } else { stale(&page.path, current.as_bytes()) }
    };
    assert_none(&Page::all().iter().filter_map(check).collect::<Vec<_>>());
}

#[test]
fn pictures_are_current() {
    let mut faults = Vec::new();
    for page in Page::english() {
        for shot in page.shots() {
            faults.extend(check_picture(&shot.file_name(&page), &shot.draw(&page)));
        }
    }
    faults.extend(check_picture("lessons.png", &sheet::draw()));
    assert_none(&faults);
}

#[test]
fn every_step_has_a_picture_in_its_chapter() {
    let mut faults = Vec::new();
    for (number, name) in (1..).zip(LESSONS.iter()) {
        let chapter = Page::open(root().join(format!("docs/{name}.md")));
        for step in steps(number) {
            if !chapter.shots().any(|shot| shot.shows(&step)) {
                faults.push(format!("docs/{name}.md has no picture of the step `{step}`"));
            }
        }
    }
    assert_none(&faults);
}

/// Keeps each edit's picture in `target/tmp/edits`, to be held against what the chapter promises.
#[test]
fn every_suggested_edit_changes_the_picture() {
    const SIZE: [&str; 2] = ["--size", "252x240"];
    let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join("edits");
    std::fs::create_dir_all(&kept).unwrap();
    let mut faults = Vec::new();
    for page in Page::english() {
        let mut unedited = HashMap::new();
        for (index, block) in page.blocks.iter().enumerate() {
            let Directive::Edit(edit) = &block.directive else { continue };
            let command = || {
                let mut command = lesson(page.lesson());
                command.args(SIZE).args(["--step", edit.step()]);
                command
            };
            let before = unedited.entry(edit.step()).or_insert_with(|| screenshot(&mut command()));
            let after = screenshot(command().current_dir(&*edit.applied(&page)));
            after.save(kept.join(format!("{}-{index:02}.png", page.lesson()))).unwrap();
            // So the rule of `pictures_are_current` fails on each of these changed shaders.
            if Drift::between(&after, before).is_negligible() {
                faults.push(format!("{}:{}: the edit does nothing", page.name(), block.line));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn every_link_leads_somewhere() {
    assert_none(&Page::all().iter().flat_map(links::faults).collect::<Vec<_>>());
}

/// A path is a piece of code that begins with a folder at the top of the repository.
#[test]
fn every_path_that_the_pages_for_contributors_name_exists() {
    let tops = ["archive/", "docs/", "lessons/", "shaders/", "src/", "tests/", "web/"];
    let pages = [
        "architecture",
        "languages",
        "performance",
        "platforms",
        "proof",
        "../CONTRIBUTING",
        "../README",
    ];
    let (mut count, mut faults) = (0, Vec::new());
    for page in pages.map(|name| root().join(format!("docs/{name}.md"))) {
        for event in Parser::new(&read(&page)) {
            let Event::Code(code) = event else { continue };
            if !tops.iter().any(|top| code.starts_with(top)) {
                continue;
            }
            // A command's arguments, or a pattern for file names, may follow.
            let written = code.split([' ', '*']).next().unwrap();
            let path = written.replace("NN-name", LESSONS[0]).replace("/xx", "/pt");
            count += 1;
            if !root().join(path).exists() {
                faults.push(format!("{}: there is no {written}", short(&page)));
            }
        }
    }
    assert!(count > 50, "the test finds only {count} paths");
    assert_none(&faults);
}

#[test]
fn every_image_is_used_and_all_are_small() {
    let used: BTreeSet<PathBuf> = Page::all().iter().flat_map(links::files).collect();
    let files = files_under(&images());
    let unused = files.iter().filter(|file| !used.contains(*file));
    assert_none(&unused.map(|file| format!("no page uses {}", short(file))).collect::<Vec<_>>());
    let bytes: u64 = files.iter().map(|file| file.metadata().unwrap().len()).sum();
    assert!(bytes <= IMAGE_BYTES_LIMIT, "docs/images has grown to {bytes} bytes");
}
