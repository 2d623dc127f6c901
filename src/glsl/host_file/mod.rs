//! Finds the shaders inside a *host file*: a program, a web page, a notebook, or a file that
//! holds both stages.
//!
//! The program is never run. [`strings`] works out the strings that it makes, and those that are
//! GLSL are kept. Each character remembers its place, so messages name the host file's own lines.

mod expression;
mod html;
mod language;
mod lexer;
mod literal;
mod notebook;
mod sections;
mod select;
mod strings;
#[cfg(test)]
mod tests;
mod text;
mod three;
mod value;

use std::collections::HashMap;
use std::path::Path;

use super::Stage;
use super::outline::Outline;
use super::source::{Source, SourceFile};
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB};
use crate::base::message;
use language::{Format, Language};
use select::Selection;
use strings::NamedText;
use text::Text;

/// A notebook holds its pictures too, so it is far larger than a shader.
const HOST_LIMIT: u64 = 16 * MIB;
/// Each shader is compared with every other, to find the pairs.
const SHADER_LIMIT: usize = 256;

/// A string of this length or more is not the name of a file.
const FILE_NAME_LIMIT: usize = 200;

/// A shader inside a host file.
#[derive(Clone, Debug)]
pub(crate) struct Embedded {
    /// Of its variable or element. No other shader of this stage in the file has it.
    pub name: String,
    pub stage: Stage,
    /// With any `#include` left as it is.
    pub source: Source,
}

#[derive(Debug, Default)]
pub(crate) struct Host {
    /// In the order of the file.
    pub shaders: Vec<Embedded>,
    /// The strings that may be the names of files with shaders.
    pub file_names: Vec<String>,
    /// It has a geometry, tessellation or compute shader too.
    pub has_other_stages: bool,
}

pub(crate) enum Contents {
    /// The file is GLSL for one stage, with this text.
    Shader(String),
    Host(Host),
}

/// Whether the name of `path` is that of a program, a page or a notebook.
pub(crate) fn is_host_name(path: &Path) -> bool {
    Format::of_path(path).is_some()
}

pub(crate) fn read(files: &Files, path: &Path) -> Result<Contents> {
    let limit = if is_host_name(path) { HOST_LIMIT } else { super::include::SOURCE_LIMIT };
    parse(path, files.read_text(path, limit)?)
}

fn parse(path: &Path, whole: String) -> Result<Contents> {
    // GLSL is sometimes kept in a `.c` file, for the sake of an editor's colours.
    let is_plain =
        |format: &Format| *format == Format::Code(Language::C) && Outline::of(&whole).is_shader();
    let format =
        Format::of_path(path).filter(|format| !is_plain(format)).or(Format::of_text(&whole));
    let text = text::of_file(&whole);
    let strings = match format {
        Some(format) => strings_in(&text, format)
            .ok_or_else(|| Error::in_file(path, message::HostTooComplex))?,
        None if Stage::of_extension(path).is_none() && sections::split(&text).is_some() => {
            vec![NamedText { name: String::new(), text }]
        }
        None => return Ok(Contents::Shader(whole)),
    };
    let file_names = strings.iter().filter_map(file_name).collect();
    let Selection { mut shaders, has_other_stages } =
        select::shaders_among(strings, format.is_none());
    let mut host = Host { shaders: Vec::new(), file_names, has_other_stages };

    if shaders.len() > SHADER_LIMIT {
        return Err(Error::in_file(path, message::TooManyShaders { limit: SHADER_LIMIT }));
    }
    let expects_three = |(stage, string): &(Stage, NamedText)| {
        *stage == Stage::Vertex && three::is_expected_by(&Outline::of(&text::string(&string.text)))
    };
    if format.is_some() && shaders.iter().any(expects_three) {
        shaders
            .iter_mut()
            .for_each(|(stage, string)| string.text = three::complete(&string.text, *stage));
    }
    let file = SourceFile::new(path, &whole);
    let mut uses = HashMap::new();
    for (stage, NamedText { name, text }) in shaders {
        let name = if name.is_empty() { stage.to_string() } else { name };
        let count = uses.entry((stage, name.clone())).and_modify(|count| *count += 1).or_insert(1);
        let name = if *count == 1 { name } else { format!("{name}-{count}") };
        host.shaders.push(Embedded { name, stage, source: text::to_source(&text, &file) });
    }
    Ok(Contents::Host(host))
}

fn strings_in(text: &Text, format: Format) -> Option<Vec<NamedText>> {
    match format {
        Format::Code(language) => strings::collect(text, language),
        Format::Html => {
            let page = html::read(text);
            Some([page.texts, strings::collect(&page.code, Language::JavaScript)?].concat())
        }
        Format::Notebook => {
            // A cell that starts with `%%writefile NAME` holds that file, not Python.
            let (files, code): (Vec<Text>, Vec<Text>) = notebook::cells(text)
                .into_iter()
                .partition(|cell| text::starts_with(cell, "%%writefile"));
            let mut strings = strings::collect(&code.concat(), Language::Python)?;
            for cell in files {
                let (command, text) = cell.split_at(text::find(&cell, 0, "\n")? + 1);
                let name = text::string(command).split_whitespace().last()?.to_owned();
                match Format::of_path(name.as_ref()).filter(|format| *format != Format::Notebook) {
                    Some(format) => strings.extend(strings_in(&text.to_vec(), format)?),
                    None => strings.push(NamedText { name, text: text.to_vec() }),
                }
            }
            Some(strings)
        }
    }
}

fn file_name(string: &NamedText) -> Option<String> {
    if string.text.len() >= FILE_NAME_LIMIT {
        return None;
    }
    let name = text::string(&string.text);
    let (path, is_one_line) = (Path::new(&name), !name.contains(['\n', ':', '{']));
    let extension = path.extension().filter(|_| is_one_line)?.to_str()?;
    let is_shader = ["glsl", "shader", "js"].contains(&extension)
        || Stage::of_extension(path).is_some()
        || (extension == "txt" && Stage::of_path(path).is_some());
    is_shader.then_some(name)
}

impl Embedded {
    /// Fails if a part of the shader is known only to the running program.
    pub fn check(&self) -> Result {
        let text = self.source.text();
        let Some(at) = Outline::of(text)
            .offset_of(text, "$")
            .filter(|&at| text[at..].starts_with(value::UNKNOWN))
        else {
            return Ok(());
        };
        let code = text[at + value::UNKNOWN.len()..].split(['}', '\n']).next().unwrap_or("").trim();
        let error = Diagnostic::error(message::ComputedPart { code });
        Err(self.source.locate(error, text[..at].matches('\n').count() + 1, None).into())
    }
}
