//! Seeded beginners' slips in the course's own shaders. The first message must lead to the slip.

use std::ops::Range;
use std::path::PathBuf;

use fastrand::Rng;

use crate::common::*;

const MUTANTS: u64 = 600;
const TYPES: [&str; 8] = ["float", "int", "vec2", "vec3", "vec4", "mat3", "mat4", "bool"];

/// The tokens of `text` outside comments and directives.
fn tokens(text: &str) -> Vec<Range<usize>> {
    let (mut tokens, mut start) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        let code = line.split('#').next().unwrap().split("//").next().unwrap();
        let mut at = 0;
        while let Some(first) = code[at..].chars().next() {
            let is_part =
                |c: char| c.is_alphanumeric() || c == '_' || (c == '.' && first.is_ascii_digit());
            let is_pair = ["==", "!=", "<=", ">=", "+=", "*=", "++", "&&", "||"]
                .iter()
                .any(|pair| code[at..].starts_with(pair));
            let word_length = code[at..].chars().take_while(|&c| is_part(c)).count();
            let length = if is_pair { 2 } else { word_length.max(1) };
            tokens.extend((!first.is_whitespace()).then_some(start + at..start + at + length));
            at += length;
        }
        start += line.len();
    }
    tokens
}

#[derive(Clone, Copy, Debug)]
enum Slip {
    DroppedToken,
    SwappedTokens,
    WrongType,
    MisspeltName,
    LostLine,
}

struct Mutant {
    kind: Slip,
    text: String,
    /// The lines that count as the mutated one. For a lost line, those are the code on each side.
    lines: Vec<usize>,
    /// The names that count as what was lost.
    lost: Vec<String>,
}

fn mutate(text: &str, rng: &mut Rng) -> Option<Mutant> {
    let all = tokens(text);
    let word = |index: usize| all.get(index).map_or("", |range| &text[range.clone()]);
    let line = |offset: usize| text[..offset].matches('\n').count() + 1;
    let is_name = |index: usize| word(index).starts_with(char::is_alphabetic);
    let kind = rng.choice([
        Slip::DroppedToken,
        Slip::SwappedTokens,
        Slip::WrongType,
        Slip::MisspeltName,
        Slip::LostLine,
    ])?;
    let index = rng.choice(
        (0..all.len())
            .filter(|&index| match kind {
                Slip::WrongType => TYPES.contains(&word(index)),
                Slip::MisspeltName => is_name(index) && word(index).len() > 1,
                _ => index + 1 < all.len(),
            })
            .collect::<Vec<_>>(),
    )?;
    let (range, old) = (all[index].clone(), word(index));
    let (mut lines, mut lost) = (vec![line(range.start)], Vec::new());
    let (range, new) = match kind {
        Slip::DroppedToken => {
            lost.push(old.to_owned());
            (range, " ".to_owned())
        }
        Slip::SwappedTokens => {
            let next = all[index + 1].clone();
            lines.push(line(next.start));
            (
                range.start..next.end,
                format!(" {} {} {old} ", word(index + 1), &text[range.end..next.start]),
            )
        }
        Slip::WrongType => {
            // The variable or function that has lost its type.
            lost.extend(is_name(index + 1).then(|| word(index + 1).to_owned()));
            (
                range,
                rng.choice(TYPES.iter().filter(|&&other| other != old).collect::<Vec<_>>())?
                    .to_string(),
            )
        }
        Slip::MisspeltName => {
            let (mut letters, at) = (old.as_bytes().to_vec(), rng.usize(1..old.len()));
            match rng.u8(0..4) {
                0 => drop(letters.remove(at)),
                1 => letters.swap(at - 1, at),
                2 => letters.insert(at, letters[at]),
                _ if letters[0].is_ascii_lowercase() => letters[0].make_ascii_uppercase(),
                _ => letters[0].make_ascii_lowercase(),
            }
            lost.push(old.to_owned());
            (range, String::from_utf8(letters).ok()?)
        }
        Slip::LostLine => {
            let is_code = |&(number, text): &(usize, &str)| {
                text.starts_with("#include") || all.iter().any(|token| line(token.start) == number)
            };
            let code: Vec<(usize, &str)> =
                (1..).zip(text.split_inclusive('\n')).filter(is_code).collect();
            let chosen = rng.usize(..code.len());
            let (number, old) = code[chosen];
            let before = code[..chosen].last().map(|&(number, _)| number);
            // The lines after the lost one move up.
            let after = code.get(chosen + 1).map(|&(number, _)| number - 1);
            lines = before.into_iter().chain(after).collect();
            let on_line = (0..all.len()).filter(|&index| line(all[index].start) == number);
            let is_declared = |&index: &usize| {
                (index > 0 && is_name(index - 1) && is_name(index))
                    || matches!(word(index), "{" | "}" | "return")
            };
            lost.extend(on_line.filter(is_declared).map(|index| word(index).to_owned()));
            lost.extend(old.starts_with("#include").then(|| old.trim().to_owned()));
            let start = text.split_inclusive('\n').take(number - 1).map(str::len).sum();
            (start..start + old.len(), String::new())
        }
    };
    Some(Mutant {
        kind,
        text: [&text[..range.start], &new, &text[range.end..]].concat(),
        lines,
        lost,
    })
}

