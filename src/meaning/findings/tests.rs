//! Right shaders in many styles get no warning, and each mistake that is put into them is named.
//!
//! Each file in `tests/data/findings` is a right pair, with the line `// fragment` between the
//! stages. Comments at the end of a line say what is expected there:
//!
//! - `//~ backwards: -L => L` replaces the text, and the line must then get that one finding.
//! - `//~ note: normal-matrix` says that the right shader has this note here.

use std::path::Path;

use super::{Code, Finding};
use crate::base::error::Severity;
use crate::meaning::testing::infer;

const MARK: &str = "//~";

/// A finding's code, and its lines counted from 0 in the whole file.
struct Found {
    code: &'static str,
    is_warning: bool,
    lines: Vec<usize>,
    message: String,
}

fn found_in(lines: &[&str]) -> Vec<Found> {
    let split = lines.iter().position(|line| *line == "// fragment").expect("two stages") + 1;
    let (pair, types) = infer(&lines[..split].join("\n"), &lines[split..].join("\n"), &[]);
    let found = |finding: Finding| Found {
        code: finding.code.name(),
        is_warning: finding.severity == Severity::Warning,
        lines: (finding.places.iter())
            .map(|place| {
                place.line - 1 + if place.file.path.ends_with("a.frag") { split } else { 0 }
            })
            .collect(),
        message: finding.message.to_string(),
    };
    super::of(&pair, &types).into_iter().map(found).collect()
}

/// Each file's name and text.
fn styles() -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/findings");
    let read = |entry: std::fs::DirEntry| {
        (entry.file_name().display().to_string(), std::fs::read_to_string(entry.path()).unwrap())
    };
    folder.read_dir().unwrap().map(Result::unwrap).map(read).collect()
}

fn code_lines(text: &str) -> Vec<&str> {
    text.lines().map(|line| line.split(MARK).next().unwrap()).collect()
}

/// Each mark's line, and its text before and after the colon.
fn marks(text: &str) -> impl Iterator<Item = (usize, &str, &str)> {
    text.lines().enumerate().flat_map(|(line, text)| {
        let marks = text.split(MARK).skip(1).map(|mark| mark.split_once(':').unwrap());
        marks.map(move |(word, rest)| (line, word.trim(), rest.trim()))
    })
}

