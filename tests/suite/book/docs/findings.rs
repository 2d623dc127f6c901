//! The findings that the pages show, from the real `lentera check`.

use std::path::Path;

use serde::Deserialize;

use super::page::Page;
use super::read;
use crate::common::{Folder, root, succeeds, tool};

/// What `lentera check` prints about one of a lesson's shaders.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Finding {
    file: String,
}

impl Finding {
    pub fn output(&self, page: &Page) -> String {
        let path = page.source(&self.file);
        let arguments = ["check", &path, "--lang", &page.language()];
        let said = succeeds(tool().current_dir(root()).args(arguments)).stdout.replace('\\', "/");
        assert!(said.contains("findings.md#"), "{}: {path} has no finding:\n{said}", page.name());
        format!("```text\n{}\n```\n", said.trim_end())
    }
}

/// One line of a shader, written wrongly and rightly.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mistake {
    /// The one finding that the wrong line must give. The right line must give none.
    code: String,
    file: String,
    wrong: String,
    right: String,
    /// The text in the file that each of the two replaces, if it is not `right` itself.
    in_place_of: Option<String>,
}

impl Mistake {
    pub fn diff(&self, page: &Page) -> String {
        let path = page.source(&self.file);
        let original = self.in_place_of.as_ref().unwrap_or(&self.right);
        let text = read(&root().join(&path));
        let line = text.lines().find(|line| line.contains(original));
        let line = line.unwrap_or_else(|| panic!("{}: {path} lacks {original:?}", page.name()));

        let folder = Folder::with_shaders();
        let line_with = |replacement: &str, expected: &[&str]| {
            let shader = folder.write(&path, text.replacen(original, replacement, 1));
            assert_eq!(codes(&shader), expected, "{}: {path} with {replacement:?}", page.name());
            line.trim().replacen(original, replacement, 1)
        };
        let (wrong, right) = (line_with(&self.wrong, &[&self.code]), line_with(&self.right, &[]));
        format!("```diff\n- {wrong}\n+ {right}\n```\n")
    }
}

fn codes(shader: &Path) -> Vec<String> {
    let json = succeeds(tool().args(["check", "--json"]).arg(shader)).stdout;
    let report: serde_json::Value = serde_json::from_str(&json).unwrap();
    let findings = report["findings"].as_array().unwrap();
    findings.iter().map(|finding| finding["code"].as_str().unwrap().to_owned()).collect()
}

/// A finding links to the heading that is its code.
#[test]
fn every_code_has_its_section_and_example_in_every_language() {
    let source = read(&root().join("src/meaning/findings/code.rs"));
    let names = source.split("=> \"").skip(1).map(|rest| rest.split('"').next().unwrap());
    let codes: Vec<&str> = names.collect();
    assert!(codes.contains(&"not-unit"), "the test no longer finds the codes");

    for folder in ["docs", "docs/pt", "docs/id"] {
        let text = read(&root().join(folder).join("findings.md"));
        let sections = text.split("\n### ").skip(1).map(|rest| rest.split_once('\n').unwrap());
        let (headings, bodies): (Vec<&str>, Vec<&str>) = sections.unzip();
        assert_eq!(headings, codes, "{folder}/findings.md");
        for (code, body) in codes.iter().zip(bodies) {
            assert!(body.contains(&format!("<!-- mistake code = {code:?}")), "{folder}: {code}");
        }
    }
}
