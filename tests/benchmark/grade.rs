//! Grading a class of sixty students with a dozen exercises each.

use super::common::*;
use super::*;

const STUDENTS: usize = 60;
const EXERCISES: usize = 12;

/// No two answers compile to the same code, so the driver's cache cannot help. A sixth are wrong.
fn answer(solution: &str, student: usize, is_wrong: bool) -> String {
    let outputs = ["ff_FragColor", "ff_FrontColor", "gl_Position"];
    let is_written = |name: &&str| solution.contains(&format!("{name} ="));
    let output = outputs.into_iter().find(is_written).unwrap_or_default();
    let factor = if is_wrong { 0.5 } else { 1.0 } + (student + 1) as f64 * 1e-6;
    let (body, end) = solution.rsplit_once('}').unwrap();
    let swizzle = if is_wrong { ".xy" } else { "" };
    format!("{body}    {output}{swizzle} *= {factor:.6};\n}}{end}")
}

pub fn class() {
    let (work, class, cache) = (Folder::new(), Folder::new(), Folder::new());
    let exercise = |words: &[&str]| succeeds(tool().current_dir(&work).arg("exercise").args(words));
    let listing = exercise(&["list"]).stdout;
    // The last dozen, which are the heaviest.
    let names = listing.lines().rev().take(EXERCISES).map(|line| line.split(' ').next().unwrap());
    let solutions = files_under(&root().join("shaders"));
    for (index, name) in names.enumerate() {
        exercise(&["start", name]);
        for extension in ["vert", "frag"] {
            let own = format!("exercises/{name}/{name}.{extension}");
            let solution = solutions
                .iter()
                .find(|file| file.ends_with(format!("{name}/solution.{extension}")));
            let text = std::fs::read_to_string(solution.unwrap_or(&work.join(&own))).unwrap();
            for student in 0..STUDENTS {
                let text = match solution.filter(|_| extension == "frag") {
                    Some(_) => answer(&text, student, (student + index) % 6 == 0),
                    None => text.clone(),
                };
                class.write(format!("Student {student}/{own}"), text);
            }
        }
    }
    let start = Instant::now();
    let mut grade = tool();
    grade.args(["exercise", "grade", "--csv"]).arg(&*class).env("MESA_SHADER_CACHE_DIR", &*cache);
    let solved = succeeds(&mut grade).stdout.matches(",1").count();
    let figure = format!("{:.1} s, {solved} solved", start.elapsed().as_secs_f64());
    report(&format!("{STUDENTS} students with {EXERCISES} exercises each"), figure);
}
