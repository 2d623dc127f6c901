//! Large inputs: a model of a million triangles, and a long legacy shader.

use std::fmt::Write;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use super::common::*;
use super::*;

/// A wavy sheet of `2 * side * side` triangles, with uvs and normals, as exporters write them.
fn sheet(side: u32) -> String {
    let mut text = String::new();
    for (row, column) in (0..=side).flat_map(|row| (0..=side).map(move |column| (row, column))) {
        let (u, v) = (f64::from(column) / f64::from(side), f64::from(row) / f64::from(side));
        let (z, slope) = (0.05 * (20.0 * u).sin(), (20.0 * u).cos());
        writeln!(text, "v {u:.6} {v:.6} {z:.6}\nvt {u:.6} {v:.6}\nvn {:.4} 0.0000 1.0000", -slope)
            .unwrap();
    }
    for low in (0..side).flat_map(|row| (1..=side).map(move |column| row * (side + 1) + column)) {
        let high = low + side + 1;
        for [a, b, c] in [[low, low + 1, high + 1], [low, high + 1, high]] {
            writeln!(text, "f {a}/{a}/{a} {b}/{b}/{b} {c}/{c}/{c}").unwrap();
        }
    }
    text
}

pub fn model() {
    let folder = Folder::new();
    for side in [354, 500, 708] {
        let model = folder.write("sheet.obj", sheet(side));
        let mut command = lesson(4);
        command
            .arg("--model")
            .arg(model)
            .args(["--watch", "--screenshot"])
            .arg(folder.join("out.png"));
        let run = |_| {
            let start = Instant::now();
            let mut program = Running::start(command.stdout(Stdio::piped()));
            let mut line = String::new();
            BufReader::new(program.0.stdout.take().unwrap()).read_line(&mut line).unwrap();
            assert!(line.starts_with("wrote"));
            (start.elapsed().as_secs_f64(), megabytes(&program, "VmHWM"))
        };
        let (seconds, megabytes): (Vec<f64>, Vec<f64>) = (0..3).map(run).unzip();
        let what = format!("OBJ of {} triangles, start to screenshot", 2 * side * side);
        report(&what, format!("{:.2} s, peak {:.0} MB", median(seconds), median(megabytes)));
    }
}

pub fn translate() {
    let folder = Folder::new();
    for lines in [1000, 4000, 16000] {
        let mut text = String::from("varying vec3 normal;\nuniform sampler2D texture;\n");
        for index in 0..lines / 8 {
            let light = index % 8;
            writeln!(
                text,
                "// The share of one light.\nvec4 shade{index}(vec3 n)\n{{\n    \
                 vec3 l = normalize(gl_LightSource[{light}].position.xyz);\n    \
                 float lambert = max(dot(n, l), 0.0);\n    \
                 vec4 texel = texture2D(texture, gl_TexCoord[0].st);\n    \
                 return texel * gl_FrontMaterial.diffuse * lambert;\n}}"
            )
            .unwrap();
        }
        let shader =
            folder.write("long.frag", text + "void main() { gl_FragColor = shade0(normal); }\n");
        let time = figure(tool().args(["port", "--bench", "51"]).arg(shader), "translate_ms");
        report(&format!("porting {lines} lines"), format!("{time:.2} ms"));
    }
}