#[test]
fn right_shaders_get_no_warning_and_only_the_expected_notes() {
    let (styles, mut faults, mut with_notes) = (styles(), Vec::new(), 0);
    for (name, text) in &styles {
        let mut notes: Vec<_> = marks(text).filter(|(_, word, _)| *word == "note").collect();
        with_notes += usize::from(!notes.is_empty());
        for found in found_in(&code_lines(text)) {
            let is_it = |(line, _, code): &(usize, _, &str)| {
                *code == found.code && found.lines.contains(line)
            };
            match notes.iter().position(is_it).filter(|_| !found.is_warning) {
                Some(index) => drop(notes.remove(index)),
                None => faults.push(format!("{name}:{}: {}", found.lines[0] + 1, found.message)),
            }
        }
        faults
            .extend(notes.iter().map(|(line, _, code)| format!("{name}:{}: no {code}", line + 1)));
    }
    println!("{} right pairs, {with_notes} of them with a note", styles.len());
    assert!(styles.len() >= 30 && faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_seeded_mistake_gives_one_finding_at_its_line() {
    let (mut count, mut warnings, mut faults) = (0, 0, Vec::new());
    for (name, text) in styles() {
        let right = found_in(&code_lines(&text));
        for (line, code, edit) in marks(&text).filter(|(_, word, _)| *word != "note") {
            let (old, new) = edit.split_once("=>").unwrap();
            let mut lines = code_lines(&text);
            assert!(lines[line].contains(old.trim()), "{name}:{}: no {old}", line + 1);
            let changed = lines[line].replacen(old.trim(), new.trim(), 1);
            lines[line] = &changed;
            let mut found = found_in(&lines);
            found.retain(|found| {
                found.is_warning || right.iter().all(|note| note.code != found.code)
            });
            count += 1;
            match &found[..] {
                [one] if one.code == code && one.lines.contains(&line) => {
                    warnings += usize::from(one.is_warning)
                }
                all => {
                    let all: Vec<_> =
                        all.iter().map(|one| (one.code, &one.lines, &one.message)).collect();
                    faults
                        .push(format!("{name}:{}: {edit}: expected {code}, got {all:?}", line + 1));
                }
            }
        }
    }
    println!("{count} seeded mistakes, {warnings} of them named by a warning");
    assert!(count >= 100 && faults.is_empty(), "{}", faults.join("\n"));
}

const VERTEX: &str = "attribute vec3 position, normal; uniform mat4 mvp, modelView, toMap;
    varying vec3 N, P; varying vec4 inLight;
    void main() { N = gl_NormalMatrix * normal; P = vec3(gl_ModelViewMatrix * vec4(position, 1.0));
        inLight = toMap * vec4(P, 1.0); gl_Position = mvp * vec4(position, 1.0); }";

fn findings(body: &str, bound: &[(&str, &str)]) -> Vec<Finding> {
    let fragment = format!(
        "uniform vec3 lamp, sun; uniform sampler2D depths; varying vec3 N, P; varying vec4 inLight;
        void main() {{\n{body}\n}}"
    );
    let (pair, types) = infer(VERTEX, &fragment, bound);
    super::of(&pair, &types)
}

#[test]
fn a_finding_uses_the_students_own_names() {
    let body = "vec3 L = normalize(gl_LightSource[0].position.xyz);
        gl_FragColor = vec4(max(dot(normalize(N), -L), 0.0));";
    let message = findings(body, &[])[0].message.to_string();
    assert!(message.contains("`-L`"), "{message}");
    let body = "gl_FragColor = vec4(max(dot(normalize(N), gl_LightSource[0].position.xyz), 0.0));";
    let message = findings(body, &[])[0].message.to_string();
    assert!(message.contains("`gl_LightSource[…].position`"), "{message}");
}

#[test]
fn a_bound_role_decides_what_a_uniform_leaves_open() {
    let judged = |body, bound| {
        findings(body, bound).iter().map(|found| (found.code, found.severity)).collect::<Vec<_>>()
    };
    let lamp = "gl_FragColor = vec4(max(dot(normalize(N), normalize(lamp - P)), 0.0));";
    assert_eq!(judged(lamp, &[]), []);
    assert_eq!(judged(lamp, &[("lamp", "light_position_eye")]), []);
    assert_eq!(
        judged(lamp, &[("lamp", "light_position")]),
        [(Code::MixedSpaces, Severity::Warning)]
    );

    let sun = "gl_FragColor = vec4(max(dot(normalize(N), -sun), 0.0));";
    assert_eq!(judged(sun, &[]), []);
    assert_eq!(judged(sun, &[("sun", "light_direction_eye reversed")]), []);
    assert_eq!(
        judged(sun, &[("sun", "light_direction_eye")]),
        [(Code::Backwards, Severity::Warning)]
    );

    let shadow = "vec3 at = inLight.xyz / inLight.w;
        gl_FragColor = vec4(at.z > texture2D(depths, at.xy).r ? 0.0 : 1.0);";
    assert_eq!(judged(shadow, &[]), [(Code::ShadowCoordinates, Severity::Note)]);
    assert_eq!(judged(shadow, &[("toMap", "eye_to_light biased")]), []);
    assert_eq!(
        judged(shadow, &[("toMap", "eye_to_light")]),
        [(Code::ShadowCoordinates, Severity::Warning)]
    );
}

#[test]
fn a_comment_silences_only_the_code_that_it_names() {
    let line = "gl_FragColor = vec4(max(dot(N, normalize(P - lamp)), 0.0));";
    let codes =
        |body: String| findings(&body, &[]).iter().map(|found| found.code).collect::<Vec<_>>();
    assert_eq!(codes(line.into()), [Code::Backwards, Code::NotUnit]);
    assert_eq!(codes(format!("{line} // lentera: allow not-unit")), [Code::Backwards]);
    assert_eq!(codes(format!("// lentera: allow backwards, not-unit\n{line}")), []);
    assert_eq!(codes(format!("// lentera: allow backwards\n\n{line}")).len(), 2);
}
