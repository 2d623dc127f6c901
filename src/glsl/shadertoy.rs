//! Shadertoy's form of a fragment shader: a `mainImage`, and uniforms that it does not declare.

use super::front;
use super::source::Source;

const UNIFORMS: [(&str, &str); 13] = [
    ("vec3", "iResolution"),
    ("float", "iTime"),
    ("float", "iGlobalTime"),
    ("float", "iTimeDelta"),
    ("float", "iFrameRate"),
    ("int", "iFrame"),
    ("vec4", "iMouse"),
    ("vec4", "iDate"),
    ("vec3[4]", "iChannelResolution"),
    ("sampler2D", "iChannel0"),
    ("sampler2D", "iChannel1"),
    ("sampler2D", "iChannel2"),
    ("sampler2D", "iChannel3"),
];

/// Adds the declarations and the `main` that Shadertoy would. Any other shader stays as it is.
pub(crate) fn complete(source: Source) -> Source {
    let Ok(tokens) = front::preprocessed(&source) else { return source };
    let words: Vec<&str> = tokens.texts().collect();
    if !words.contains(&"mainImage") || words.contains(&"main") {
        return source;
    }
    let is_declared = |name| {
        let mut statements = words.split(|word| matches!(*word, ";" | "}"));
        statements.any(|words| words.contains(&"uniform") && words.contains(&name))
    };
    let mut whole = Source::empty(source.root.clone());
    whole.push_line("#version 330 core", None);
    let lines = (1..).zip(source.text().lines());
    let is_directive = |line: &str, name| line.replace([' ', '\t'], "").starts_with(name);
    let (extensions, code): (Vec<_>, Vec<_>) = lines
        .filter(|(_, line)| !is_directive(line, "#version"))
        .partition(|(_, line)| is_directive(line, "#extension"));
    for (number, line) in extensions {
        whole.push_line(line, source.origin(number).cloned());
    }
    for (ty, name) in UNIFORMS.into_iter().filter(|&(_, name)| !is_declared(name)) {
        whole.push_line(&format!("uniform {ty} {name};"), None);
    }
    for (number, line) in code {
        whole.push_line(line, source.origin(number).cloned());
    }
    whole.push_line("out vec4 ff_FragColor;", None);
    whole.push_line("void main() { mainImage(ff_FragColor, gl_FragCoord.xy); }", None);
    whole
}
