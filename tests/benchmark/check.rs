//! `lentera check`, from the start of its process to the end.

use std::fmt::Write;
use std::path::Path;

use super::common::*;
use super::*;

const ROUNDS: usize = 21;

/// In milliseconds.
fn time(vertex: &Path, fragment: &Path) -> f64 {
    let round = |_| {
        let mut command = tool();
        let start = Instant::now();
        let outcome = succeeds(command.arg("check").args([vertex, fragment]));
        assert!(!outcome.stdout.contains("not checked"), "{}", outcome.stdout);
        milliseconds_since(start)
    };
    median((0..ROUNDS).map(round).collect())
}

/// A right shader in which every function adds to the colour, so that all of it is followed.
fn with_lights(count: usize) -> String {
    let mut text = String::from("varying vec3 normal, position;\n");
    let mut calls = String::new();
    for index in 0..count {
        let light = index % 8;
        writeln!(
            text,
            "vec4 shade{index}(vec3 N)\n{{\n    \
             vec3 L = normalize(gl_LightSource[{light}].position.xyz - position);\n    \
             float lambert = max(dot(N, L), 0.0);\n    \
             return gl_LightSource[{light}].diffuse * gl_FrontMaterial.diffuse * lambert;\n}}"
        )
        .unwrap();
        writeln!(calls, "    sum += shade{index}(N);").unwrap();
    }
    format!(
        "{text}void main() {{\n    vec3 N = normalize(normal);\n    vec4 sum = vec4(0.0);\n\
         {calls}    gl_FragColor = sum;\n}}\n"
    )
}

pub fn steps_and_sizes() {
    let mut times = Vec::new();
    for number in lesson_numbers() {
        for step in steps(number) {
            let stem = root().join("shaders").join(LESSONS[number - 1]).join(&step);
            times.push((time(&stem.with_extension("vert"), &stem.with_extension("frag")), step));
        }
    }
    let (slowest, step) = times.iter().max_by(|(a, _), (b, _)| a.total_cmp(b)).unwrap();
    report("check, the slowest of the course's steps", format!("{slowest:.1} ms ({step})"));
    let middle = median(times.into_iter().map(|(time, _)| time).collect());
    report("check, the median step", format!("{middle:.1} ms"));

    let folder = Folder::new();
    let vertex = folder.write(
        "long.vert",
        "varying vec3 normal, position;
void main() {
    normal = gl_NormalMatrix * gl_Normal;
    position = vec3(gl_ModelViewMatrix * gl_Vertex);
    gl_Position = ftransform();
}",
    );
    for count in [50, 100, 200, 400] {
        let text = with_lights(count);
        let lines = text.lines().count();
        let time = time(&vertex, &folder.write("long.frag", text));
        let rate = 1000.0 * time / lines as f64;
        report(
            &format!("check, {lines} lines"),
            format!("{time:.1} ms, {rate:.1} ms for 1000 lines"),
        );
    }
}
