//! Judges answers in a second copy of this program.
//!
//! A shader can crash a driver or keep it busy for hours, and only a process can be stopped then.
//! The two copies exchange lines of JSON.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Mark;
use crate::base::error::{Error, Result};
use crate::base::message;
use crate::base::output;
use crate::course::exercise::{Exercises, Judge, Verdict};
use crate::course::lessons::Course;
use crate::render::device::ShaderFiles;

/// The hidden subcommand of `lentera exercise` that runs [`serve`].
pub(crate) const SUBCOMMAND: &str = "grade-worker";
/// How long the driver may take to start and to draw an exercise's targets.
const PREPARATION_LIMIT: Duration = Duration::from_secs(120);

#[derive(Deserialize, Serialize)]
pub(super) struct Request {
    pub exercise: String,
    pub shaders: ShaderFiles,
}

#[derive(Deserialize, Serialize)]
enum Reply {
    /// The targets are drawn, so the time from here on is the answer's own.
    Prepared,
    Judged(Mark),
    /// No answer to this exercise can be judged.
    Broken(String),
}

/// The side of the first copy. It starts its process when needed, and again after that was stopped.
pub(super) struct Worker<'a> {
    course: &'a Course,
    time_limit: Duration,
    process: Option<Process>,
}

struct Process {
    child: Child,
    replies: Receiver<Reply>,
}

impl<'a> Worker<'a> {
    pub fn new(course: &'a Course, time_limit: Duration) -> Self {
        Self { course, time_limit, process: None }
    }

    pub fn judge(&mut self, request: &Request) -> Result<Mark> {
        let Ok(line) = serde_json::to_string(request) else {
            return Ok(Mark::Failed { reason: message::text(message::PathNotUnicode) });
        };
        let mut process = match self.process.take() {
            Some(process) => process,
            None => Process::start(self.course)
                .map_err(|cause| Error::new(message::CannotStartWorker { cause }))?,
        };
        let sent =
            process.child.stdin.as_mut().is_some_and(|stdin| writeln!(stdin, "{line}").is_ok());
        let mut timeout = PREPARATION_LIMIT;
        let mut is_prepared = false;
        let reason = loop {
            match process.replies.recv_timeout(timeout) {
                Ok(Reply::Prepared) => (timeout, is_prepared) = (self.time_limit, true),
                Ok(Reply::Judged(mark)) => {
                    self.process = Some(process);
                    return Ok(mark);
                }
                Ok(Reply::Broken(cause)) => {
                    let name = &request.exercise;
                    return Err(Error::new(message::CannotGrade { name, cause }));
                }
                Err(_) if !sent || !is_prepared => return Err(Error::new(message::WorkerFailed)),
                Err(RecvTimeoutError::Timeout) => {
                    break message::text(message::AnswerTooSlow { seconds: timeout.as_secs() });
                }
                Err(RecvTimeoutError::Disconnected) => break message::text(message::AnswerCrashed),
            }
        };
        Ok(Mark::Failed { reason })
    }
}

impl Process {
    fn start(course: &Course) -> std::io::Result<Self> {
        let mut command = Command::new(std::env::current_exe()?);
        command.args([
            "exercise",
            SUBCOMMAND,
            "--loop-limit",
            &crate::render::device::loop_limit().to_string(),
        ]);
        command.args(["--lang", message::Language::current().code()]);
        if let Some(tree) = course.tree_on_disk() {
            command.arg("--shaders").arg(tree);
        }
        // There is a worker for each core, so Mesa's software renderer needs no threads of its own.
        command.env("LP_NUM_THREADS", "0");
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let (sender, replies) = channel();
        let lines = child.stdout.take().map(|stdout| BufReader::new(stdout).lines());
        std::thread::spawn(move || {
            let lines = lines.into_iter().flatten().map_while(|line| line.ok());
            // A driver may print lines of its own.
            let mut replies = lines.filter_map(|line| serde_json::from_str(&line).ok());
            replies.try_for_each(|reply| sender.send(reply))
        });
        Ok(Self { child, replies })
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

/// The side of the second copy. It answers requests until its standard input closes.
pub(crate) fn serve(exercises: &Exercises) {
    let (sender, requests) = channel::<Request>();
    std::thread::spawn(move || {
        let lines = std::io::stdin().lines().map_while(|line| line.ok());
        for request in lines.filter_map(|line| serde_json::from_str(&line).ok()) {
            drop(sender.send(request));
        }
        // The first copy has ended. This one must end too, even in the middle of an endless shader.
        std::process::exit(0);
    });
    let mut judge = Judge::default();
    for request in requests {
        let judged = judge_request(&mut judge, exercises, &request);
        reply(&judged.map_or_else(|error| Reply::Broken(error.to_string()), Reply::Judged));
    }
}

fn judge_request(judge: &mut Judge, exercises: &Exercises, request: &Request) -> Result<Mark> {
    let exercise = exercises.find(&request.exercise)?;
    (0..exercise.scenes.len()).try_for_each(|scene| judge.expected(exercise, scene).map(drop))?;
    reply(&Reply::Prepared);
    Ok(match judge.judge(exercise, &request.shaders)? {
        Verdict::Solved => Mark::Solved,
        Verdict::Refused(error) => Mark::Failed { reason: error.to_string() },
        Verdict::Differs(mismatch) => Mark::Failed { reason: mismatch.summary().to_string() },
    })
}

fn reply(reply: &Reply) {
    if let Ok(line) = serde_json::to_string(reply) {
        output::print(line);
    }
}
