//! `lentera book --engine`, checked without a browser. `web/tests/chapter.test.ts` does the rest.

use std::collections::BTreeMap;
use std::io::Read;
use std::path::Path;

use crate::common::*;
use crate::course::teaching::{ANSWER, EXERCISE, GAP, LESSON, SECRET, course, read, run};

const ENGINE: [&str; 6] =
    ["lab.html", "lab.js", "lab.css", "chapter.js", "chapter.css", "NOTICES.txt"];
const STEP: &str = "shaders/08-toon/bands.frag";

type Contents = BTreeMap<String, Vec<u8>>;

/// `lentera book` only copies an engine, so any bytes serve.
fn engine() -> Folder {
    let folder = Folder::new();
    folder.write("lentera_bg.wasm", b"\0asm\x01\0\0\0");
    ENGINE.iter().for_each(|name| drop(folder.write(name, format!("/* the engine's {name} */"))));
    folder
}

fn write_site(course: &Path) -> Outcome {
    let engine = engine();
    succeeds(run(course, "book site --engine").arg(&*engine))
}

/// Lesson 8, with a step that does not give its exercise away.
fn discreet_course() -> Folder {
    let course = course();
    course.edit(STEP, SECRET, "step(0.5, NdotL);");
    course
}

fn contents(folder: &Path) -> Contents {
    let name =
        |file: &Path| file.strip_prefix(folder).unwrap().to_str().unwrap().replace('\\', "/");
    files_under(folder).iter().map(|file| (name(file), std::fs::read(file).unwrap())).collect()
}

