//! Says which mistake made the parser stop. Each method looks for one kind of mistake.

use super::{Parser, braces, is_keyword};
use crate::base::message::{self, Message};
use crate::glsl::front::lexer::LexemeKind;
use crate::glsl::front::types::Type;
use crate::glsl::front::{Fault, built_in, foreign, similar_name};

/// What the grammar needed at the token where the parser stopped.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Expected {
    Token(&'static str),
    Name,
    Type,
    Value,
    Field,
}

/// A message quotes at most this many parts of a name after an accent.
const LONGEST_NAME: usize = 64;

/// The keywords that can begin a statement.
const KEYWORDS: [&str; 14] = [
    "if",
    "else",
    "else if",
    "for",
    "while",
    "return",
    "uniform",
    "varying",
    "attribute",
    "in",
    "out",
    "const",
    "struct",
    "layout",
];

impl Parser<'_> {
    pub(super) fn unexpected(&self, expected: Expected) -> Fault {
        self.stray_character()
            .or_else(|| self.pasted_markup())
            .or_else(|| self.tokens.decimal_comma(self.at.checked_sub(1)?))
            .or_else(|| self.foreign_operator())
            .or_else(|| foreign::call(self.tokens, self.at))
            .or_else(|| self.punctuation_in_macro())
            .or_else(|| braces::unbalanced(self.tokens, self.at))
            .or_else(|| self.misspelt_keyword())
            .or_else(|| self.outside_function(expected))
            .or_else(|| self.unopened_parenthesis(expected))
            .or_else(|| self.missing_operator(expected))
            .unwrap_or_else(|| self.missing(expected))
    }

    fn here(&self, message: impl Into<Message>) -> Fault {
        self.tokens.fault(self.at, message)
    }

    /// The token `distance` before the one where the parser stopped; empty if there is none.
    fn behind(&self, distance: usize) -> &str {
        self.at.checked_sub(distance).map_or("", |token| self.tokens.text(token))
    }

    fn kind(&self, token: usize) -> Option<LexemeKind> {
        self.tokens.list.get(token).map(|token| token.kind)
    }

    fn is_struct(&self, name: &str) -> bool {
        (1..self.at)
            .any(|token| self.tokens.text(token) == name && self.tokens.text(token - 1) == "struct")
    }

    fn stray_character(&self) -> Option<Fault> {
        let tokens = self.tokens;
        let is_stray = |&token: &usize| self.kind(token) == Some(LexemeKind::Stray);
        let line = tokens.list.get(self.at)?.line;
        let rest_of_line =
            (self.at..tokens.list.len()).take_while(|&token| tokens[token].line == line);
        let stray = rest_of_line.take(3).find(is_stray)?;
        let character = tokens.text(stray).chars().next()?;
        let fault = |message: Message| tokens.fault(stray, message);
        let code = format!("{:04X}", u32::from(character));
        let unknown = || {
            fault(
                message::StrayCharacter { character: character.escape_debug().to_string(), code }
                    .into(),
            )
        };
        Some(match character {
            '‐'..='―' | '−' => fault(message::StrayDash { character }.into()),
            '`' if tokens.text(stray + 1) == "`" => fault(message::PastedFence.into()),
            '"' | '“' | '”' => fault(message::PastedQuotes.into()),
            '…' => fault(message::PastedEllipsis.into()),
            '×' | '·' | '∗' => unknown().help(message::WriteInstead { fixed: '*' }),
            '²' | '³' => unknown().help(message::UsePow),
            // The full-width forms, which a Chinese or Japanese keyboard types.
            '！'..='～' => {
                let fixed =
                    char::from_u32(u32::from(character) - u32::from('！') + u32::from('!'))?;
                unknown().help(message::WriteInstead { fixed })
            }
            _ if is_letter(character) => self.accent_in_name(stray, character),
            _ => unknown(),
        })
    }

    fn accent_in_name(&self, stray: usize, letter: char) -> Fault {
        let tokens = self.tokens;
        let is_part = |token: usize| {
            tokens.text(token).chars().all(|c| is_letter(c) || c == '_' || c.is_ascii_digit())
        };
        let joins =
            |&token: &usize| tokens.is_attached(token) && is_part(token) && is_part(token - 1);
        let start = stray - (0..=stray).rev().take_while(joins).count();
        let end = stray + (stray + 1..).take_while(joins).take(LONGEST_NAME).count();
        let name: String = (start..=end).map(|token| tokens.text(token)).collect();
        tokens.fault(start, message::AccentInName { name, letter })
    }

    fn pasted_markup(&self) -> Option<Fault> {
        if self.peek(0) == "." && self.peek(1) == "." {
            return Some(self.here(message::PastedEllipsis));
        }
        // `a &lt; b` parses as far as its semicolon, and `a &amp;&amp; b` one token further.
        let line = self.tokens.list.get(self.at)?.line;
        let on_line = (0..=self.at).rev().take_while(|&token| self.tokens[token].line == line);
        on_line
            .filter(|&token| self.tokens.text(token) == "&" && self.tokens.text(token + 2) == ";")
            .filter_map(|token| {
                let name = self.tokens.text(token + 1);
                let (_, character) = [("lt", '<'), ("gt", '>'), ("amp", '&'), ("nbsp", ' ')]
                    .into_iter()
                    .find(|&(entity, _)| entity == name)?;
                Some(
                    self.tokens.fault(
                        token,
                        message::PastedHtml { entity: format!("&{name};"), character },
                    ),
                )
            })
            .last()
    }

    /// An operator of another language, or of mathematics.
    fn foreign_operator(&self) -> Option<Fault> {
        let is_joined = self.tokens.is_attached(self.at)
            && self.kind(self.at - 1) == Some(LexemeKind::Punctuation);
        let (token, operator) = if is_joined {
            (self.at - 1, format!("{}{}", self.behind(1), self.peek(0)))
        } else {
            (self.at, self.peek(0).to_owned())
        };
        let fixed = match operator.as_str() {
            "and" => "&&",
            "or" => "||",
            "=<" => "<=",
            "=>" => ">=",
            "===" => "==",
            "!==" | "<>" => "!=",
            "->" => ".",
            "**" => "pow(x, y)",
            _ => return None,
        };
        let fault = self.tokens.fault(token, message::ForeignOperator { operator });
        Some(fault.help(message::WriteInstead { fixed }))
    }

    /// `#define N = 3` or `#define N 3;`, which go wrong only where the macro is used.
    fn punctuation_in_macro(&self) -> Option<Fault> {
        let is_from_object_macro = |token: usize| {
            self.tokens.list.get(token).is_some_and(|token| {
                token.span.end <= token.site.start
                    && !self.tokens.spellings[token.site.range()].contains('(')
            })
        };
        let token = match (self.behind(1), self.peek(0)) {
            (_, "=" | ";") if is_from_object_macro(self.at) => self.at,
            (";", _) if is_from_object_macro(self.at - 1) => self.at - 1,
            _ => return None,
        };
        let mark = self.tokens.text(token);
        Some(Fault::new(self.tokens[token].span.start, message::PunctuationInMacro { mark }))
    }

    fn misspelt_keyword(&self) -> Option<Fault> {
        let start = self.tokens.statement_around(self.at).start;
        let word = self.tokens.text(start);
        let is_known = is_keyword(word)
            || KEYWORDS.contains(&word)
            || Type::named(word).is_some()
            || !built_in::overloads(word).is_empty();
        let is_followed = self.tokens.is_word(start + 1)
            || matches!(self.tokens.text(start + 1), "(" | "{")
            || self.kind(start + 1) == Some(LexemeKind::Number);
        if start == self.at
            || is_known
            || !is_followed
            || word.len() < 2
            || self.tokens.count(word) > 1
        {
            return None;
        }
        let name = if word == "elif" { "else if" } else { similar_name(word, KEYWORDS)? };
        Some(
            self.tokens
                .fault(start, message::MisspeltKeyword { word })
                .help(message::DidYouMean { name }),
        )
    }

    fn outside_function(&self, expected: Expected) -> Option<Fault> {
        let start = self.tokens.statement_around(self.at).start;
        match (expected, self.peek(0)) {
            (Expected::Value, "else") => Some(self.here(message::ElseWithoutIf)),
            _ if self.depth > 0 => None,
            (Expected::Type, "{") if self.open_parentheses() > 0 => {
                Some(self.missing(Expected::Token(")")))
            }
            (Expected::Type | Expected::Name, "{") => Some(self.here(message::BodyWithoutFunction)),
            (Expected::Type, "if" | "for" | "while" | "return") => {
                Some(self.here(message::StatementOutsideFunction))
            }
            (Expected::Name, "=" | "+=" | "*=" | ".")
                if start + 1 == self.at && Type::named(self.behind(1)).is_none() =>
            {
                Some(self.tokens.fault(start, message::StatementOutsideFunction))
            }
            _ => None,
        }
    }

    /// How many more `(` than `)` the statement has. The head of a `for` counts as one statement.
    fn open_parentheses(&self) -> isize {
        let tokens = self.tokens;
        let mut range = tokens.statement_around(self.at);
        let line_of = |token: usize| tokens.list.get(token).map(|token| token.line);
        let mut on_line =
            (0..=self.at).rev().take_while(|&token| line_of(token) == line_of(self.at));
        if let Some(keyword) = on_line.find(|&token| tokens.text(token) == "for") {
            let rest_of_line = (keyword..tokens.list.len())
                .take_while(|&token| line_of(token) == line_of(keyword));
            range = keyword..keyword + rest_of_line.count();
        }
        let count =
            |mark| range.clone().filter(|&token| tokens.text(token) == mark).count() as isize;
        count("(") - count(")")
    }

    fn unopened_parenthesis(&self, expected: Expected) -> Option<Fault> {
        (expected != Expected::Token("(") && self.open_parentheses() < 0)
            .then(|| self.here(message::UnopenedParenthesis))
    }

    /// Two values side by side.
    fn missing_operator(&self, expected: Expected) -> Option<Fault> {
        let (previous, found) = (self.behind(1), self.peek(0));
        let starts_value = (self.is_name(0) && !self.is_name(1))
            || found == "("
            || self.kind(self.at) == Some(LexemeKind::Number);
        if !matches!(expected, Expected::Token(";" | ")" | "]" | ":"))
            || !starts_value
            || self.open_parentheses() != 0
        {
            return None;
        }
        let tokens = self.tokens;
        let start = tokens.statement_around(self.at).start;
        // On a new line the statement goes on only if that line is indented further.
        let goes_on = tokens[self.at - 1].line == tokens[self.at].line
            || braces::indentation(tokens, self.at) > braces::indentation(tokens, start);
        let is_declaration = self.at >= start + 2
            && tokens.is_word(self.at - 1)
            && tokens.is_word(self.at - 2)
            && !matches!(self.behind(2), "return" | "else");
        (goes_on && start < self.at).then(|| {
            if is_declaration {
                self.here(message::ExpectedEquals { previous, found })
            } else {
                self.here(message::ExpectedOperator { previous, found })
            }
        })
    }

    /// The plain message: what was expected, and what was found.
    fn missing(&self, expected: Expected) -> Fault {
        let (tokens, previous, found) = (self.tokens, self.behind(1), self.peek(0));
        // What is missing at the end of a line belongs to that line, not to the next one.
        let is_at_line_end = self.at > 0
            && tokens.list.get(self.at).is_none_or(|next| next.line > tokens[self.at - 1].line);
        let after_previous = |message: Message| Fault::new(tokens[self.at - 1].site.end, message);
        let starts_statement = matches!(previous, ";" | "{" | "}");
        match expected {
            Expected::Token(";") if is_at_line_end => {
                after_previous(message::ExpectedSemicolon { previous }.into())
            }
            Expected::Token(expected) if is_at_line_end || found == ";" => {
                after_previous(message::ExpectedTokenAfter { expected, previous }.into())
            }
            _ if found.is_empty() => self.here(message::UnexpectedEnd),
            Expected::Token(expected @ ";") if found == "==" => self
                .here(message::ExpectedToken { expected, found })
                .help(message::AssignWithOneEquals),
            Expected::Token(expected) => self.here(message::ExpectedToken { expected, found }),
            Expected::Name if is_keyword(found) && matches!(self.peek(1), "=" | ";" | ",") => {
                self.here(message::KeywordAsName { name: found })
            }
            Expected::Name
                if matches!(found, ";" | "=")
                    && tokens.is_word(self.at - 1)
                    && Type::named(previous).is_none()
                    && !self.is_struct(previous) =>
            {
                tokens.fault(self.at - 1, message::DeclarationWithoutType { name: previous })
            }
            Expected::Name if is_at_line_end => {
                after_previous(message::ExpectedName { found }.into())
            }
            Expected::Name => self.here(message::ExpectedName { found }),
            Expected::Type => self.here(message::ExpectedType { found }),
            Expected::Value if starts_statement => self.here(message::ExpectedStatement { found }),
            Expected::Value if is_at_line_end => {
                after_previous(message::ExpectedValue { previous, found }.into())
            }
            Expected::Value => self.here(message::ExpectedValue { previous, found }),
            Expected::Field => self.here(message::ExpectedField { found }),
        }
    }
}

/// A letter of any script, or an accent that is typed after its letter.
fn is_letter(c: char) -> bool {
    c.is_alphabetic() || ('\u{300}'..='\u{36f}').contains(&c)
}
