//! `lentera exercise grade`: a class's results, as a table or for a spreadsheet.

use std::path::PathBuf;
use std::time::Duration;

use unicode_width::UnicodeWidthStr;

use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message::{self, Language, Message, text};
use crate::base::output::{self, one_line, print, tell};
use crate::course::exercise::grade::{Mark, Row, grade};
use crate::course::exercise::{Exercise, Exercises};
use crate::course::lessons::Course;
use crate::host::desktop;

#[derive(clap::Args)]
pub(in crate::host::cli) struct Arguments {
    #[arg(value_name = "DIR", help = text(message::HelpGradeClass))]
    class: PathBuf,
    #[arg(long, help = text(message::HelpGradeCsv))]
    csv: bool,
    #[arg(long, requires = "csv", help = text(message::HelpGradeSemicolons))]
    semicolons: bool,
    #[arg(long, help = text(message::HelpGradeReasons))]
    reasons: bool,
    #[arg(long, value_name = "NAME", help = text(message::HelpGradeExercise))]
    exercise: Vec<String>,
    #[arg(long, value_name = "SECONDS", default_value_t = 10, value_parser = desktop::whole_number(1..=u32::MAX))]
    #[arg(help = text(message::HelpGradeTimeLimit))]
    time_limit: u32,
}

pub(super) fn run(course: &Course, exercises: &Exercises, arguments: &Arguments) -> Result {
    let named = arguments.exercise.iter().map(|name| exercises.find(name));
    let mut chosen = named.collect::<Result<Vec<&Exercise>>>()?;
    if chosen.is_empty() {
        super::warn_of_broken(exercises);
        chosen = exercises.all.iter().collect();
    }
    if arguments.csv && arguments.reasons {
        // CSV is the same in every language.
        Language::english().make_current();
    }
    let time_limit = Duration::from_secs(arguments.time_limit.into());
    let grades = grade(course, &chosen, &arguments.class, time_limit)?;
    grades.warnings.iter().for_each(tell);

    let (rows, separator) = (&grades.rows, if arguments.semicolons { b';' } else { b',' });
    match (arguments.reasons, arguments.csv) {
        (false, false) => print_table(&marks(rows, &chosen)),
        (false, true) => print_csv(&marks(rows, &chosen), separator)?,
        (true, true) => {
            let heading = ["student", "exercise", "reason"].map(str::to_owned).to_vec();
            let lines = unsolved(rows, &chosen).map(|(student, name, mark)| {
                vec![student.to_owned(), name.to_owned(), reason(mark)]
            });
            print_csv(&std::iter::once(heading).chain(lines).collect::<Vec<_>>(), separator)?;
        }
        (true, false) => rows.iter().for_each(|row| print_reasons(row, &chosen)),
    }
    let failed: Vec<_> =
        unsolved(rows, &chosen).filter(|(.., mark)| **mark != Mark::NotHandedIn).collect();
    if !arguments.reasons && !failed.is_empty() {
        for (student, name, mark) in &failed {
            let reason = reason(mark);
            tell(one_line(&format!("{student}, {name}: {}", reason.lines().next().unwrap_or(""))));
        }
        tell(Diagnostic::note(message::GradeFailures { count: failed.len() }));
    }
    Ok(())
}

/// The student, the exercise and the mark of each answer that is not solved.
fn unsolved<'a>(
    rows: &'a [Row],
    exercises: &'a [&Exercise],
) -> impl Iterator<Item = (&'a str, &'a str, &'a Mark)> {
    let cells = rows.iter().flat_map(move |row| {
        let marks = exercises.iter().zip(&row.marks);
        marks.map(|(exercise, mark)| (row.student.as_str(), exercise.name.as_str(), mark))
    });
    cells.filter(|(.., mark)| **mark != Mark::Solved)
}

/// The missing answers share one entry, so that they do not hide the real faults.
fn print_reasons(row: &Row, exercises: &[&Exercise]) {
    let entry = |names: &str, mark: &Mark| {
        print(format!("{}, {names}:", one_line(&row.student)));
        reason(mark).lines().for_each(|line| print(format!("    {}", one_line(line))));
    };
    let mut missing = Vec::new();
    for (_, name, mark) in unsolved(std::slice::from_ref(row), exercises) {
        if *mark == Mark::NotHandedIn { missing.push(name) } else { entry(name, mark) }
    }
    if !missing.is_empty() {
        entry(&missing.join(", "), &Mark::NotHandedIn);
    }
}

fn reason(mark: &Mark) -> String {
    match mark {
        Mark::Failed { reason } => reason.clone(),
        _ => text(message::NotHandedIn),
    }
}

/// The heading, then a line for each student.
fn marks(rows: &[Row], exercises: &[&Exercise]) -> Vec<Vec<String>> {
    let names = exercises.iter().map(|exercise| exercise.name.clone());
    let mut lines = vec![std::iter::once("student".to_owned()).chain(names).collect()];
    for row in rows {
        let marks = row.marks.iter().map(|mark| u8::from(*mark == Mark::Solved).to_string());
        lines.push(std::iter::once(one_line(&row.student)).chain(marks).collect());
    }
    lines
}

fn print_table(lines: &[Vec<String>]) {
    let widest = |column: usize| lines.iter().map(|line| line[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..lines[0].len()).map(widest).collect();
    for line in lines {
        let pad =
            |(cell, width): (&String, &usize)| cell.clone() + &" ".repeat(width - cell.width());
        print(line.iter().zip(&widths).map(pad).collect::<Vec<_>>().join("  ").trim_end());
    }
}

fn print_csv(lines: &[Vec<String>], separator: u8) -> Result {
    // Without this mark, Excel takes UTF-8 for the system's old code page and garbles accents.
    let byte_order_mark = "\u{feff}".as_bytes().to_vec();
    let mut builder = csv::WriterBuilder::new();
    let mut writer =
        builder.delimiter(separator).terminator(csv::Terminator::CRLF).from_writer(byte_order_mark);
    let failed = |cause: &dyn std::error::Error| Error::new(Message::Verbatim(cause.to_string()));
    for line in lines {
        writer
            .write_record(line.iter().map(|cell| as_text(cell)))
            .map_err(|cause| failed(&cause))?;
    }
    output::print_bytes(&writer.into_inner().map_err(|cause| failed(&cause))?)
}

/// Puts an apostrophe before each sign that a spreadsheet would take for the start of a formula.
/// A spreadsheet that expects another separator begins a new cell after that, so those places count.
fn as_text(cell: &str) -> String {
    let (mut text, mut at_start) = (String::new(), true);
    for letter in cell.chars() {
        if at_start && "=+-@＝＋－＠".contains(letter) {
            text.push('\'');
        }
        text.push(letter);
        at_start =
            ",;\t\r\n".contains(letter) || at_start && (letter.is_whitespace() || letter == '"');
    }
    text
}
