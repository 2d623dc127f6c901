//! The preprocessor: carries out directives, and hands the text between them to [`macros`].

mod condition;
mod macros;

use super::extensions::{IN_CORE_DESKTOP, IN_CORE_ES};
use super::lexer::{self, Lexed, Lexeme, LexemeKind, Span};
use super::tokens::{Directive, DirectiveKind, Profile, Token, Tokens, Version};
use super::{Fault, NESTING_LIMIT};
use crate::base::message;
use crate::glsl::include::SOURCE_LIMIT;
use macros::Macros;

const DESKTOP_VERSIONS: [u32; 13] =
    [110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460];
const DIRECTIVES: &str =
    "define undef if ifdef ifndef elif else endif error pragma extension version line include";

/// The macros that a shader of this version starts with, and their values.
pub(crate) fn predefined(version: Version) -> Vec<(&'static str, u32)> {
    let (flags, extensions) = match version.profile {
        Profile::Es => ("GL_ES GL_FRAGMENT_PRECISION_HIGH", IN_CORE_ES),
        Profile::Compatibility => ("GL_core_profile GL_compatibility_profile", IN_CORE_DESKTOP),
        Profile::Core if version.number >= 150 => ("GL_core_profile", ""),
        Profile::Core => ("", IN_CORE_DESKTOP),
    };
    let precision = (version.profile != Profile::Es && version.number >= 130)
        .then_some("GL_FRAGMENT_PRECISION_HIGH");
    let flags = flags.split_whitespace().chain(extensions.split_whitespace()).chain(precision);
    flags.map(|name| (name, 1)).chain([("__VERSION__", version.number), ("__FILE__", 0)]).collect()
}

pub(crate) fn run(text: &str) -> Result<Tokens, Fault> {
    // One more for the line ending that a `Source` gives its last line.
    if text.len() as u64 > SOURCE_LIMIT + 1 {
        return Err(Fault::over_limit(0, message::ShaderTooLong));
    }
    let lexed = lexer::lex(text)?;
    let mut preprocessor = Preprocessor {
        text,
        macros: Macros::new(text),
        conditionals: Vec::new(),
        output: Vec::with_capacity(lexed.lexemes.len()),
        version: Version { number: 110, profile: Profile::Core },
        directives: Vec::new(),
        late_version: None,
    };
    preprocessor.macros.predefine(&predefined(preprocessor.version));

    let mut rest = &lexed.lexemes[..];
    while let Some((first, others)) = rest.split_first() {
        let opens_directive =
            |lexeme: &Lexeme| lexeme.starts_line && &text[lexeme.span.range()] == "#";
        let is_directive = opens_directive(first);
        let ends =
            |next: &Lexeme| if is_directive { next.starts_line } else { opens_directive(next) };
        let run;
        (run, rest) = rest.split_at(1 + others.iter().position(ends).unwrap_or(others.len()));
        if is_directive {
            preprocessor.directive(run, first.span == lexed.lexemes[0].span)?;
        } else if preprocessor.is_active() {
            preprocessor.macros.expand(run, &mut preprocessor.output)?;
        }
    }
    preprocessor.finish(lexed)
}

struct Preprocessor<'a> {
    text: &'a str,
    macros: Macros<'a>,
    conditionals: Vec<Conditional>,
    output: Vec<Token>,
    version: Version,
    directives: Vec<Directive>,
    late_version: Option<Fault>,
}

/// An `#if` that has not met its `#endif`.
struct Conditional {
    offset: usize,
    is_active: bool,
    /// No later branch can be taken.
    is_decided: bool,
    has_else: bool,
}

impl<'a> Preprocessor<'a> {
    fn is_active(&self) -> bool {
        self.conditionals.last().is_none_or(|conditional| conditional.is_active)
    }