fn zipped(course: &Path) -> Contents {
    let file = std::fs::File::open(course.join("site/course.zip")).unwrap();
    let mut zip = zip::ZipArchive::new(file).unwrap();
    let count = zip.len();
    let entry = |index| {
        let (mut file, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (file.name().to_owned(), bytes)
    };
    (0..count).map(entry).collect()
}

/// A folder with what the lab has on its disk.
fn unzipped(course: &Path) -> Folder {
    let folder = Folder::new();
    zipped(course).iter().for_each(|(name, bytes)| drop(folder.write(name, bytes)));
    folder
}

#[track_caller]
fn assert_nowhere(course: &Path, secret: &str) {
    for (name, bytes) in contents(&course.join("site")).into_iter().chain(zipped(course)) {
        // A listing has tags between the words.
        let text = String::from_utf8_lossy(&bytes);
        let words: String = text.split('<').filter_map(|piece| piece.rsplit('>').next()).collect();
        assert!(
            ![&name, &*text, &words].iter().any(|form| form.contains(secret)),
            "{name}: {secret}"
        );
    }
}

fn figures(page: &str) -> Vec<&str> {
    page.split("<figure class=\"live\"")
        .skip(1)
        .filter_map(|piece| piece.split("</figure>").next())
        .collect()
}

/// Lecturers give these addresses to their classes. Each is also there under `pt/` and `id/`.
#[test]
fn every_released_address_is_in_the_book_and_in_the_site() {
    let folder = Folder::new();
    succeeds(&mut run(&folder, "book book"));
    write_site(&folder);
    let released = include_str!("../../data/released/addresses.txt");
    for top in ["book", "book/pt", "book/id", "site", "site/pt", "site/id"] {
        for mut address in released.lines() {
            // In a site, `lab.html` is the lab itself.
            if top.starts_with("site") && address == "lab.html" {
                address = "lab-manual.html";
            }
            let (page, anchor) = address.split_once('#').unwrap_or((address, ""));
            let html = std::fs::read_to_string(folder.join(top).join(page));
            let html = html.unwrap_or_else(|cause| panic!("{top}/{address}: {cause}"));
            assert!(
                anchor.is_empty() || html.contains(&format!(" id=\"{anchor}\"")),
                "{top}/{address}"
            );
        }
    }
    assert!(folder.join("site/lab.html").is_file());
}

#[test]
fn every_step_and_exercise_is_in_its_chapter_in_every_language() {
    let folder = Folder::new();
    assert_eq!(write_site(&folder).stderr, "");
    for (language, place, up) in [("en", "", ""), ("pt", "pt/", "../"), ("id", "id/", "../")] {
        for (number, lesson) in (1..).zip(LESSONS.iter()) {
            let page = read(folder.join(format!("site/{place}{lesson}.html")));
            for step in steps(number) {
                let lab =
                    format!("{up}lab.html?lesson={lesson}&amp;step={step}&amp;lang={language}");
                let still = format!("{up}images/{number:02}-{step}.png");
                let choice = format!("data-address=\"{lab}\" data-still=\"{still}\"");
                let pictures =
                    read(root().join(format!("docs/{place}{lesson}.md"))).matches(&still).count();
                assert!(pictures > 0 && page.matches(&choice).count() == pictures, "{choice}");
            }
            let exercises = root().join("shaders").join(lesson).join("exercises");
            for entry in
                exercises.read_dir().unwrap().flatten().filter(|entry| entry.path().is_dir())
            {
                let name = entry.file_name().into_string().unwrap();
                let row = page
                    .lines()
                    .find(|line| line.contains(&format!("<td><code>{name}</code></td>")));
                let link = format!("href=\"{up}lab.html?exercise={name}&amp;lang={language}\"");
                assert!(row.unwrap().contains(&link), "{link}");
            }
            // Neither a diagram nor the picture of an edited shader shows a step.
            for other in [".svg", "itself.png", "peter-panning", "painted-shadow"] {
                assert!(!figures(&page).concat().contains(other), "{lesson}: {other}");
            }
        }
    }
    assert_eq!(zipped(&folder), contents(&Folder::with_shaders()));
}

#[test]
fn the_lab_takes_its_name_and_the_manuals_page_gets_another() {
    let course = discreet_course();
    let picture = std::fs::read(root().join("docs/images/01-mvp.png")).unwrap();
    course
        .write("docs/lab-manual.md", "# Mine\n[keys](lab.md) [zip](course.zip) ![a](engine/a.png)");
    course.write("docs/engine.md", "# Engines");
    course.write("docs/course.zip", "the lecturer's");
    course.write("docs/engine/a.png", picture);
    assert_eq!(write_site(&course).stderr, "");

    let site = contents(&course.join("site"));
    assert_eq!(site["lab.html"], site["engine/lab.html"]);
    assert_eq!(site.keys().filter(|name| name.starts_with("engine/")).count(), ENGINE.len() + 1);
    assert_eq!(site["files/docs/course.zip"], b"the lecturer's");
    assert!(read(course.join("site/engine.html")).contains("Engines</h1>"));
    assert!(read(course.join("site/lab-manual.html")).contains("\"lab-manual-page.html\">keys"));
    assert!(read(course.join("site/lab-manual-page.html")).contains("The lab</h1>"));
    for (name, bytes) in site.iter().filter(|(name, _)| name.ends_with(".html")) {
        let html = String::from_utf8_lossy(bytes);
        let addresses = html.split(" href=\"").skip(1).chain(html.split(" src=\"").skip(1));
        for address in addresses.filter_map(|rest| rest.split(['"', '#']).next()) {
            let file = address.split('?').next().unwrap();
            let is_there = course.join("site").join(name).with_file_name(file).exists();
            assert!(is_there || address.starts_with("http"), "{name}: {address}");
            assert!(!address.ends_with("/lab.html") && address != "lab.html", "{name}");
        }
    }
}

#[test]
fn it_is_written_again_with_the_same_bytes_and_keeps_its_engine() {
    let course = discreet_course();
    succeeds(&mut run(&course, "book site"));
    assert!(!read(course.join("site/01-minimal.html")).contains("class=\"live"));
    write_site(&course);
    let first = contents(&course.join("site"));
    assert!(!first.contains_key("pt/lab.html"));

    course.write(STEP, read(course.join(STEP)));
    succeeds(&mut run(&course.join("shaders/08-toon"), "book ../../site --lang pt"));
    assert!(first == contents(&course.join("site")));

    course.write("site/lab.html", "mine");
    exits(1, &mut run(&course, "book site")).says(&["lab.html", "nothing was written"]);
    assert_eq!(read(course.join("site/lab.html")), "mine");
}

#[test]
fn a_wrong_engine_is_named_and_nothing_is_written() {
    let folder = Folder::new();
    let refused = |engine: &Path| exits(1, run(&folder, "book new --engine").arg(engine));
    refused(Path::new("nowhere")).says(&["nowhere", "no folder"]);
    write_site(&folder);
    refused(Path::new("site")).says(&["this is a site", "engine"]);
    let engine = engine();
    engine.write("lentera_bg.wasm", "<h1>Not found</h1>");
    refused(&engine).says(&["lentera_bg.wasm", "damaged"]);
    std::fs::remove_file(engine.join("lab.js")).unwrap();
    refused(&engine).says(&["it lacks lab.js"]);
    assert!(!folder.join("new").exists());
}

#[test]
fn an_engine_of_another_version_gets_a_warning() {
    let (folder, engine) = (Folder::new(), engine());
    let page = include_str!("../../../web/lab.html");
    engine.write("lab.html", page.replace("{version}", env!("CARGO_PKG_VERSION")));
    assert!(!succeeds(run(&folder, "book site --engine").arg(&*engine)).stderr.contains("warning"));
    engine.write("lab.html", page.replace("{version}", "0.0.7"));
    succeeds(run(&folder, "book site --engine").arg(&*engine)).says(&["warning", "0.0.7"]);
    // The site keeps that engine.
    succeeds(&mut run(&folder, "book site")).says(&["0.0.7", "--engine"]);
}

#[test]
fn a_lecturers_lesson_is_live_with_or_without_a_chapter_and_pictures() {
    let course = discreet_course();
    course.edit(LESSON, "Toon shading", "Toon <b>*shading*");
    let page = || {
        assert_eq!(write_site(&course).stderr, "");
        let page = read(course.join("site/08-toon.html"));
        assert_eq!(figures(&page).len(), 1);
        assert!(figures(&page)[0].contains("lab.html?lesson=08-toon&amp;step=bands&amp;"));
        assert_eq!(page.matches("lab.html?exercise=bands&amp;").count(), 1);
        page
    };
    assert!(page().contains(">8. Toon &lt;b&gt;*shading*</h1>"));
    assert!(read(course.join("site/pt/index.html")).contains("href=\"08-toon.html\""));

    course.write("docs/08-toon.md", "# Toon\nNo word of the step.");
    page();
    course.write("docs/08-toon.md", "# Toon\n## Shades (`bands`)\n### More\nText.\n## After");
    assert!(page().contains("</figure>\n<h2 id=\"after\">"));

    course.write(
        "docs/images/bands.png",
        std::fs::read(root().join("docs/images/01-mvp.png")).unwrap(),
    );
    for (text, before) in [
        ("![Four shades](images/bands.png)", "hidden"),
        ("<img src=images/bands.png>", "hidden"),
        ("See ![Four shades](images/bands.png) here.", "stays"),
    ] {
        course.write(
            "docs/08-toon.md",
            format!("# Toon\n\n{text}\n\n| a | b |\n|-|-|\n| `bands` | c |"),
        );
        let page = page();
        assert!(figures(&page)[0].contains("data-still=\"images/bands.png\""), "{text}");
        assert!(figures(&page)[0].contains(&format!("data-before=\"{before}\"")), "{text}");
    }
}

#[test]
fn the_zip_alone_draws_a_lecturers_step_and_checks_the_exercise() {
    let course = discreet_course();
    course.write("models/kite.obj", "mtllib kite.mtl\nusemtl a\nv -1 -1 0\nv 1 -1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n");
    course.write("models/kite.mtl", "newmtl a\nKd 0 1 0\nmap_Kd paper.png\n");
    course.write("models/paper.png", std::fs::read(root().join("docs/images/01-mvp.png")).unwrap());
    course.write(
        "shaders/08-toon/kite.toml",
        "version = 1\n[[light]]\n[[object]]\nmodel = '../../models/kite.obj'",
    );
    course.write("shaders/08-toon/parts/edge.glsl", "const float EDGE = 0.5;");
    course.edit(LESSON, "teapot.toml", "kite.toml");
    course.edit(STEP, "in vec3", "#include \"parts/edge.glsl\"\nin vec3");
    course.edit("shaders/01-minimal/mvp.frag", "1.0, 0.0, 0.0", "0.0, 0.0, 1.0");
    assert_eq!(write_site(&course).stderr, "");

    let disk = unzipped(&course);
    assert!(disk.join("models/paper.png").is_file());
    for lesson in ["lesson 1", "lesson 8"] {
        let [here, there] = [&course, &disk].map(|folder| screenshot(&mut run(folder, lesson)));
        assert!(coverage(&here) > 0.01 && here == there, "{lesson}");
    }
    exits(1, &mut run(&disk, "exercise check bands"));
    disk.edit(ANSWER, GAP, SECRET);
    succeeds(&mut run(&disk, "exercise check bands"));
}

#[test]
fn a_lecturers_solution_is_nowhere_in_the_site() {
    let course = discreet_course();
    succeeds(&mut run(&course, "init . --with-exercises"));
    let solution = format!("{EXERCISE}/solution.frag");
    let text = read(course.join(&solution));
    for copy in [
        "old.frag",
        "bands.mine.frag",
        ".hidden.frag",
        "exercises/bands/answer.txt",
        "solution.frag~",
    ] {
        course.write(format!("shaders/08-toon/{copy}"), &text);
    }
    course.write("shaders/08-toon/notes.mine-2.txt", "PRIVATE");
    course.write("docs/notes.mine.md", "PRIVATE");
    course.write("shaders/include/level.glsl", "#define PRIVATE 4.0\n");
    course.write(format!("{solution}.bak"), &text);
    course.edit(&solution, "in vec3", "#include \"../../../include/level.glsl\"\nin vec3");
    course.write("shaders/08-toon/old.frag", read(course.join(&solution)) + "// A copy.");
    // A built-in exercise with another solution is the lecturer's own.
    course.edit(
        "shaders/05-positional/exercises/fog/solution.frag",
        "void main",
        "// PRIVATE\nvoid main",
    );
    course.write(
        "docs/08-toon.md",
        "# Toon\n[all](../shaders/08-toon) [includes](../shaders/include)",
    );

    write_site(&course);
    assert_nowhere(&course, SECRET);
    assert_nowhere(&course, "PRIVATE");
    assert!(course.join("site/files").join(format!("{STEP}.html")).is_file());
    let zip = zipped(&course);
    assert!(zip.contains_key("exercises/fog/handout/handout.toml"));
    assert!(zip.contains_key("shaders/06-spot-light/exercises/cone/solution.frag"));
    assert!(!zip.keys().any(|name| name.starts_with("exercises/cone")));
}

#[test]
fn a_step_or_a_start_that_gives_the_solution_away_gets_a_warning() {
    let course = course();
    write_site(&course).says(&["bands.frag", "same code as the solution of the exercise `bands`"]);

    course.write(STEP, "#include \"exercises/bands/solution.frag\"");
    course.edit(format!("{EXERCISE}/start.frag"), GAP, SECRET);
    write_site(&course).says(&[
        "marks a solution",
        "`bands` of the lesson `08-toon`",
        "exercise `bands` is left out",
    ]);
    assert_nowhere(&course, SECRET);
}

#[test]
fn a_needed_file_that_may_not_be_published_gets_a_warning() {
    let (course, elsewhere) = (discreet_course(), Folder::new());
    let outside = elsewhere.write("part.glsl", "// PRIVATE");
    course.write("shaders/08-toon/.drafts/part.glsl", "// PRIVATE");
    let mut cases =
        vec![(outside.to_str().unwrap(), "outside the course"), (".drafts/part.glsl", "hidden")];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&outside, course.join("shaders/08-toon/link.glsl")).unwrap();
        cases.push(("link.glsl", "outside the course"));
    }
    // The exercise has this shader too.
    let vertex = read(course.join("shaders/08-toon/bands.vert"));
    for (name, cause) in cases {
        course.write("shaders/08-toon/bands.vert", format!("{vertex}#include \"{name}\"\n"));
        write_site(&course).says(&[
            cause,
            "does not run in the site",
            "exercise `bands` is left out",
        ]);
        assert_nowhere(&course, "PRIVATE");
        assert!(figures(&read(course.join("site/08-toon.html"))).is_empty());
    }
    course.write(LESSON, "version = ");
    write_site(&course).says(&["lesson.toml:1", "`08-toon` has no live figures"]);
}
