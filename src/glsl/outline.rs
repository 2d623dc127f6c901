//! What the words of a text tell before it is parsed: whether it is GLSL, and for which stage.

use super::front::lexer;
use super::front::types::Type;
use super::stage::Stage;

const VERTEX_WORDS: &str = "gl_Position attribute ftransform gl_Vertex gl_Normal gl_PointSize \
    gl_VertexID gl_FrontColor gl_BackColor gl_MultiTexCoord0";
const FRAGMENT_WORDS: &str = "gl_FragColor gl_FragData gl_FragCoord gl_FragDepth gl_FrontFacing \
    gl_PointCoord discard dFdx dFdy fwidth ff_FragColor mainImage";
const OTHER_STAGE_WORDS: &str =
    "EmitVertex gl_in gl_out gl_TessCoord gl_TessLevelOuter local_size_x gl_GlobalInvocationID";
const FIRST_WORDS: &str = "# attribute varying uniform in out layout precision const struct void \
    flat smooth noperspective centroid invariant lowp mediump highp";

/// The words and marks of a text, without its comments.
pub(crate) struct Outline<'a> {
    words: Vec<&'a str>,
}

impl<'a> Outline<'a> {
    pub fn of(text: &'a str) -> Self {
        // What comes before an unclosed comment still tells something.
        let lexed = lexer::lex(text).or_else(|fault| lexer::lex(&text[..fault.offset]));
        let lexemes = lexed.map(|lexed| lexed.lexemes).unwrap_or_default();
        Self::of_words(lexemes.iter().map(|lexeme| &text[lexeme.span.range()]).collect())
    }

    pub fn of_words(words: Vec<&'a str>) -> Self {
        Self { words }
    }

    pub fn words(&self) -> &[&'a str] {
        &self.words
    }

    pub fn count(&self, word: &str) -> usize {
        self.words.iter().filter(|other| **other == word).count()
    }

    fn has_any(&self, words: &str) -> bool {
        words.split_whitespace().any(|word| self.words.contains(&word))
    }

    /// Where `word` first is in `text`, which this outline was made of.
    pub fn offset_of(&self, text: &str, word: &str) -> Option<usize> {
        self.words.iter().find(|other| **other == word).map(|found| offset(text, found))
    }

    fn main_names(&self) -> impl Iterator<Item = &'a str> {
        let is_main = |words: &&[&str]| matches!(words, ["void", "main" | "mainImage", "("]);
        let names: Vec<&str> =
            self.words.windows(3).filter(is_main).map(|words| words[1]).collect();
        // Shadertoy's `mainImage` takes the place of `main` only where there is none.
        let name = if names.contains(&"main") { "main" } else { "mainImage" };
        names.into_iter().filter(move |found| *found == name)
    }

    /// How many times `main` is defined.
    pub fn mains(&self) -> usize {
        self.main_names().count()
    }

    /// Where each `main` is in `text`, which this outline was made of.
    pub fn main_offsets(&self, text: &str) -> Vec<usize> {
        self.main_names().map(|name| offset(text, name)).collect()
    }

    /// Whether it has a quotation mark, as host code does. GLSL has them only after `#include`.
    pub fn has_quotes(&self) -> bool {
        let includes = self.words.windows(2).filter(|pair| *pair == ["include", "\""]).count();
        self.count("\"") > 2 * includes || self.count("'") + self.count("`") > 1
    }

    pub fn starts_as_glsl(&self) -> bool {
        let is_first = |word: &&str| FIRST_WORDS.split_whitespace().any(|first| first == *word);
        self.words.first().is_some_and(|word| is_first(word) || Type::named(word).is_some())
    }

    /// Whether it starts and ends as a shader does, and has no blank left to fill in.
    pub fn is_complete(&self) -> bool {
        let has_blank =
            self.words.contains(&"$") || self.words.windows(2).any(|pair| pair == ["[", "%"]);
        self.starts_as_glsl()
            && !has_blank
            && matches!(self.words.last(), Some(&("}" | ";" | "endif")))
    }

    /// Whether it is GLSL and nothing else, where it could also have been C or JavaScript.
    pub fn is_shader(&self) -> bool {
        let has_header = self.words.windows(2).any(|pair| pair == ["include", "<"]);
        let is_glsl = self.certain_stage().is_some() || self.has_any("version uniform varying");
        let has_host_words = self.has_any("char GLchar string");
        let is_in_macro = self.mains() > 0 && !self.functions().contains(&"main");
        self.starts_as_glsl()
            && is_glsl
            && !is_in_macro
            && !has_header
            && !has_host_words
            && !self.has_quotes()
    }

    pub fn is_for_other_stage(&self) -> bool {
        self.has_any(OTHER_STAGE_WORDS)
    }

    pub fn may_hold_both_stages(&self) -> bool {
        self.mains() > 1 || (self.has_any(VERTEX_WORDS) && self.has_any("if ifdef ifndef"))
    }

    /// The stage, if the text has words that only one stage may use.
    pub fn certain_stage(&self) -> Option<Stage> {
        match (self.has_any(VERTEX_WORDS), self.has_any(FRAGMENT_WORDS)) {
            _ if self.is_for_other_stage() => None,
            (true, false) => Some(Stage::Vertex),
            (false, true) => Some(Stage::Fragment),
            _ => None,
        }
    }

    /// The certain stage, or else `named`, which its name tells, or else the likely one.
    pub fn stage(&self, named: Option<Stage>) -> Option<Stage> {
        // A vertex shader must write `gl_Position`, so a shader that does not is the other one.
        let likely = match (self.has_any("gl_Position"), self.has_any("gl_FragColor")) {
            (true, false) => Some(Stage::Vertex),
            (false, true) => Some(Stage::Fragment),
            (false, false) if self.mains() > 0 && self.has_any("out precision version") => {
                Some(Stage::Fragment)
            }
            _ => None,
        };
        self.certain_stage().or(named).or(likely).filter(|_| !self.is_for_other_stage())
    }

    /// The statements outside all functions and blocks, without what is in their brackets.
    fn global_statements(&self) -> Vec<Vec<&'a str>> {
        let (mut statements, mut statement, mut depth) = (Vec::new(), Vec::new(), 0usize);
        for &word in &self.words {
            if depth == 0 {
                statement.push(word);
            }
            match word {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth == 0 && matches!(word, ";" | "}") {
                statements.push(std::mem::take(&mut statement));
            }
        }
        statements
    }

    /// The names that are declared outside functions with one of the qualifiers `storage`.
    pub fn globals(&self, storage: &[&str]) -> Vec<&'a str> {
        let statements = self.global_statements();
        let chosen =
            statements.iter().filter(|words| words.iter().any(|word| storage.contains(word)));
        let name_before_mark = |pair: &[&'a str]| match *pair {
            [name, ";" | "," | "[" | "{" | "="] if name != "[" => Some(name),
            _ => None,
        };
        chosen.flat_map(|statement| statement.windows(2)).filter_map(name_before_mark).collect()
    }

    pub fn declares(&self, name: &str) -> bool {
        self.globals(&["uniform", "attribute", "varying", "in", "out", "const"]).contains(&name)
    }

    /// The names of the functions that it defines.
    pub fn functions(&self) -> Vec<&'a str> {
        let statements = self.global_statements().into_iter();
        statements
            .filter_map(
                |words| if let [.., name, "(", "{"] = words[..] { Some(name) } else { None },
            )
            .collect()
    }
}

/// Where `part`, which is a slice of `text`, begins.
fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}
