//! Tables of the probe's values and of the exercises.

use serde::Deserialize;

use super::page::Page;
use crate::common::{lesson, succeeds, tool};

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
        let [variable, with] = ["variable", "with"].map(|key| page.word(key));
        let mut table = format!("| {variable} | {with} `{}` |\n|---|---|\n", flags.join(" "));
        for name in &self.variables {
            let Some(variable) = report.variables.iter().rfind(|variable| variable.name == *name)
            else {
                panic!("{}: {flags:?} gives no `{name}`", page.name())
            };
            let number = |value: &f64| format!("{value:.3}").replace("-0.000", "0.000");
            let numbers: Vec<String> = variable.value.iter().map(number).collect();
            table += &format!("| `{name}` | {} |\n", numbers.join(", ").replace('-', "−"));
        }
        table
    }
}

pub fn exercises(page: &Page) -> String {
    let listing = succeeds(tool().args(["exercise", "list", "--lang", &page.language()])).stdout;
    // The columns are the name, the status, the lesson, the kind and the title.
    let columns = listing.lines().map(|line| {
        line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect::<Vec<_>>()
    });
    let own: Vec<_> =
        columns.filter(|cells| cells[2].ends_with(&format!(" {}", page.lesson()))).collect();
    let rows: String =
        own.iter().map(|cells| format!("| `{}` | {} |\n", cells[0], cells[4])).collect();
    let (first, name, task) = (own[0][0], page.word("name"), page.word("task"));
    format!(
        "| {name} | {task} |\n|---|---|\n{rows}\n```sh\n\
         lentera exercise start {first}\nlentera exercise check {first}\n```\n"
    )
}
