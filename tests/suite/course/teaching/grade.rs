//! `lentera exercise grade`.

use std::io::{Cursor, Write};
use std::time::{Duration, Instant};

use super::*;

fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in entries {
        writer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(contents).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

fn answers(course: &Folder) -> [String; 2] {
    ["solution", "start"].map(|stem| read(course.join(format!("{EXERCISE}/{stem}.frag"))))
}

fn grade(course: &Folder, class: &Path, flags: &str) -> Outcome {
    succeeds(run(course, &format!("exercise grade --exercise bands {flags}")).arg(class))
}

fn contents(folder: &Path) -> Vec<(std::path::PathBuf, Vec<u8>)> {
    files_under(folder)
        .into_iter()
        .map(|file| (file.clone(), std::fs::read(file).unwrap()))
        .collect()
}

#[test]
fn a_class_is_graded_as_a_platform_exports_it() {
    let (course, class) = (course(), Folder::new());
    let [right, wrong] = answers(&course);
    let zipped = zip(&[("work/exercises/bands/bands.frag", right.as_bytes())]);
    let utf16: Vec<u8> =
        format!("\u{feff}{right}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let include = |file: &str| format!("#include \"{file}\"\n").into_bytes();

    class.write("Ana Conceição_17_assignsubmission_file/tp 1/a/b/bands.frag", &right);
    class.write("Budi.zip", &zipped);
    class.write("Caio/inner.ZIP", zip(&[("again.zip", &zipped)]));
    class.write("Dewi.zip", zip(&[("tp\\Bands.FRAG.txt", &utf16), ("__MACOSX/bands.frag", b"\0")]));
    class.write("Eka/exercises/bands/bands.frag", &wrong);
    class.write("Eka/bands.frag", &right);
    class.write("Fábio/notes.txt", "no time");
    class.write("Gita.zip", &zipped[..zipped.len() / 2]);
    class.write("Hadi/bands.frag", right.replace("NdotL) /", "NdotL /"));
    class.write("Inês/bands.frag", include("../Eka/bands.frag"));
    class.write("Joko.zip", zip(&[("../../bands.frag", right.as_bytes())]));
    class.write(
        "Kiki.zip",
        zip(&[("a/bands.frag", &include("../b.glsl")), ("b.glsl", right.as_bytes())]),
    );
    class.write("Lia/bands.frag", [0xff, 0, 1, 2, 0]);
    class.write("Mega.rar", "Rar!");
    class.write(
        "Nuno.zip",
        zip(&[("bands.frag", wrong.replace("void main()", "void main(").as_bytes())]),
    );
    // The lesson's own step has the exercise's name, and is not an answer.
    class.copy_in(&course.join("shaders/08-toon"), "Omar/shaders/08-toon");
    class.write("index.html", "");
    let before = contents(&class);

    let graded = grade(&course, &class, "--csv");
    let expected = "\u{feff}student,bands|Ana Conceição_17_assignsubmission_file,1|Budi,1|Caio,1|Dewi,1|\
        Eka,0|Fábio,0|Gita,0|Hadi,0|Inês,0|Joko,0|Kiki,1|Lia,0|Mega,0|Nuno,0|Omar,0|";
    assert_eq!(graded.stdout.replace("\r\n", "|"), expected);
    graded.says(&["index.html", "several answers", "Hadi, bands: ", "--reasons"]);
    assert!(contents(&class) == before);

    let reasons = grade(&course, &class, "--reasons").stdout;
    let mut rest = reasons.as_str();
    for part in [
        "Eka, bands:",
        "pixels differ",
        "Fábio",
        "no answer",
        "Gita",
        "zip file",
        "Hadi",
        "bands.frag:14",
        "Inês",
        "outside",
        "Mega",
        "only zip",
        "Nuno",
        "Nuno.zip/bands.frag:",
    ] {
        rest =
            rest.split_once(part).unwrap_or_else(|| panic!("no {part} in its turn:\n{reasons}")).1;
    }

    let with_two_more = grade(&course, &class, "--exercise toon --exercise fog --reasons").stdout;
    assert!(with_two_more.contains("Eka, toon, fog:\n    no answer"), "{with_two_more}");

    let one = Folder::new();
    one.write("Rui Sari/exercises/bands/bands.frag", &answers(&course)[0]);
    let marks = grade(&course, &one.join("Rui Sari"), "--csv").stdout;
    assert!(marks.ends_with("student,bands\r\nRui Sari,1\r\n"), "{marks}");

    // The whole class in one zip file, as a platform's "download all" gives it.
    let names: Vec<_> = before
        .iter()
        .map(|(file, _)| file.strip_prefix(&class).unwrap().to_str().unwrap())
        .collect();
    let entries: Vec<_> =
        names.iter().zip(&before).map(|(name, (_, bytes))| (*name, &bytes[..])).collect();
    let whole = course.write("class.zip", zip(&entries));
    assert_eq!(grade(&course, &whole, "--csv").stdout, graded.stdout);
}

#[test]
fn the_table_has_a_column_for_every_exercise() {
    let (course, class) = (course(), Folder::new());
    class.write("João/bands.frag", &answers(&course)[0]);
    class.write("João/first-port.frag", "");
    class.write("João/fog.frag", succeeds(&mut run(&course, "exercise solution fog")).stdout);
    let graded = succeeds(run(&course, "exercise grade").arg(&*class));
    let lines: Vec<Vec<&str>> =
        graded.stdout.lines().map(|line| line.split_whitespace().collect()).collect();
    let listed = succeeds(&mut run(&course, "exercise list")).stdout;
    assert!(
        lines[0][1..]
            .iter()
            .copied()
            .eq(listed.lines().map(|line| line.split(' ').next().unwrap()))
    );
    let solved = lines[0].iter().zip(&lines[1]).filter(|(_, mark)| **mark == "1");
    assert_eq!(solved.map(|(name, _)| *name).collect::<Vec<_>>(), ["fog", "bands"]);
    graded.says(&["first-port.vert is missing"]);
    exits(1, run(&course, "exercise grade").arg(class.join("João"))).says(&["no student"]);
}

#[cfg(unix)]
#[test]
fn no_name_becomes_a_formula_or_moves_the_cursor() {
    let (course, class) = (course(), Folder::new());
    for name in ["=1+1", " -2", "@a,\"b\"", "x;=A1", "Ana-Lu", "z\u{1b}[2J\n+1"] {
        std::fs::create_dir(class.join(name)).unwrap();
    }
    let expected =
        "\u{feff}student,bands| '-2,0|'=1+1,0|\"'@a,\"\"b\"\"\",0|Ana-Lu,0|x;'=A1,0|z [2J +1,0|";
    assert_eq!(grade(&course, &class, "--csv").stdout.replace("\r\n", "|"), expected);
    assert!(grade(&course, &class, "--csv --semicolons").stdout.contains("Ana-Lu;0"));
    assert!(!grade(&course, &class, "").stdout.contains('\u{1b}'));
}

#[cfg(unix)]
#[test]
fn no_submission_stops_or_stalls_the_others() {
    let (course, class) = (course(), Folder::new());
    let [right, _] = answers(&course);
    let endless =
        "NdotL; for (int y = 0; y < 3;) for (int x = 0; x < 3;) level = sin(level + 1.0);";
    class.write("a endless/bands.frag", right.replace(SECRET, endless));
    // Each function calls the one before it twice, and the driver inlines them all.
    let doubling = |n| format!("float f{}(float x) {{ return f{n}(x) + f{n}(x + 1.0); }}\n", n + 1);
    let calling = |depth, code| {
        let functions: String = (0..depth).map(doubling).collect();
        let functions = format!("float f0(float x) {{ return sin(x); }}\n{functions}void main");
        right.replace("void main", &functions).replace(SECRET, code)
    };
    class.write("b huge/bands.frag", calling(26, "f26(NdotL);"));
    // This one is within every limit, and would take hours to draw.
    let slow = "NdotL; for (int turn = 0; turn < 25000; turn++) level = f8(level);";
    class.write("b slow/bands.frag", calling(8, slow));
    class.write("c bomb.zip", zip(&[("bands.frag", &vec![b' '; 8 << 20])]));
    class.write("d links/notes.txt", "");
    std::os::unix::fs::symlink(class.join("d links"), class.join("d links/again")).unwrap();
    std::os::unix::fs::symlink("../f right/bands.frag", class.join("d links/bands.frag")).unwrap();
    class.write("e pipe/notes.txt", "");
    succeeds(Command::new("mkfifo").arg(class.join("e pipe/bands.frag")));
    class.write("f right/bands.frag", &right);

    let start = Instant::now();
    let graded = grade(&course, &class, "--csv --time-limit 4");
    let expected = "\u{feff}student,bands|a endless,0|b huge,0|b slow,0|c bomb,0|d links,0|e pipe,0|f right,1|";
    assert_eq!(graded.stdout.replace("\r\n", "|"), expected);
    graded.says(&["this loop does not end", "`f16` has more than", "stopped after 4 s"]);
    graded.says(&["d links, bands: ", "outside"]);
    assert!(start.elapsed() < Duration::from_secs(60));
}
