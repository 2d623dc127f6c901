//! What only shows from inside: the line map and the lists, and that no text makes us panic.
//! The pictures are compared in `tests/suite/glsl`.

use std::path::Path;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::glsl::front::{self, built_in, lexer};

const VERTEX: &str =
    "varying vec3 normal; void main() { normal = gl_Normal; gl_Position = ftransform(); }";
const FRAGMENT: &str = "void main() { gl_FragColor = gl_Color; }";

fn source(name: &str, text: &str) -> Source {
    Source::from_text(Path::new(name), text)
}

fn translate(vertex: &str, fragment: &str) -> CorePair {
    to_core(source("a.vert", vertex), source("a.frag", fragment)).unwrap()
}

#[test]
fn core_shaders_pass_through_unchanged() {
    let vertex = "#version 330 core\n// As it is.\n#define ONE 1\nvoid main() { gl_Position = vec4(ONE); }\n";
    let fragment = "#version 330 core\nuniform sampler2D b, a;\nnot GLSL at all\n";
    let pair = translate(vertex, fragment);
    assert_eq!((pair.vertex.text(), pair.fragment.text()), (vertex, fragment));
    assert_eq!((pair.samplers, pair.reads), (vec!["b".to_owned(), "a".to_owned()], None));
}

#[test]
fn translated_lines_lead_back_to_the_users() {
    let pair = translate(
        VERTEX,
        "/* one\n two */\n#define RED \\\n 0.25\nvoid main() {\n\n gl_FragColor = vec4(RED);\n}",
    );
    let line = pair.fragment.text().lines().position(|line| line.contains("0.25")).unwrap() + 1;
    assert_eq!(pair.fragment.origin(line).unwrap().line, 7);
    assert!(pair.fragment.origin(1).is_none());
}

#[test]
fn a_pair_lists_its_samplers_new_names_and_the_state_that_it_reads() {
    let pair = translate(
        "uniform sampler2D height; attribute float flat;
        float unused() { return gl_Fog.density; }
        float gloss(gl_MaterialParameters material) { return material.shininess; }
        void main() { gl_Position = ftransform() * gl_LightSource[1].diffuse.r * gloss(gl_BackMaterial) * flat; }",
        "struct Skin { float gloss; sampler2D map; }; uniform Skin skins[2]; uniform sampler2D texture, height;
        void main() { gl_FragColor = vec4(1.0); }",
    );
    assert_eq!(pair.samplers, ["height", "skins[0].map", "skins[1].map", "texture_"]);
    let renamed = [("flat_", "flat"), ("texture_", "texture")]
        .map(|(new, old)| (new.to_owned(), old.to_owned()));
    assert_eq!(pair.renamed, renamed.into());
    let reads = ["ff_BackMaterial", "ff_LightSource.diffuse", "ff_ModelViewProjectionMatrix"];
    assert_eq!(pair.reads, Some(reads.map(str::to_owned).into()));
}

#[test]
fn the_table_of_names_gives_each_legacy_name_with_its_counterpart() {
    let table = include_str!("../../../docs/legacy-names.md");
    let variables = built_in::variables().iter().map(|known| known.name.as_str());
    let names = variables.chain(built_in::STRUCTS.iter().map(|known| known.name));
    let mut pairs: Vec<(&str, String)> =
        names.map(|name| (name, spelling::core_spelling(name))).collect();
    // The extensions' look-ups follow one rule, which the page gives in words.
    let is_standard = |name: &&str| {
        !["ARB", "EXT", "Grad", "Offset", "Array", "Size", "Fetch", "Rect", "shadowCube"]
            .iter()
            .any(|part| name.contains(part))
    };
    for name in built_in::function_names().filter(is_standard) {
        pairs.extend(built_in::overloads(name)[0].core_name.map(|core| (name, core.to_owned())));
    }
    for (legacy, core) in pairs {
        let is_its_row = |row: &str| {
            row.starts_with('|') && row.contains(&format!("`{legacy}`")) && row.contains(&core)
        };
        assert!(table.lines().any(is_its_row), "{legacy} -> {core}");
    }
}

/// The test shaders, each split into its lexemes with the text before each.
static CORPUS: LazyLock<Vec<(Stage, Vec<String>)>> = LazyLock::new(|| {
    let folders = ["same", "repaired"]
        .map(|kind| Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/legacy").join(kind));
    let mut files: Vec<_> = folders
        .iter()
        .flat_map(|folder| folder.read_dir().unwrap())
        .map(|entry| entry.unwrap().path())
        .collect();
    files.sort();
    let split = |file: &std::path::PathBuf| {
        let text = String::from_utf8_lossy(&std::fs::read(file).unwrap()).into_owned();
        let ends: Vec<usize> = [0]
            .into_iter()
            .chain(lexer::lex(&text).unwrap().lexemes.iter().map(|lexeme| lexeme.span.end))
            .collect();
        (
            Stage::of_path(file).unwrap(),
            ends.windows(2).map(|pair| text[pair[0]..pair[1]].to_owned()).collect(),
        )
    };
    files.iter().map(split).collect()
});

fn any_piece() -> impl Strategy<Value = String> {
    let odd = [
        "\n#if ",
        "\n#else",
        "\n#endif",
        "\n#define F(",
        "##",
        "\\\n",
        "/*",
        "*/",
        "é",
        "\u{a0}",
        " 4294967295",
        " -1",
        " 1e999",
        "[",
        "[]",
        " struct",
    ];
    let from_corpus = |(file, piece): (Index, Index)| piece.get(&file.get(&CORPUS).1).clone();
    prop_oneof![8 => any::<(Index, Index)>().prop_map(from_corpus), 1 => select(odd.to_vec()).prop_map(str::to_owned)]
}

/// Translates and ports `text`. Whatever is accepted must come out as something that we can read.
fn exercise(stage: Stage, text: &str) {
    let user = source("user", text);
    let pair = match stage {
        Stage::Vertex => to_core(user.clone(), source("a.frag", FRAGMENT)),
        Stage::Fragment => to_core(source("a.vert", VERTEX), user.clone()),
    };
    match pair {
        Ok(pair) => pair
            .warnings
            .iter()
            .for_each(|warning| assert!(warning.to_string().starts_with(['w', 'n']))),
        Err(error) => assert!(error.to_string().starts_with("error")),
    }
    for ported in port::port(vec![(user, stage)], &[]).into_iter().flatten() {
        let again = front::analyze(&source("ported", &ported.text), stage);
        assert!(again.is_ok(), "{again:?}\n{}", ported.text);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn no_characters_make_it_panic(text in any::<String>(), ascii in "[ -~\n]{0,200}") {
        exercise(Stage::Fragment, &text);
        exercise(Stage::Vertex, &ascii);
    }

    #[test]
    fn no_jumble_of_tokens_makes_it_panic(pieces in prop::collection::vec(any_piece(), 0..40)) {
        exercise(Stage::Vertex, &pieces.concat());
        exercise(Stage::Fragment, &format!("void main() {{ {}; }}", pieces.concat()));
    }

    #[test]
    fn no_slip_in_a_real_shader_makes_it_panic(
        file in any::<Index>(),
        slips in prop::collection::vec((any::<Index>(), 0..3_usize, prop::option::of(any_piece())), 1..4),
    ) {
        let (stage, pieces) = file.get(&CORPUS);
        let mut pieces = pieces.clone();
        for (place, cut, inserted) in slips {
            let start = place.index(pieces.len());
            pieces.splice(start..pieces.len().min(start + cut), inserted);
            exercise(*stage, &pieces.concat());
        }
    }
}
