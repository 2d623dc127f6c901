use proptest::prelude::*;

use super::*;

fn shaders(file: &str, text: &str) -> Vec<Embedded> {
    match parse(Path::new(file), text.to_owned()).unwrap() {
        Contents::Host(host) => host.shaders,
        Contents::Shader(_) => Vec::new(),
    }
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

/// Each holds the same shader. `HERE` marks the line that `gl_FragColor` is on.
const FORMS: &[(&str, &str)] = &[
    (
        "a.c",
        "#define N 60\nchar *t = \"#version %d\\nvoid main() { gl_FragColor = vec4(2.0); }\"; //HERE\nsnprintf(b, sizeof b, t, 2 * N + 1 - 1);",
    ),
    ("a.cpp", "auto s = \"#version 120\\nvoid main() { gl_FragColor = vec4(2.0); }\"sv; //HERE"),
    (
        "a.js",
        "const v = 120; f({v: 1});\nuse(`#version ${v}\nvoid main() { gl_FragColor = vec4(2.0); }`); //HERE",
    ),
    (
        "a.c",
        "const char *s = \"#version 120\\n\"\n  \"void main() {\" // it's\n  \"gl_FragColor = vec4(2.0);\" /*HERE*/\n\"}\\0\";",
    ),
    (
        "a.c",
        "char s[] = \"#version 120\\r\\n\\\nvoid main() {\\ \ngl_FragColor = vec4(2.0); /*HERE*/\\\n}\";",
    ),
    (
        "a.c",
        "char q = '\"'; const char *s[] = {\"#version 120\\n\",\n\"void main() {\",\n\"gl_FragColor = vec4(2.0); }\", NULL}; //HERE",
    ),
    (
        "a.cpp",
        "auto s = R\"glsl(\n#version 120\nvoid main() {\n gl_FragColor = vec4(2.0); //HERE\n}\n)glsl\";",
    ),
    (
        "a.cpp",
        "#define GLSL(v, s) \"#version \" #v \"\\n\" #s\nauto s = GLSL(120,\nvoid main() {\n gl_FragColor = vec4(2.0); /*HERE*/ });",
    ),
    (
        "a.cpp",
        "#include \"glsl.h\"\nauto s = GLSL(120,\nvoid main() {\n gl_FragColor = vec4(2.0); /*HERE*/ });",
    ),
    (
        "a.cpp",
        "#define HEAD \"#version 120\\n\"\n#define S(...) #__VA_ARGS__\nauto s = HEAD S(void main() {\n gl_FragColor = vec4(2.0); /*HERE*/ });",
    ),
    (
        "a.cpp",
        "auto s =\n#ifdef __APPLE__\n\"#version 120\\n\"\n#else\n\"#version 130\\n\"\n#endif\n\"void main() { gl_FragColor = vec4(2.0); }\"; //HERE",
    ),
    (
        "a.cpp",
        "#if 0\nauto old = \"void main() { discard; }\";\n#endif\nconst float k = 2.0f;\nstd::string s(\"#version 120\\n\");\ns += \"void main() { gl_FragColor = vec4(\" + std::to_string(k) + \"); }\"; //HERE",
    ),
    (
        "a.cpp",
        "std::stringstream s;\ns << \"#version \" << 120 << std::endl;\ns << \"void main() { gl_FragColor = vec4(2.0); }\"; //HERE\ncompile(s.str());",
    ),
    (
        "a.cpp",
        "auto head = \"#version 120\\n\";\nauto body = \"void main() { gl_FragColor = vec4(2.0); }\"; //HERE\nconst char *all[] = {head, body};",
    ),
    (
        "a.cs",
        "string s = @\"#version 120\n// a \"\"b\"\" \\\nvoid main() {\ngl_FragColor = vec4(2.0); }\"; //HERE",
    ),
    (
        "a.cs",
        "const int K = 2;\nvar s = $@\"#version 120\nvoid main() {{\ngl_FragColor = vec4({K:F1}); }}\"; //HERE",
    ),
    (
        "a.cs",
        "var s = \"\"\"\n  #version 120\n  void main() { gl_FragColor = vec4(2.0); } //HERE\n  \"\"\";",
    ),
    (
        "A.java",
        "String s = \"#version 120\\n\" +\n\"void main() {\"\n+ \"gl_FragColor = vec4(2.0);\" + //HERE\n\"}\";",
    ),
    (
        "A.java",
        "String s = \"\"\"\n  #version %d\n  void main() { gl_FragColor = vec4(2.0); } //HERE\n  \"\"\".formatted(120);",
    ),
    (
        "A.java",
        "StringBuilder b = new StringBuilder();\nb.append(\"#version 120\\n\").append(\"void main() {\");\nb.append(\"gl_FragColor = vec4(2.0); }\"); //HERE",
    ),
    (
        "A.java",
        "String[] s = new String[] {\"#version 120\",\n\"void main() { gl_FragColor = vec4(2.0); }\"}; //HERE",
    ),
    (
        "A.java",
        "String s = String.join(\"\\n\", \"#version 120\",\n\"void main() { gl_FragColor = vec4(2.0); }\"); //HERE",
    ),
    (
        "a.js",
        "var s = ['#version 120', // it's\n,\n\"void main() {\",\n'gl_FragColor = vec4(2.0);', //HERE\n'}',].join('\\n');",
    ),
    (
        "a.js",
        "// var old = `void main() { discard; }`\nx = /[`'/]/.test(y)\nconst s = glsl`#version 120\nvoid main() {\ngl_FragColor = vec4(${K.toFixed(1)}); }` //HERE\nconst K = 2",
    ),
    (
        "a.js",
        "const body = `void main() { gl_FragColor = vec4(2.0); }`; //HERE\nuse(`#version 120\n${body}`); log('Error in ' + body); use(unknown + body);",
    ),
    (
        "a.js",
        "const t = `#version 120\nvoid main() { gl_FragColor = vec4(POWER); }`; //HERE\nuse(t.replace('POWER', '2.0'));",
    ),
    (
        "a.js",
        "let s = [];\ns.push('#version 120');\ns.push('void main() { gl_FragColor = vec4(2.0); }'); //HERE\nuse(s.join('\\n'));",
    ),
    (
        "a.js",
        "const s = wanted ? null : `#version 120\nvoid main() { gl_FragColor = vec4(2.0); }`.split('\\r'); //HERE",
    ),
    (
        "a.ts",
        "export const s: string = `#version 120\nvoid main() { gl_FragColor = vec4(2.0); }`; //HERE",
    ),
    (
        "a.py",
        "'''\nold = \"\"\"void main() { discard; }\"\"\"\n'''\ns = b\"\"\"\n#version 120\nvoid main() { gl_FragColor = vec4(2.0); } //HERE\n\"\"\"\n\"A note.\"",
    ),
    (
        "a.py",
        "K = 2 # it's\ns = f'''#version 120\nvoid main() {{ gl_FragColor = vec4({K:.1f}); }}''' #HERE",
    ),
    ("a.py", "s = ('#version %d\\n'\n'void main() { gl_FragColor = vec4(%f); }') % (120, 2) #HERE"),
    (
        "a.py",
        "t = '''#version {v}\nvoid main() {{ gl_FragColor = vec4({0}); }}''' #HERE\nuse(t.format(2.0, v=120))",
    ),
    (
        "a.py",
        "s = '\\n'.join(['#version 120',\n'void main() { gl_FragColor = vec4(2.0); }']) #HERE",
    ),
    (
        "a.html",
        "<!-- <script type='x-shader/x-fragment'>void main() { discard; }</script> -->\n<SCRIPT type=notjs>#version 120\nvoid main() { gl_FragColor = vec4(2.0); } //HERE\n</SCRIPT>",
    ),
    (
        "a.html",
        "<p>It's</p><script>\nconst s = `#version 120\nvoid main() { gl_FragColor = vec4(2.0); }`; //HERE\n</script>",
    ),
    ("a.glsl", "R\"(#version 120\nvoid main() { gl_FragColor = vec4(2.0); } //HERE\n)\""),
    (
        "a.ipynb",
        r##"{"cells": [{"cell_type": "markdown", "source": ["s = '''void main() { discard; }'''"]},
        {"source": ["s = \"\"\"\n", "#version 120\n", "void main() {\n",
        "gl_FragColor = vec4(2.0); //HERE\n",
        "}\"\"\""], "cell_type": "code"}]}"##,
    ),
];

