//! Reads the condition of an `#if`.

use crate::base::message;
use crate::glsl::front::constant::on_integers;
use crate::glsl::front::syntax::precedence;
use crate::glsl::front::{Fault, NESTING_LIMIT, lexer};

/// Whether the condition spelled by `words`, with its macros expanded, holds.
pub(super) fn evaluate(words: &[&str], offset: usize) -> Result<bool, Fault> {
    let mut condition = Condition { words, offset };
    let value = condition.binary(1, 0)?;
    if !condition.words.is_empty() {
        return Err(condition.malformed());
    }
    Ok(value.ok_or_else(|| Fault::new(offset, message::ConditionDividesByZero))? != 0)
}

/// `None` after a division by zero, which is a fault unless `&&` or `||` passes over it.
type Value = Option<i64>;

struct Condition<'a> {
    words: &'a [&'a str],
    offset: usize,
}

impl<'a> Condition<'a> {
    fn malformed(&self) -> Fault {
        Fault::new(self.offset, message::MalformedCondition)
    }

    fn next(&mut self) -> Result<&'a str, Fault> {
        self.words.split_off_first().copied().ok_or_else(|| self.malformed())
    }

    fn binary(&mut self, weakest: u8, depth: usize) -> Result<Value, Fault> {
        let mut left = self.unary(depth)?;
        while let Some(level) =
            self.words.first().and_then(|word| precedence(word)).filter(|&level| level >= weakest)
        {
            let operator = self.next()?;
            let right = self.binary(level + 1, depth + 1)?;
            left = match (operator, left) {
                ("&&", Some(0)) => Some(0),
                ("||", Some(value)) if value != 0 => Some(1),
                _ => left.zip(right).and_then(|(a, b)| on_integers(operator, a, b)),
            };
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Result<Value, Fault> {
        if depth > NESTING_LIMIT {
            let message = message::CodeTooDeep { limit: NESTING_LIMIT };
            return Err(Fault::over_limit(self.offset, message));
        }
        Ok(match self.next()? {
            "+" => self.unary(depth + 1)?,
            "-" => self.unary(depth + 1)?.map(i64::wrapping_neg),
            "~" => self.unary(depth + 1)?.map(|value| !value),
            "!" => self.unary(depth + 1)?.map(|value| i64::from(value == 0)),
            "(" => {
                let value = self.binary(1, depth + 1)?;
                if self.next()? != ")" {
                    return Err(self.malformed());
                }
                value
            }
            // A name that is no macro counts as 0.
            word if word.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') => Some(0),
            number => Some(lexer::integer(number).ok_or_else(|| self.malformed())?.into()),
        })
    }
}
