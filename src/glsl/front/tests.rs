use std::path::Path;

use super::symbols::{Access, Binding, Storage};
use super::*;

fn expanded(text: &str) -> String {
    preprocess::run(text).unwrap().texts().collect::<Vec<_>>().join(" ")
}

fn fragment(text: &str) -> Arc<Shader> {
    let shader = analyze(&Source::from_text(Path::new("a.frag"), text), Stage::Fragment).unwrap();
    assert!(shader.symbols.errors.is_empty(), "{:?}", shader.symbols.errors);
    shader
}

#[test]
fn macros_expand_as_in_c() {
    for (text, expected) in [
        ("#define A A + B\n#define B A\nA", "A + A"),
        ("#define F(x) (x)\n#define G F\nG(G(1)) F + 2", "( ( 1 ) ) F + 2"),
        ("#define F(a, b) b a\nF((1, 2),\n3)", "3 ( 1 , 2 )"),
        ("#define UV(n) gl_MultiTexCoord ## n\nUV(3)", "gl_MultiTexCoord3"),
        ("#define N (2)\n#if N * 2 == 4 && !defined M\na\n#elif 1 / 0\nb\n#else\nc\n#endif", "a"),
        ("#if 0\n#if 1\na\n#else\nb\n#endif\n$\n#else\nc\n#endif", "c"),
        ("#version 120\n#define L 1 + \\\n 2\n__VERSION__ L __LINE__", "120 1 + 2 4"),
        ("#version 100\n#ifdef GL_ES\nes\n#endif\n// no continuation \\\nb", "es b"),
    ] {
        assert_eq!(expanded(text), expected, "{text}");
    }
}

#[test]
fn a_macros_tokens_stand_on_the_line_that_uses_it() {
    let tokens = preprocess::run("#define TWO 1 + 1\na\n/*\n*/ TWO\nb").unwrap();
    assert_eq!(tokens.list.iter().map(|token| token.line).collect::<Vec<_>>(), [2, 4, 4, 4, 5]);
}

#[test]
fn expressions_have_the_specifications_types() {
    for (expression, expected) in [
        ("mat2x3(1.0) * vec2(1.0)", "vec3"),
        ("vec3(1.0) * mat2x3(1.0)", "vec2"),
        ("mat2x3(1.0) * mat4x2(1.0)", "mat4x3"),
        ("transpose(mat2x3(1.0))", "mat3x2"),
        ("outerProduct(vec3(1.0), vec2(1.0))", "mat2x3"),
        ("1 + vec2(1.0).yxy", "vec3"),
        ("max(1, 2)", "int"),
        ("max(1, 2.0)", "float"),
        ("lessThan(ivec3(1), ivec3(2))", "bvec3"),
        ("texture(depth, vec3(0.0))", "float"),
        ("textureSize(depth, 0)", "ivec2"),
        ("true ? 1 : 2.0", "float"),
        ("S(float[](1.0, 2.0, 3.0, 4.0)).a", "float[4]"),
    ] {
        let shader = fragment(&format!(
            "#version 330 core\nuniform sampler2DShadow depth; const int N = 2;
            struct S {{ float a[N * 2]; }}; void main() {{ {expression}; }}"
        ));
        let ty = shader.symbols.type_of(shader.tree.ids().last().unwrap());
        assert_eq!(shader.symbols.type_name(ty), expected, "{expression}");
        assert!(shader.symbols.repairs.is_empty(), "{expression}");
    }
}

#[test]
fn names_resolve_by_scope_and_overload() {
    let shader = fragment(
        "uniform float x;
        void f(int a) {}
        void f(out float x) { x = 1.0; }
        void main() { float smooth = x; { float x = x; f(x); } }",
    );
    let symbols = &shader.symbols;
    let uses = symbols.uses.iter().map(|used| (symbols[used.variable].storage, used.access));
    let expected = [
        (Storage::Parameter(Access::Write), Access::Write),
        (Storage::Uniform, Access::Read),
        (Storage::Uniform, Access::Read),
        (Storage::Plain, Access::Write),
    ];
    assert_eq!(uses.collect::<Vec<_>>(), expected);
    let last_call = symbols.bindings.iter().rev().find_map(|binding| match binding {
        Some(Binding::Function(id)) => Some(&symbols[*id]),
        _ => None,
    });
    assert_eq!(last_call.unwrap().parameters, [(types::Type::FLOAT, Access::Write)]);
}
