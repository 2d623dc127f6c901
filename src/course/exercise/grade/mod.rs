//! Judges the work of a whole class.
//!
//! [`class`] finds each student's files and [`answer`] picks the shaders of each exercise among
//! them. [`worker`] judges those in other processes, so that no answer can stop or stall the rest.

mod answer;
mod archive;
mod class;
pub(crate) mod worker;

use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Exercise;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::message;
use crate::course::lessons::Course;
use answer::Answer;
use class::{Class, Student};
use worker::{Request, Worker};

/// More workers than this only wait for each other at the graphics driver.
const WORKER_LIMIT: usize = 8;

pub(crate) struct Row {
    pub student: String,
    /// One for each exercise.
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub(crate) enum Mark {
    Solved,
    NotHandedIn,
    Failed { reason: String },
}

pub(crate) struct Grades {
    pub rows: Vec<Row>,
    /// About files that were passed over, or chosen among several.
    pub warnings: Vec<Diagnostic>,
}

/// `time_limit` is for one answer.
pub(crate) fn grade(
    course: &Course,
    exercises: &[&Exercise],
    class: &Path,
    time_limit: Duration,
) -> Result<Grades> {
    let mut warnings = Vec::new();
    let class = Class::open(class, &mut warnings)?;
    let row = |student: &Student| Row {
        student: student.name.clone(),
        marks: vec![Mark::NotHandedIn; exercises.len()],
    };
    let mut rows: Vec<Row> = class.students.iter().map(row).collect();

    // One exercise after another, so that the driver's caches stay useful.
    let (mut cells, mut requests) = (Vec::new(), Vec::new());
    for (column, exercise) in exercises.iter().enumerate() {
        for (row, student) in class.students.iter().enumerate() {
            match answer::find(student, exercise, &mut warnings) {
                Answer::Found(shaders) => {
                    cells.push((row, column));
                    requests.push(Request { exercise: exercise.name.clone(), shaders });
                }
                Answer::Unusable(reason) => {
                    rows[row].marks[column] = Mark::Failed { reason: reason.to_string() }
                }
                Answer::Absent => {}
            }
        }
    }
    for ((row, column), mark) in cells.into_iter().zip(judge_all(course, &requests, time_limit)?) {
        rows[row].marks[column] = match mark {
            Mark::Failed { reason } => Mark::Failed { reason: class.with_given_paths(&reason) },
            other => other,
        };
    }
    if requests.is_empty() {
        warnings.push(Diagnostic::warning(message::NoAnswersFound));
    }
    Ok(Grades { rows, warnings })
}

/// Fails only for a cause that is no student's, such as a missing driver or a broken solution.
fn judge_all(course: &Course, requests: &[Request], time_limit: Duration) -> Result<Vec<Mark>> {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let (next, marks) = (AtomicUsize::new(0), Mutex::new(vec![Mark::NotHandedIn; requests.len()]));
    let work = || -> Result {
        let mut worker = Worker::new(course, time_limit);
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(request) = requests.get(index) else { return Ok(()) };
            let stop_others = |_: &Error| next.store(requests.len(), Ordering::Relaxed);
            let mark = worker.judge(request).inspect_err(stop_others)?;
            if let Ok(mut marks) = marks.lock() {
                marks[index] = mark;
            }
        }
    };
    std::thread::scope(|scope| {
        let threads: Vec<_> = (0..cores.min(WORKER_LIMIT)).map(|_| scope.spawn(work)).collect();
        let lost = |_| Err(Error::new(message::WorkerFailed));
        threads.into_iter().try_for_each(|thread| thread.join().unwrap_or_else(lost))
    })?;
    marks.into_inner().map_err(|_| Error::new(message::WorkerFailed))
}
