//! Texts that are past a limit are refused, whatever their version, before a driver sees them.

use crate::common::stages::*;
use crate::common::*;

#[test]
fn absurd_shaders_are_refused_with_the_limit_that_they_pass() {
    let main = |body: &str| format!("void main() {{ {body}; }}");
    let doubling: String =
        (0..60).map(|level| format!("#define M{level} M{0} M{0}\n", level + 1)).collect();
    let vanishing = format!("{doubling}#define M60\n");
    let texts = [
        (format!("// {}\n{}", "x".repeat(1 << 20), main("")), "1 MiB"),
        ("#include \"a.frag\"\n".to_owned(), "include cycle"),
        (doubling + &main("M0"), "macro expansion"),
        (vanishing + "#if M0 1\n#endif\n", "macro expansion"),
        (
            format!(
                "#define T(x) x x\n{}",
                main(&format!("{}1{}", "T(".repeat(60), ")".repeat(60)))
            ),
            "macro expansion",
        ),
        (
            format!(
                "#define I(x) x\n{}",
                main(&format!("{}1{}", "I(".repeat(300), ")".repeat(300)))
            ),
            "nest more than",
        ),
        (main(&format!("{}1{}", "(".repeat(50_000), ")".repeat(50_000))), "nests more than"),
        (main(&"{".repeat(50_000)), "nests more than"),
        (main(&"if (true) ".repeat(20_000)), "nests more than"),
        (main(&format!("{}1", "- ".repeat(50_000))), "nests more than"),
        (main(&format!("1{}", " + 1".repeat(50_000))), "chains more than"),
        (main(&"x".repeat(5000)), "longer than"),
        ("#if 1\n".repeat(20_000), "nests more than"),
        (format!("#if {}1\n#endif\n", "(".repeat(50_000)), "nests more than"),
    ];
    for (index, (text, limit)) in texts.iter().enumerate() {
        let folder = Folder::new();
        let legacy = write_stages(&folder, "", text);
        let refusal = exits(1, tool().arg("port").args(&legacy));
        assert!(refusal.says(&["a.frag", limit]).stderr.len() < 2000, "text {index}");
        let core = write_stages(&folder, "", &format!("#version 330 core\n{text}"));
        exits(1, view(&core, None).arg("--screenshot").arg(folder.join("out.png")))
            .says(&["a.frag", limit]);
    }
}

#[test]
fn a_long_shader_of_the_ordinary_kind_is_not_refused() {
    let branches: String =
        (0..100).map(|step| format!("if (x < {step}.0) x = 1.0; else ")).collect();
    let text = format!(
        "void main() {{ float x = gl_Color.r{}; {branches} x = 0.0; gl_FragColor = vec4(x); }}",
        " + 0.1".repeat(900)
    );
    let folder = Folder::new();
    validate(&port_apart(&write_stages(&folder, "", &text), &folder));
}
