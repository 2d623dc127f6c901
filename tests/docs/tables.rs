//! Tables of the probe's values and of the exercises.

use serde::Deserialize;

use crate::common::{files_under, lesson, root, succeeds};
use crate::page::Page;
use crate::read;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Probe {
    step: String,
    /// A pixel of the picture at its default size.
    at: [u32; 2],
    /// Each is shown with the last value that it took.
    variables: Vec<String>,
}

#[derive(Deserialize)]
struct Report {
    variables: Vec<Variable>,
}

#[derive(Deserialize)]
struct Variable {
    name: String,
    value: Vec<f64>,
}

impl Probe {
    pub fn table(&self, page: &Page) -> String {
        let flags = ["--step", &self.step, "--probe", &format!("{},{}", self.at[0], self.at[1])];
        let json = succeeds(lesson(page.lesson()).args(flags)).stdout;
        let report: Report = serde_json::from_str(&json).unwrap();
        let mut table = format!("| Variable | With `{}` |\n|---|---|\n", flags.join(" "));
        for name in &self.variables {
            let Some(variable) = report.variables.iter().rfind(|it| it.name == *name) else {
                panic!("{}: {flags:?} gives no `{name}`", page.name())
            };
            let number = |value: &f64| format!("{value:.3}").replace("-0.000", "0.000");
            let numbers: Vec<String> = variable.value.iter().map(number).collect();
            table += &format!("| `{name}` | {} |\n", numbers.join(", ").replace('-', "−"));
        }
        table
    }
}

#[derive(Deserialize)]
struct Exercise {
    title: String,
    order: u32,
}

pub fn exercises(page: &Page) -> String {
    let mut exercises = Vec::new();
    for file in files_under(&root().join(page.source("exercises"))) {
        if file.ends_with("exercise.toml") {
            let exercise: Exercise = toml::from_str(&read(&file)).unwrap();
            let name = file.parent().unwrap().file_name().unwrap().display().to_string();
            exercises.push((exercise.order, name, exercise.title));
        }
    }
    exercises.sort();
    let rows: String =
        exercises.iter().map(|(_, name, title)| format!("| `{name}` | {title} |\n")).collect();
    let first = &exercises[0].1;
    format!(
        "| Name | Task |\n|---|---|\n{rows}\n```sh\n\
         lentera exercise start {first}\nlentera exercise check {first}\n```\n"
    )
}
