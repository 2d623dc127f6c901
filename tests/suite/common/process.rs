//! A process that runs beside a test, and waiting for what it does.

use std::process::{Child, Command};
use std::time::{Duration, Instant};

/// Generous, since a wait ends as soon as its condition holds.
const DEADLINE: Duration = Duration::from_secs(60);

/// Tries `attempt` at each `interval` until it gives a value, or the deadline has passed.
pub fn poll<T>(interval: Duration, mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    let start = Instant::now();
    loop {
        let value = attempt();
        if value.is_some() || start.elapsed() > DEADLINE {
            return value;
        }
        std::thread::sleep(interval);
    }
}

/// Polls until `attempt` gives a value, and fails the test if it never does.
#[track_caller]
pub fn wait_for<T>(what: &str, attempt: impl FnMut() -> Option<T>) -> T {
    let Some(value) = poll(Duration::from_millis(25), attempt) else {
        panic!("gave up waiting for {what}")
    };
    value
}

/// A process that ends with the test.
pub struct Running(pub Child);

impl Running {
    #[track_caller]
    pub fn start(command: &mut Command) -> Self {
        Self(command.spawn().unwrap_or_else(|cause| {
            panic!("cannot run {command:?}: {cause}; tests/run installs what is missing")
        }))
    }

    /// Processor time so far, in nanoseconds, over all its threads.
    pub fn processor_time(&self) -> u64 {
        self.time_of_threads(|_| true)
    }

    /// The same, without the thread that watches files, which wakes up regularly.
    pub fn working_time(&self) -> u64 {
        self.time_of_threads(|name| name != "watch")
    }

    fn time_of_threads(&self, counts: impl Fn(&str) -> bool) -> u64 {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.0.id())).unwrap();
        let time = |thread: std::fs::DirEntry| {
            let stats = std::fs::read_to_string(thread.path().join("schedstat")).ok()?;
            let name = std::fs::read_to_string(thread.path().join("comm")).ok()?;
            stats.split(' ').next()?.parse::<u64>().ok().filter(|_| counts(name.trim_end()))
        };
        threads.flatten().filter_map(time).sum()
    }

    /// Whether all its threads wait for something, as opposed to waiting for their turn to run.
    pub fn is_asleep(&self) -> bool {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.0.id())).unwrap();
        let mut states = threads
            .flatten()
            .filter_map(|thread| std::fs::read_to_string(thread.path().join("stat")).ok());
        states.all(|state| state.contains(") S "))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
