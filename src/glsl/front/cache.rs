//! Keeps what the front end has found out about a text, so that no pass has to parse it again.

use std::sync::{Arc, OnceLock};

use super::tokens::Tokens;
use super::{Fault, Shader, pasted, preprocess};
use crate::base::error::Diagnostic;
use crate::glsl::Stage;
use crate::glsl::source::Source;

/// Belongs to a [`Source`] and its clones. Each part is worked out when it is first asked for.
#[derive(Debug, Default)]
struct Cache {
    /// `None` inside if the text has no invisible characters.
    cleaned: OnceLock<Option<(Source, Diagnostic)>>,
    tokens: OnceLock<Result<Arc<Tokens>, Fault>>,
    /// For each stage, because one file may be given as both.
    shaders: [OnceLock<Result<Arc<Shader>, Fault>>; 2],
}

/// `source` without invisible characters in its code, and a warning that names the first one.
pub(crate) fn remove_invisible(source: Source) -> (Source, Option<Diagnostic>) {
    match source.cache::<Cache>().cleaned.get_or_init(|| pasted::without_invisible(&source)).clone()
    {
        Some((cleaned, warning)) => (cleaned, Some(warning)),
        None => (source, None),
    }
}

/// The tokens of `source` after preprocessing. A text that cannot be parsed may still have them.
pub(crate) fn preprocessed(source: &Source) -> Result<Arc<Tokens>, Fault> {
    source
        .cache::<Cache>()
        .tokens
        .get_or_init(|| preprocess::run(source.text()).map(Arc::new))
        .clone()
}

/// Preprocesses, parses and checks `source`. Later calls share the result of the first.
pub(crate) fn analyze(source: &Source, stage: Stage) -> Result<Arc<Shader>, Fault> {
    let parse = || {
        #[cfg(test)]
        PARSED.with_borrow_mut(|texts| texts.push(source.text().to_owned()));
        Shader::new(preprocessed(source)?, stage).map(Arc::new)
    };
    source.cache::<Cache>().shaders[stage as usize].get_or_init(parse).clone()
}

#[cfg(test)]
thread_local! {
    /// Every text that this thread has parsed, in order.
    pub(crate) static PARSED: std::cell::RefCell<Vec<String>> = Default::default();
}
