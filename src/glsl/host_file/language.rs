//! The kinds of host file.

use std::path::Path;

/// A programming language, as far as its comments and string literals go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Language {
    /// Also C++ and Objective-C.
    C,
    CSharp,
    Java,
    /// Also TypeScript.
    JavaScript,
    Python,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Format {
    Code(Language),
    Html,
    Notebook,
}

impl Format {
    pub fn of_path(path: &Path) -> Option<Self> {
        Some(match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "c" | "cc" | "cpp" | "cxx" | "c++" | "h" | "hh" | "hpp" | "hxx" | "inl" | "m"
            | "mm" => Self::Code(Language::C),
            "cs" => Self::Code(Language::CSharp),
            "java" | "kt" | "pde" => Self::Code(Language::Java),
            "js" | "mjs" | "cjs" | "jsx" | "ts" | "mts" | "tsx" => Self::Code(Language::JavaScript),
            "py" | "pyw" => Self::Code(Language::Python),
            "html" | "htm" | "xhtml" | "php" | "vue" | "svelte" => Self::Html,
            "ipynb" => Self::Notebook,
            _ => return None,
        })
    }

    /// For a file with a shader's name that is made to be pasted into a page or a program.
    pub fn of_text(text: &str) -> Option<Self> {
        let starts = |words: &[&str]| words.iter().any(|word| text.trim_start().starts_with(word));
        if starts(&["<script", "<html", "<!"]) {
            Some(Self::Html)
        } else if starts(&["R\"", "\"", "const char", "static const char"]) {
            Some(Self::Code(Language::C))
        } else {
            starts(&["export ", "module.exports"]).then_some(Self::Code(Language::JavaScript))
        }
    }
}