/// The vertex and the fragment shader of every step.
fn pairs() -> Vec<[PathBuf; 2]> {
    let is_step = |file: &PathBuf| {
        let folder = file.parent().unwrap().file_name().unwrap().to_string_lossy();
        folder.starts_with('0')
            && file.extension().unwrap() == "vert"
            && file.with_extension("frag").exists()
    };
    let vertex_shaders = files_under(&root().join("shaders")).into_iter().filter(is_step);
    vertex_shaders.map(|vertex| [vertex.clone(), vertex.with_extension("frag")]).collect()
}

#[test]
fn the_first_message_is_on_the_mutated_line_or_names_what_was_lost() {
    let pairs = pairs();
    let first_seed: u64 = std::env::var("LENTERA_SEED").map_or(0, |seed| seed.parse().unwrap());
    let (mut failed, mut on_line, mut named, mut single) = (0, 0, 0, 0);
    for seed in first_seed..first_seed + MUTANTS {
        let rng = &mut Rng::with_seed(seed);
        let (pair, stage) = (rng.choice(&pairs).unwrap(), rng.usize(..2));
        let mut texts = pair.each_ref().map(|file| std::fs::read_to_string(file).unwrap());
        let Some(mutant) = mutate(&texts[stage], rng) else { continue };
        texts[stage].clone_from(&mutant.text);
        let (folder, names) = (Folder::new(), ["a.vert", "a.frag"]);
        let files = [0, 1].map(|stage| folder.write(names[stage], &texts[stage]));
        let mut view = tool();
        view.arg("view").args(files).args(["--size", "4x4", "--model", "square", "--screenshot"]);
        let output = view.arg(folder.join("out.png")).output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        if output.status.success() {
            continue;
        }
        assert_eq!(output.status.code(), Some(1), "seed {seed}: {stderr}");
        let errors: Vec<&str> = stderr.split("\nerror").collect();
        // The excerpt is the student's own text, so a name in it does not count.
        let is_excerpt = |line: &&str| {
            line.trim_start_matches(|c: char| c == ' ' || c.is_ascii_digit()).starts_with('|')
        };
        let first: String = errors[0].lines().filter(|line| !is_excerpt(line)).collect();
        failed += 1;
        single += usize::from(errors.len() == 1);
        if mutant.lines.iter().any(|line| first.contains(&format!("{}:{line}:", names[stage]))) {
            on_line += 1;
        } else if mutant.lost.iter().any(|name| first.contains(&format!("`{name}`"))) {
            named += 1;
        } else {
            println!(
                "seed {seed}, {:?} at {:?} of {}:\n{}",
                mutant.kind,
                mutant.lines,
                pair[stage].display(),
                errors[0]
            );
        }
    }
    println!(
        "{failed} mutants fail: {on_line} at the line, {named} by name; {single} get one error"
    );
    assert!(failed > MUTANTS as usize / 2);
    assert!((on_line + named) * 100 >= failed * 95);
    assert!(single * 100 >= failed * 95);
}
