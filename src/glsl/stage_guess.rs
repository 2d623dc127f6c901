//! Tells which stage a shader is for, from the name of its file, variable or element.

use std::path::Path;

use super::stage::Stage;
use crate::base::names::title_words;

impl Stage {
    /// The stage that a file's extension names, or failing that, a word of its name.
    pub fn of_path(path: &Path) -> Option<Self> {
        Self::of_name(&path.file_name()?.to_string_lossy())
    }

    pub fn of_extension(path: &Path) -> Option<Self> {
        Self::of_name(path.extension()?.to_str()?)
    }

    pub fn of_name(name: &str) -> Option<Self> {
        let words = title_words(name);
        // The last word that names a stage wins, as in `per_vertex.frag` or `vertex_color_fs.glsl`.
        let lone_letter = || words.iter().rev().find_map(|word| Self::of_letter(word));
        words.iter().rev().find_map(|word| Self::of_word(word)).or_else(lone_letter)
    }

    /// A file's name without the words that tell its stage: the same for both files of a pair.
    pub fn stem_of(path: &Path) -> Vec<String> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let mut words = title_words(&name);
        let last_of =
            |test: fn(&str) -> Option<Self>| words.iter().rposition(|word| test(word).is_some());
        if let Some(index) = last_of(Self::of_word).or(last_of(Self::of_letter)) {
            words.remove(index);
        }
        words.push(name.chars().filter(char::is_ascii_digit).collect());
        words
    }

    fn of_word(word: &str) -> Option<Self> {
        let stem = ["shader", "program", "glsl"].iter().fold(word, |rest, affix| {
            rest.strip_suffix(affix).or(rest.strip_prefix(affix)).unwrap_or(rest)
        });
        match stem {
            "vs" | "vsh" | "vp" | "vrt" | "vtx" => Some(Self::Vertex),
            "fs" | "fsh" | "fp" | "frg" | "ps" | "psh" => Some(Self::Fragment),
            // `invert` and `convert` are no vertex shaders, so `vert` must stand alone.
            _ if stem == "vert" || stem.ends_with("vertex") => Some(Self::Vertex),
            _ if stem.ends_with("frag") || stem.ends_with("fragment") => Some(Self::Fragment),
            "pixel" if stem != word => Some(Self::Fragment),
            _ if stem != word => Self::of_letter(stem),
            _ => None,
        }
    }

    fn of_letter(word: &str) -> Option<Self> {
        match word {
            "v" => Some(Self::Vertex),
            "f" => Some(Self::Fragment),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_tell_the_stage() {
        let vertex = "a.vert A.VS a.vsh a.vp x.vert.glsl vertexShader.txt vshader.glsl vshader21.glsl \
            phongVS.glsl frag/per_fragment.vert a.glslv toon_v.glsl VertexShader.c a.vertexshader";
        let fragment = "a.frag a.fs a.FSH a.fp phong_fs.glsl per_vertex.frag fshader.glsl \
            vertex_color_fs.glsl FragmentShader.txt pixelshader.txt a.fragmentshader invert.f";
        for (names, stage) in [
            (vertex, Some(Stage::Vertex)),
            (fragment, Some(Stage::Fragment)),
            ("invert.glsl shader.glsl lighting.txt vert/a.glsl per_pixel.glsl", None),
        ] {
            for name in names.split_whitespace() {
                assert_eq!(Stage::of_path(Path::new(name)), stage, "{name}");
            }
        }
    }
}
