//! What every program does when the system fails it.

mod failures;