#[test]
fn every_form_gives_the_shader_and_its_line() {
    let mut failures = Vec::new();
    for (file, text) in FORMS {
        let found = shaders(file, text);
        let as_expected = |shader: &Embedded| {
            let tokens = crate::glsl::front::preprocess::run(shader.source.text()).ok()?;
            let at = tokens.texts().position(|word| word == "gl_FragColor")?;
            let is_same =
                tokens.texts().collect::<String>() == "voidmain(){gl_FragColor=vec4(2.0);}";
            let is_placed = shader.source.origin(tokens[at].line)?.text().contains("HERE");
            Some(is_same && is_placed && tokens.version.number == 120)
        };
        if found.iter().map(as_expected).ne([Some(true)]) {
            let texts: Vec<&str> = found.iter().map(|shader| shader.source.text()).collect();
            failures.push(format!("{text}\ngives {texts:?}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn both_stages_are_taken_apart() {
    let (vertex, fragment) =
        ("void main() {\ngl_Position = v;\n}", "out vec4 c;\nvoid main() { c = v; }");
    for layout in [
        "#shader vertex\n#version 330\nV\n#shader fragment\n#version 330\nF",
        "#version 330\n[fragment]\nF\n// ---- Vertex Shader ----\nV",
        "#version 330\n#ifdef COMPILING_VS\nV\n#elif defined(COMPILING_FS)\nF\n#endif",
        "#ifndef FRAGMENT\n#version 330\nV\n#else\n#version 330\nF\n#endif",
        "#version 330\nV\n#version 330\nF",
    ] {
        let text =
            layout.replace("\nV", &format!("\n{vertex}")).replace("\nF", &format!("\n{fragment}"));
        let found = shaders("a.glsl", &text);
        assert_eq!(found.len(), 2, "{layout}");
        for shader in found {
            let tokens = crate::glsl::front::preprocess::run(shader.source.text()).unwrap();
            let expected = if shader.stage == Stage::Vertex { vertex } else { fragment };
            assert_eq!(tokens.texts().collect::<String>(), without_spaces(expected), "{layout}");
            assert_eq!(shader.source.text().matches(['#', '(']).count(), 2, "{layout}");
            assert!(tokens.version.number == 330 && tokens.late_version.is_none(), "{layout}");
        }
    }
}

#[test]
fn a_shader_for_one_stage_is_no_host_file_whatever_its_name() {
    let text =
        "#ifdef PER_VERTEX\nvarying float x;\n#endif\nvoid main() { gl_Position = vec4(1.0); }";
    for file in ["a.glsl", "VertexShader.c", "a.vert"] {
        assert!(matches!(parse(Path::new(file), text.into()), Ok(Contents::Shader(_))), "{file}");
    }
}

#[test]
fn a_list_of_whole_shaders_gives_each() {
    for text in [
        "use([V, F])",
        "all.push(V); all.push(F)",
        "a = V; b = F; use([a, b])",
        "x = {vs: V, 'fs': F}",
    ] {
        let text = text
            .replace('V', "'void main() { gl_Position = v; }'")
            .replace('F', "'void main() { discard; }'");
        let stages: Vec<Stage> = shaders("a.js", &text).iter().map(|shader| shader.stage).collect();
        assert_eq!(stages, [Stage::Vertex, Stage::Fragment], "{text}");
    }
}

#[test]
fn what_only_the_running_program_knows_is_an_error_at_its_line() {
    for (file, text, code) in [
        ("a.js", "\ns = `void main() { gl_FragColor = vec4(${lights.length}); }`", "lights.length"),
        ("a.js", "for (let i = 0; i < 3; i++)\ns = `void main() { gl_FragColor = c${i}; }`", "`i`"),
        ("a.js", "n = 2 * m;\ns = 'void main() { gl_FragColor = vec4(' + n + '); }'", "`n`"),
        ("a.js", "\ns = `void main() { discard; ${on ? 'a;' : `b;`} }`", "on ?"),
        ("a.py", "\ns = 'void main() { gl_FragColor = vec4(%f); }' % power()", "power()"),
    ] {
        let error = shaders(file, text)[0].check().unwrap_err().to_string();
        assert!(error.contains(code) && error.contains(&format!("{file}:2")), "{error}");
    }
}

#[test]
fn a_string_that_doubles_for_ever_is_refused() {
    let text = format!("a = 'void';{}", "a = a + a;".repeat(80));
    assert!(parse(Path::new("a.js"), text).is_err());
}

proptest! {
    #[test]
    fn no_damage_to_a_host_file_panics(
        form in 0..FORMS.len(),
        edits in prop::collection::vec((any::<prop::sample::Index>(), "[\"'`\\\\{}()\\[\\]$%#,+é\n]{0,2}", 0..9usize), 1..5),
    ) {
        let (file, text) = FORMS[form];
        let mut text: Vec<char> = text.chars().collect();
        for (at, new, length) in edits {
            let at = at.index(text.len());
            text.splice(at..text.len().min(at + length), new.chars());
        }
        if let Ok(Contents::Host(host)) = parse(Path::new(file), text.into_iter().collect()) {
            for shader in host.shaders {
                prop_assert!(shader.check().is_err() || !shader.source.text().is_empty());
            }
        }
    }
}