    fn spell(&self, lexeme: &Lexeme) -> &'a str {
        &self.text[lexeme.span.range()]
    }

    fn directive(&mut self, line: &[Lexeme], is_first: bool) -> Result<(), Fault> {
        let [hash, name, arguments @ ..] = line else { return Ok(()) };
        let (name, offset) = (self.spell(name), hash.span.start);

        let kind = match name {
            "if" | "ifdef" | "ifndef" | "elif" | "else" | "endif" => {
                return self.conditional(name, arguments, offset);
            }
            _ if !self.is_active() => return Ok(()),
            "define" => return self.macros.define(self.macro_name(arguments, offset)?, arguments),
            "undef" => {
                self.macros.undefine(self.macro_name(arguments, offset)?);
                return Ok(());
            }
            // Messages name the line as the editor shows it, whatever `#line` says.
            "line" => return Ok(()),
            "error" => {
                return Err(Fault::new(offset, message::ErrorDirective { line: self.join(line) }));
            }
            "version" => {
                self.set_version(arguments, offset)?;
                self.late_version = (!is_first).then(|| Fault::new(offset, message::LateVersion));
                DirectiveKind::Version
            }
            "extension" if arguments.len() == 3 && self.spell(&arguments[1]) == ":" => {
                DirectiveKind::Extension(self.spell(&arguments[0]).to_owned())
            }
            "extension" => return Err(Fault::new(offset, message::MalformedExtension)),
            "pragma" => DirectiveKind::Pragma,
            _ => {
                let unknown = Fault::new(offset, message::UnknownDirective { name });
                return Err(unknown.suggest(name, DIRECTIVES.split(' ')));
            }
        };
        let span = Span { start: offset, end: line[line.len() - 1].span.end };
        self.directives.push(Directive { kind, text: self.join(line), span, line: hash.line });
        Ok(())
    }

    /// A directive's text, with one space wherever it had any.
    fn join(&self, line: &[Lexeme]) -> String {
        let mut text = String::from("#");
        for pair in line.windows(2) {
            if pair[0].span.end != pair[1].span.start {
                text.push(' ');
            }
            text.push_str(self.spell(&pair[1]));
        }
        text
    }

    fn macro_name(&self, arguments: &[Lexeme], offset: usize) -> Result<&'a str, Fault> {
        let name = arguments.first().filter(|name| name.kind == LexemeKind::Word);
        name.map(|name| self.spell(name)).ok_or_else(|| Fault::new(offset, message::NoMacroName))
    }

    fn set_version(&mut self, arguments: &[Lexeme], offset: usize) -> Result<(), Fault> {
        if self.directives.iter().any(|directive| directive.kind == DirectiveKind::Version) {
            return Err(Fault::new(offset, message::SecondVersion));
        }
        let words: Vec<&str> = arguments.iter().map(|lexeme| self.spell(lexeme)).collect();
        let number = words.first().and_then(|word| word.parse().ok()).unwrap_or(0);
        let is_desktop = DESKTOP_VERSIONS.contains(&number);
        let profile = match (number, words.get(1..).unwrap_or_default()) {
            (100, [] | ["es"]) | (300 | 310 | 320, ["es"]) => Profile::Es,
            (_, [] | ["core"]) if is_desktop => Profile::Core,
            (_, ["compatibility"]) if is_desktop => Profile::Compatibility,
            _ => {
                return Err(Fault::new(
                    offset,
                    message::UnknownVersion { version: words.join(" ") },
                ));
            }
        };
        predefined(self.version).iter().for_each(|(name, _)| self.macros.undefine(name));
        self.version = Version { number, profile };
        self.macros.predefine(&predefined(self.version));
        Ok(())
    }

    fn conditional(
        &mut self,
        name: &str,
        arguments: &[Lexeme],
        offset: usize,
    ) -> Result<(), Fault> {
        let mut conditional = if name.starts_with("if") {
            Conditional { offset, is_active: false, is_decided: !self.is_active(), has_else: false }
        } else {
            let unopened = || Fault::new(offset, message::DirectiveWithoutIf { name });
            self.conditionals.pop().ok_or_else(unopened)?
        };
        if self.conditionals.len() >= NESTING_LIMIT {
            return Err(Fault::over_limit(offset, message::CodeTooDeep { limit: NESTING_LIMIT }));
        }
        conditional.is_active = match name {
            "endif" => return Ok(()),
            _ if conditional.has_else => {
                return Err(Fault::new(offset, message::DirectiveAfterElse { name }));
            }
            _ if conditional.is_decided => false,
            "else" => true,
            "ifdef" => self.macros.is_defined(self.macro_name(arguments, offset)?),
            "ifndef" => !self.macros.is_defined(self.macro_name(arguments, offset)?),
            _ => condition::evaluate(&self.macros.expand_condition(arguments)?, offset)?,
        };
        conditional.is_decided |= conditional.is_active;
        conditional.has_else = name == "else";
        self.conditionals.push(conditional);
        Ok(())
    }

    fn finish(self, lexed: Lexed) -> Result<Tokens, Fault> {
        if let Some(open) = self.conditionals.last() {
            return Err(Fault::new(open.offset, message::UnclosedIf));
        }
        Ok(Tokens {
            spellings: self.macros.into_spellings(),
            list: self.output,
            lexed,
            version: self.version,
            directives: self.directives,
            late_version: self.late_version,
        })
    }
}
