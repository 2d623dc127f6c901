//! A failed check points at the student's line.

use serde_json::Value;

use super::exercises::{check, exercise, own, solve, started};
use crate::common::*;

/// An exercise's solution, after some replacements in the shader that has the gap.
struct Wrong {
    folder: Folder,
    text: String,
    findings: Value,
}

fn wrong(name: &str, edits: &[(&str, &str)]) -> Wrong {
    let is_vertex = ["lambert", "lost-teapot", "place-vertex"].contains(&name);
    let (folder, file) = (started(&[name]), own(name, if is_vertex { "vert" } else { "frag" }));
    solve(&folder, name);
    edits.iter().for_each(|(from, to)| folder.edit(&file, from, to));
    let text = std::fs::read_to_string(folder.join(file)).unwrap();
    Wrong { findings: check(&folder, name, 1)["findings"].take(), text, folder }
}

impl Wrong {
    /// The first finding has this code, and its first place is a line with `part` in it.
    fn points_at(&self, code: &str, part: &str) -> &str {
        let first = &self.findings[0];
        let line = first["places"][0]["line"].as_u64().expect("a place") as usize;
        let text = self.text.lines().nth(line - 1).unwrap();
        assert!(first["code"] == code && text.contains(part), "{part}: {:#}", self.findings);
        first["message"].as_str().unwrap()
    }
}

#[test]
fn a_common_mistake_is_named_at_its_line() {
    let to_lamp = "ff_LightSource[0].position.xyz - eyePosition";
    let cases = [
        ("lambert", "dot(N, L)", "dot(N, -L)", "backwards"),
        ("half-vector", "normalize(-eyePosition)", "normalize(eyePosition)", "backwards"),
        ("half-vector", "L + V", "L - V", "backwards"),
        ("to-the-lamp", to_lamp, "eyePosition - ff_LightSource[0].position.xyz", "backwards"),
        ("cone", "dot(-L,", "dot(L,", "backwards"),
        ("lambert", "max(dot(N, L), 0.0)", "(dot(N, L))", "negative-cosine"),
        ("half-vector", "normalize(L + V)", "(L + V)", "not-unit"),
        ("shadow-test", "clip.xyz / clip.w + 0.5", "clip.xyz + 0.5", "shadow-coordinates"),
        ("soft-edge", "cos(radians(0.6", "cos((0.6", "angle-for-cosine"),
        ("shadow-test", "0.5 * clip.xyz / clip.w + 0.5", "clip.xyz / clip.w", "shadow-coordinates"),
        ("lambert", "dot(N, L)", "cos(dot(N, L))", "angle-for-cosine"),
    ];
    for (name, from, to, code) in cases {
        wrong(name, &[(from, to)]).points_at(code, to);
    }
}

#[test]
fn a_gap_that_is_still_empty_is_named_with_its_value() {
    for (name, words) in [
        ("lambert", "`diffuse`, line 16, is (0.0, 0.0, 0.0) and should be ("),
        ("half-vector", "is 0.0 and should be "),
        ("place-vertex", "`gl_Position`, line 10, is ("),
        ("fog", "the colour is ["),
    ] {
        let folder = started(&[name]);
        let outcome = exits(1, &mut exercise(&folder, "check"));
        outcome.says(&["[wrong-value]", words]);
        let gap = if name == "half-vector" { "float gloss = 0.0;" } else { "TODO" };
        outcome.says(&[gap]);
        solve(&folder, name);
        assert!(check(&folder, name, 0)["findings"].is_null());
    }
}

#[test]
fn a_value_that_differs_for_a_good_reason_is_not_blamed() {
    let other_signs = [
        ("L = normalize(ff_Light", "L = -normalize(ff_Light"),
        ("dot(N, L)", "dot(N, -L)"),
        ("normalize(-eyePosition)", "normalize(eyePosition)"),
        ("normalize(L + V)", "-normalize(L + V)"),
    ];
    for (slip, name) in [
        (("ff_FrontMaterial.shininess", "40.0"), "`gloss`"),
        (("-normalize(L + V)", "-normalize(L + 2.0 * V)"), "`H`"),
    ] {
        let answer = wrong("half-vector", &[&other_signs[..], &[slip]].concat());
        assert!(answer.points_at("wrong-value", slip.1).starts_with(name));
    }
}

#[test]
fn the_answer_may_have_other_names_another_order_and_other_variables() {
    let answer = wrong(
        "fog",
        &[
            (
                "float thickness = ff_Fog.density * length(eyePosition);",
                "float far = length(normal);",
            ),
            (
                "exp(-thickness * thickness)",
                "exp(-(far * ff_Fog.density) * (far * ff_Fog.density))",
            ),
        ],
    );
    answer.points_at("wrong-value", "length(normal)");
    let outcome = exits(1, &mut exercise(&answer.folder, "check"));
    assert!(!(outcome.stdout + &outcome.stderr).contains("thickness"));
}

#[test]
fn a_missing_or_misplaced_object_is_traced_through_the_vertex_stage() {
    let moved = wrong("lost-teapot", &[("1.0, 1.5, 1.0", "1.0, 2.5, 1.0")]);
    assert!(moved.points_at("wrong-value", "2.5").starts_with("`stretched`"));
    let missing = wrong("lost-teapot", &[("* stretched;", "* stretched + vec4(99, 0, 0, 0);")]);
    assert!(missing.points_at("wrong-value", "99").starts_with("`gl_Position`"));
}

#[test]
fn a_handout_has_findings_only() {
    let folder = Folder::new();
    succeeds(&mut exercise(&folder, "handout lambert --out class"));
    let (class, file) = (folder.join("class"), format!("class/{}", own("lambert", "vert")));
    folder.edit(&file, "vec3(0.0);", "vec3(max(dot(N, L), 0.0));");
    assert_eq!(check(&class, "lambert", 1)["findings"], serde_json::json!([]));
    folder.edit(&file, "dot(N, L)", "dot(N, -L)");
    assert_eq!(check(&class, "lambert", 1)["findings"][0]["code"], "backwards");
}
