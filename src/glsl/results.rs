//! Gathers the results of several shaders, so that the user sees all their errors at once.

use crate::base::error::{Error, Result};

/// Every value, or else every error. A broken file that several shaders include is reported once.
pub(crate) fn all<T>(results: impl Iterator<Item = Result<T>>) -> Result<Vec<T>> {
    let (mut values, mut faults) = (Vec::new(), Vec::new());
    for result in results {
        match result {
            Ok(value) => values.push(value),
            Err(error) if error.0.iter().all(|fault| faults.contains(fault)) => {}
            Err(error) => faults.extend(error.0),
        }
    }
    if faults.is_empty() { Ok(values) } else { Err(Error(faults)) }
}
