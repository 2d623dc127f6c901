//! How often a failed check points at the line of a one-token slip in an exercise's gap.
//!
//! The test tries a fixed sample. With `ALL_SLIPS=1` it tries every slip, which takes minutes.

use std::path::Path;

use serde_json::Value;

use super::exercises::{exercise, name_of, own, solve, sources, started};

/// How many slips are tried in each shader that has a gap.
const SAMPLE: usize = 7;

/// Any token of a group may slip into the next one. An empty token leaves it out.
const GROUPS: [&[&str]; 24] = [
    &["+", "-", "+"],
    &["-", ""],
    &["*", "/", "*", "+"],
    &["+=", "-="],
    &["+=", "="],
    &["<=", "<", ">", "<"],
    &[">=", "<="],
    &["!=", "=="],
    &["||", "&&"],
    &["max", "min"],
    &["normalize", ""],
    &["cos", "sin"],
    &["radians", "degrees"],
    &["ceil", "floor"],
    &["exp", "exp2"],
    &["pow", "max"],
    &["dot", "distance"],
    &["clamp", "mix", "smoothstep", "mix"],
    &["any", "all"],
    &["lessThan", "greaterThan", "lessThan"],
    &["ambient", "diffuse", "specular", "diffuse"],
    &["spotExponent", "spotCutoff", "spotCosCutoff", "spotCutoff"],
    &["w", "z", "x"],
    &["ff_ModelViewProjectionMatrix", "ff_ModelViewMatrix", "ff_ProjectionMatrix"],
];
const TYPES: [&str; 7] = ["bool", "int", "float", "vec2", "vec3", "vec4", "mat4"];

/// A shader's code, token by token, with the spaces and the line ends as tokens too.
fn tokens(text: &str) -> Vec<String> {
    let code: Vec<&str> = text.lines().map(|line| line.split("//").next().unwrap()).collect();
    let mut tokens: Vec<String> = Vec::new();
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    for letter in code.join("\n").chars() {
        let last = tokens.last().map_or("", String::as_str);
        let continues = (last.starts_with(is_word) && is_word(letter))
            || (last.starts_with(char::is_numeric) && letter == '.')
            || ["+=", "<=", ">=", "!=", "||", "++"].contains(&&*format!("{last}{letter}"));
        match tokens.last_mut().filter(|_| continues) {
            Some(last) => last.push(letter),
            None => tokens.push(letter.into()),
        }
    }
    tokens
}

/// The type and the name of each variable that `tokens` declare.
fn variables(tokens: &[String]) -> impl Iterator<Item = (&str, &str)> {
    let declares =
        |four: &&[String]| TYPES.contains(&&*four[0]) && four[1] == " " && four[3] != "(";
    tokens.windows(4).filter(declares).map(|four| (&*four[0], &*four[2]))
}

/// What the token at `index` may slip into.
fn slips_of(tokens: &[String], index: usize) -> Vec<String> {
    let token = &*tokens[index];
    let pairs = GROUPS.iter().flat_map(|group| group.windows(2));
    let mut slips: Vec<_> =
        pairs.filter(|pair| pair[0] == token).map(|pair| pair[1].into()).collect();
    if let Ok(whole) = token.parse::<u32>() {
        slips.push((whole + 1).to_string());
    } else if let Ok(number) = token.parse::<f64>() {
        slips.push(format!("{:?}", if number == 0.0 { 0.5 } else { 2.0 * number }));
    }
    let known: Vec<_> = variables(&tokens[..index]).collect();
    if let Some((own_type, _)) = known.iter().find(|(_, name)| *name == token) {
        let mut others = known.iter().filter(|(kind, name)| kind == own_type && *name != token);
        slips.extend(others.next_back().map(|(_, name)| name.to_string()));
        slips.push(format!("(-{token})"));
    }
    slips
}

/// The same shader with another name for each variable that only its functions know.
fn renamed(tokens: &[String]) -> Vec<String> {
    let first_function = tokens.iter().position(|token| token == "{").unwrap();
    let locals: Vec<&str> = variables(&tokens[first_function..]).map(|(_, name)| name).collect();
    let rename = |(index, token): (usize, &String)| {
        let is_local = locals.contains(&&**token) && tokens[index - 1] != ".";
        if is_local { format!("my_{token}") } else { token.clone() }
    };
    tokens.iter().enumerate().map(rename).collect()
}

/// Each slip in a line that the starting shader does not have: its line, and the whole shader.
fn slips(solution: &Path, start: &Path) -> Vec<(usize, Vec<String>)> {
    let [solution, start] =
        [solution, start].map(|file| tokens(&std::fs::read_to_string(file).unwrap()));
    let (text, given) = (solution.concat(), start.concat());
    let lines: Vec<&str> = text.split('\n').collect();
    let (mut line, mut found) = (0, Vec::new());
    for (index, token) in solution.iter().enumerate() {
        line += usize::from(token == "\n");
        let is_given = given.lines().any(|other| other.trim() == lines[line].trim());
        if !is_given && !lines[line].starts_with('#') {
            for slip in slips_of(&solution, index) {
                let mut changed = solution.clone();
                changed[index] = slip;
                found.push((line + 1, tokens(&changed.concat())));
            }
        }
    }
    found
}

#[test]
fn most_one_token_slips_are_pointed_at() {
    let sample = if std::env::var_os("ALL_SLIPS").is_some() { usize::MAX } else { SAMPLE };
    let (mut rng, mut failed, mut pointed_at) = (fastrand::Rng::with_seed(1), 0, 0);
    for source in sources() {
        let name = name_of(&source);
        let folder = started(&[name]);
        for extension in ["vert", "frag"] {
            let [solution, start] =
                ["solution", "start"].map(|stem| source.join(stem).with_extension(extension));
            let mut slips = if solution.exists() { slips(&solution, &start) } else { continue };
            rng.shuffle(&mut slips);
            solve(&folder, name);
            for (number, (line, tokens)) in slips.into_iter().take(sample).enumerate() {
                // Half of the students have their own names.
                let text = if number % 2 == 0 { tokens } else { renamed(&tokens) }.concat();
                folder.write(own(name, extension), &text);
                let output = exercise(&folder, "check --json").output().unwrap();
                let result =
                    &serde_json::from_slice::<Value>(&output.stdout).unwrap()["exercises"][0];
                // The slip does not compile, or does no harm.
                if result["scene"].is_null() {
                    continue;
                }
                let place = &result["findings"][0]["places"][0];
                failed += 1;
                if place["line"] == line && place["file"].as_str().unwrap().ends_with(extension) {
                    pointed_at += 1;
                } else {
                    let slip = text.lines().nth(line - 1).unwrap().trim();
                    println!("{name}:{line}: {slip}\n    {}", result["findings"]);
                }
            }
        }
    }
    println!("{pointed_at} of {failed} slips are pointed at");
    assert!(failed >= 80 && 100 * pointed_at >= 85 * failed);
}
