//! `lentera book`, checked without a browser.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use percent_encoding::percent_decode_str;

use crate::common::*;

/// A course folder, in which the book is written to `book`.
struct Course(Folder);

impl Course {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Folder::with_shaders();
        for (name, text) in files {
            folder.write(name, text);
        }
        Self(folder)
    }

    fn write_book(&self, code: i32) -> Outcome {
        exits(code, tool().current_dir(&self.0).args(["book", "book"]))
    }

    fn page(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.join("book").join(name)).unwrap()
    }

    /// What the page's author wrote, without the navigation.
    fn article(&self, name: &str) -> String {
        between(&self.page(name), "<article", "</article>").next().unwrap().to_owned()
    }

    fn files(&self) -> BTreeMap<PathBuf, Vec<u8>> {
        let read = |file: PathBuf| (file.clone(), std::fs::read(file).unwrap());
        files_under(&self.0.join("book")).into_iter().map(read).collect()
    }
}

fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).map(move |rest| rest.split(end).next().unwrap())
}

#[track_caller]
fn assert_has(html: &str, parts: &[&str]) {
    for part in parts {
        assert!(html.contains(part), "expected {part:?} in:\n{html}");
    }
}

/// Asserts that every link, anchor and picture is there, and that nothing comes from a network.
fn assert_self_contained(book: &Path) {
    let decode = |text: &str| percent_decode_str(text).decode_utf8().unwrap().into_owned();
    let is_page = |file: &PathBuf| file.extension().is_some_and(|ending| ending == "html");
    let pages: BTreeMap<PathBuf, String> = files_under(book)
        .into_iter()
        .filter(is_page)
        .map(|file| (file.canonicalize().unwrap(), std::fs::read_to_string(file).unwrap()))
        .collect();
    for (file, html) in &pages {
        for tag in between(html, "<", ">") {
            for address in between(tag, " href=\"", "\"").chain(between(tag, " src=\"", "\"")) {
                if tag.starts_with("a ")
                    && ["http", "mailto:"].iter().any(|scheme| address.starts_with(scheme))
                {
                    continue;
                }
                let (name, anchor) = address.split_once('#').unwrap_or((address, ""));
                let target =
                    if name.is_empty() { file.clone() } else { file.with_file_name(decode(name)) };
                let target =
                    target.canonicalize().unwrap_or_else(|_| panic!("{file:?}: {address}"));
                assert!(target.starts_with(book.canonicalize().unwrap()), "{file:?}: {address}");
                let id = format!(" id=\"{}\"", decode(anchor));
                assert!(anchor.is_empty() || pages[&target].contains(&id), "{file:?}: {address}");
            }
        }
    }
    let style = std::fs::read_to_string(book.join("assets/book.css")).unwrap();
    assert!(between(&style, "url(\"", "\"").all(|name| book.join("assets").join(name).is_file()));
    assert!(!style.contains("@import") && !style.contains("://"));
}

#[test]
fn the_built_in_book_is_whole_and_has_no_faults() {
    let folder = Folder::new();
    let outcome = succeeds(tool().current_dir(&folder).args(["book", "."]));
    assert_eq!(outcome.stderr, "");
    assert_self_contained(&folder);

    let index = std::fs::read_to_string(folder.join("index.html")).unwrap();
    let sources = files_under(&root().join("docs"));
    let pages = sources.iter().filter(|file| file.extension().is_some_and(|ending| ending == "md"));
    for source in pages.filter(|file| !file.ends_with("README.md")) {
        let name = source.strip_prefix(root().join("docs")).unwrap().with_extension("html");
        let html = std::fs::read_to_string(folder.join(&name)).unwrap();
        assert_has(&index, &[&format!("href=\"{}\"", name.file_name().unwrap().display())]);
        assert!(!html.contains("<!--") && !html.contains("class=\"fault\""), "{name:?}");
        let blocks = std::fs::read_to_string(source)
            .unwrap()
            .lines()
            .filter(|line| *line == "```math")
            .count();
        assert!(html.matches("<math display=\"block\"").count() >= blocks, "{name:?}");
    }
    let chapter = std::fs::read_to_string(folder.join("04-directional-per-pixel.html")).unwrap();
    assert!(!chapter.contains("&lt;!--") && !chapter.contains("&lt;t"));
}

/// The words of a piece of HTML.
fn without_markup(html: &str) -> String {
    let words: String = html.split('>').filter_map(|part| part.split('<').next()).collect();
    let words = words.replace("&#39;", "'");
    words.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

#[test]
fn the_plain_programs_are_listed_in_full_with_and_without_a_checkout() {
    let (empty, initialized, out) = (Folder::new(), Folder::new(), Folder::new());
    succeeds(tool().arg("init").arg(&*initialized));
    for course in [root(), &empty, &initialized] {
        assert_eq!(succeeds(tool().current_dir(course).arg("book").arg(&*out)).stderr, "");
        for name in ["plain-programs", "own-project", "pt/own-project", "id/plain-programs"] {
            let source = root().join(format!("docs/{name}.md"));
            let html = std::fs::read_to_string(out.join(format!("{name}.html"))).unwrap();
            assert_has(&html, &["</a>:</p>\n<pre><code><span class=\"comment\">//!"]);
            let shown: Vec<_> =
                between(&html, "<pre><code>", "</code>").map(without_markup).collect();
            let markdown = std::fs::read_to_string(&source).unwrap();
            let links = markdown.lines().filter(|line| line.ends_with(" \"listing\")"));
            let targets: Vec<_> = links.flat_map(|line| between(line, "](", " ")).collect();
            assert!(targets.len() >= 7, "{name}");
            for target in targets {
                let code = std::fs::read_to_string(source.with_file_name(target)).unwrap();
                assert!(shown.iter().any(|text| text == code.trim_end()), "{name}: {target}");
            }
        }
    }
}

#[test]
fn a_listing_shows_only_what_a_link_may_lead_to() {
    let outside = Folder::new();
    let absolute = outside.write("notes.txt", "SECRET").display().to_string();
    let beside = format!("../../{}/notes.txt", outside.file_name().unwrap().display());
    let refused = [&absolute, &beside, "../.hidden.txt", "../solution.frag", "../missing.rs"];
    let links = refused.iter().chain(&["../mine.rs"]);
    let page: String = links.map(|target| format!("[file]({target} \"listing\")\n\n")).collect();
    let course = Course::with(&[
        ("docs/notes.md", &page),
        (".hidden.txt", "SECRET"),
        ("solution.frag", "SECRET"),
        ("mine.rs", "<script>"),
    ]);
    assert_eq!(course.write_book(0).stderr.matches("warning").count(), refused.len());
    let html = course.article("notes.html");
    assert!(!html.contains("SECRET") && !html.contains("<script"), "{html}");
    assert_has(&html, &["<pre><code>&lt;script&gt;</code></pre>"]);
}

#[test]
fn a_lecturers_chapter_takes_its_place_with_its_pictures_and_shaders() {
    let chapter = "# 8. Toon & ink\n<!-- a note -->\n![Bands](images/iluminação%201.png)\n
[shader](../shaders/08-toon/bands.frag#L2), [back](lab.md), [down](#try-it-1), <ana@example.org>\n
## Try it!\n## Try it\n### The `gl_Color` função\n```glsl\nuniform float a; // <b>\n```\n";
    let course = Course::with(&[
        ("docs/08-toon.md", chapter),
        ("docs/10-fog.md", "No title."),
        ("docs/9-rim.md", "\u{feff}# Rim\r\n"),
        ("docs/01-minimal.md", "# My own start\n"),
        ("docs/images/iluminação 1.png", "picture"),
        ("shaders/08-toon/bands.frag", "#include \"../include/fog.glsl\"\nvec3 shade;\n"),
    ]);
    // The built-in pages may link to headings of the chapter that was replaced, but none to this one.
    assert!(!course.write_book(0).stderr.contains("08-toon"));
    assert_self_contained(&course.0.join("book"));

    let front = course.article("index.html");
    let order: Vec<&str> = between(&front, "<a href=\"", ".html").collect();
    assert_eq!(order[..11], [&LESSONS[..], &["08-toon", "9-rim", "10-fog", "lab"]].concat());
    assert_has(&front, &["My own start", "8. Toon &amp; ink", ">Rim<", ">10-fog<"]);
    assert_has(
        &course.page("08-toon.html"),
        &[
            "rel=\"prev\" href=\"07-shadow-mapping.html\"",
            "rel=\"next\" href=\"9-rim.html\"",
            "<h2 id=\"try-it\">",
            "<h2 id=\"try-it-1\">",
            "<h3 id=\"the-gl_color-função\">",
            "href=\"mailto:ana@example.org\"",
            "<span class=\"keyword\">uniform</span>",
            "<span class=\"comment\">// &lt;b&gt;</span>",
        ],
    );
    assert!(!course.page("08-toon.html").contains("a note"));
    assert_eq!(course.page("images/iluminação 1.png"), "picture");
    assert_has(
        &course.page("files/shaders/08-toon/bands.frag.html"),
        &["<span class=\"type\">vec3</span> shade;", "href=\"../include/fog.glsl.html\""],
    );
}

#[test]
fn equations_become_mathml() {
    let text = "$a^2$, $`b_1`$ and $$c < d \\\\ e$$ cost \\$5, or `$x$`.\n```math\n\\frac{1}{\\sqrt{e}}\n```\n";
    let course = Course::with(&[("docs/08-toon.md", text)]);
    assert_eq!(course.write_book(0).stderr, "");
    let article = course.article("08-toon.html");
    assert_eq!(
        between(&article, "<math display=\"", "\"").collect::<Vec<_>>(),
        ["inline", "inline", "block", "block"]
    );
    assert_has(
        &article,
        &[
            "<msup><mi>a</mi><mn>2</mn></msup>",
            "<msub><mi>b</mi>",
            "&lt;</mo>",
            "<mfrac>",
            "<msqrt>",
            "$5",
            "<code>$x$</code>",
        ],
    );
}

#[test]
fn each_fault_of_a_page_is_named_with_its_line() {
    let deep = format!("$\\char é$\n\n${} x$", r"\not".repeat(990));
    let text = format!(
        "# Faults\n\n$\\frak{{1}}\\nonsense$\n\n![gone](images/gone.png)\n\n[a](nowhere.md)\n\n[b](lab.md#nothing)\n
<table><tr><td>\n<img src='gone.jpg'>\n\n![far](https://example.org/a.png)\n\n[c](../../outside.txt)\n
$\\def\\a{{\\a é}}\\a$\n\n{deep}\n"
    );
    let course = Course::with(&[("docs/08-toon.md", &text), ("docs/pt/lab.md", "# O laboratório")]);
    course.0.write("docs/09-binary.md", b"\0\0\x01\0\0\0\0\x02\xff");
    let outcome = course.write_book(0);
    for line in [3, 5, 7, 9, 12, 14, 16, 18, 20] {
        assert_eq!(
            outcome.stderr.matches(&format!("08-toon.md:{line}:")).count(),
            1,
            "{}",
            outcome.stderr
        );
    }
    outcome.says(&[
        "cannot typeset",
        "docs/images/gone.png: no such file",
        "`#nothing`",
        "09-binary.md",
    ]);
    assert_has(&course.article("08-toon.html"), &["\\nonsense", ">gone<", "</td></tr></table>"]);
    assert_self_contained(&course.0.join("book"));
}

#[test]
fn what_a_page_says_stays_text() {
    let text = r#"# </title><script>alert(1)</script> `<img src=x onerror=alert(1)>`

<script>alert(1)</script><style>*{}</style><iframe src="lab.html"></iframe><base href="//a">

<img src="images/lessons.png" onerror="alert(1)" alt='"><script>' style="color:red" srcset="//a/b">
<a href="javascript:alert(1)">a</a> <a href=" JaVa&#115;cript:alert(1)" onclick=alert(1)>b</a>
<svg onload=alert(1)></svg> <td/onmouseover=alert(1)> </article></main> <!--><script>alert(1)</script>-->

[c](javascript:alert(1)) [d](data:text/html,x) <javascript:alert(1)> [e](lab.md '" onclick="alert(1)')
![" onerror="alert(1)](images/lessons.png) [f](https://example.org/"onclick="alert(1)) [g](a.svg) [h](a.html)

$\text{<script>}$ $\operatorname{<script>alert(1)</script>}$ $\color{"onclick="a}x$ $\bad<script>$ $<b>$

```"><script>
</code><script>
```
<img src=x onerror=alert(1)
"#;
    let script = "<script>alert(1)</script>";
    let course = Course::with(&[
        ("docs/08-a'b&c.md", text),
        ("docs/a.svg", script),
        ("docs/a.html", script),
    ]);
    course.write_book(0);
    assert_self_contained(&course.0.join("book"));

    let article = course.article("08-a'b&c.html");
    assert_has(&article, &["&lt;script>alert(1)&lt;/script>"]);
    let harmless = "h1 p a img code pre span td math mtext mi mo mrow";
    for tag in between(&article, "<", ">") {
        let name = tag.trim_start_matches('/').split(' ').next().unwrap();
        assert!(harmless.split(' ').any(|allowed| allowed == name), "<{tag}>");
        // What stands outside the quotes.
        let keys: HashSet<&str> =
            tag.split('"').step_by(2).flat_map(str::split_whitespace).skip(1).collect();
        let known = HashSet::from(["id=", "class=", "href=", "src=", "alt=", "title=", "display="]);
        assert!(keys.is_subset(&known), "<{tag}>");
    }
    assert!(!article.contains("href=\"a.svg\""));
    for name in ["index.html", "08-a'b&c.html", "07-shadow-mapping.html", "files/docs/a.html.html"]
    {
        let page = course.page(name);
        assert_eq!(
            [page.matches("<script").count(), page.matches("<img src=x").count()],
            [1, 0],
            "{name}"
        );
    }
}

#[test]
fn no_link_leads_to_a_solution() {
    let exercise = "shaders/08-toon/exercises/bands";
    let text = format!(
        "[a](../{exercise}/start.frag) [b](../{exercise}/solution.frag) ![c](../{exercise}/solution.frag)
        [d](../{exercise}) [e](../{exercise}/./%73olution.frag) [f](../{exercise}/part.glsl) [g](../.secret)
        [h](linked.frag) [i](../shaders/08-toon)"
    );
    let course = Course::with(&[
        ("docs/08-toon.md", &text),
        (&format!("{exercise}/start.frag"), "#include \"solution.frag\"\n// Begin here."),
        (&format!("{exercise}/solution.frag"), "// The answer is 42."),
        (&format!("{exercise}/part.glsl"), "// The answer is 42."),
        (".secret", "The answer is 42."),
    ]);
    #[cfg(unix)]
    std::os::unix::fs::symlink(
        course.0.join(exercise).join("part.glsl"),
        course.0.join("docs/linked.frag"),
    )
    .unwrap();
    course.write_book(0).says(&["solution.frag is left out of the book"]);
    assert_has(&course.page(&format!("files/{exercise}/start.frag.html")), &["Begin here."]);
    for (file, bytes) in course.files() {
        assert!(!String::from_utf8_lossy(&bytes).contains("The answer is 42"), "{file:?}");
    }
}

#[test]
fn a_translation_has_its_own_folder_and_falls_back_on_english() {
    let course = Course::with(&[
        ("docs/08-toon.md", "# Toon\n## Bands\n[on](09-rim.md)"),
        (
            "docs/09-rim.md",
            "# Rim\n![](images/lessons.png) [back](08-toon.md) [bands](08-toon.md#bands)",
        ),
        (
            "docs/jv/08-toon.md",
            "# Kartun\n![](../images/lessons.png) [a](09-rim.md) [b](../09-rim.md)",
        ),
        ("docs/jv/10-pedhut.md", "# Pedhut"),
    ]);
    assert_eq!(course.write_book(0).stderr, "");
    assert_self_contained(&course.0.join("book"));
    assert_has(&course.page("08-toon.html"), &["<html lang=\"en\">", "href=\"jv/08-toon.html\""]);
    assert_has(
        &course.page("jv/08-toon.html"),
        &[
            "<html lang=\"jv\">",
            "Kartun",
            "href=\"../08-toon.html\" hreflang=\"en\"",
            "\"09-rim.html\">a",
            "\"09-rim.html\">b",
        ],
    );
    assert_has(
        &course.page("jv/09-rim.html"),
        &[
            "class=\"notice\"",
            "<article lang=\"en\">",
            "\"08-toon.html\">back",
            "\"../08-toon.html#bands\">bands",
        ],
    );
    assert_has(&course.page("10-pedhut.html"), &["<article lang=\"jv\">"]);
}

#[test]
fn it_can_be_written_again_but_changes_no_file_of_the_users() {
    let course = Course::with(&[
        ("docs/08-toon.md", "# One"),
        ("docs/09-rim.md", "# Rim"),
        ("book/index.html", "mine"),
    ]);
    course.write_book(1).says(&["index.html", "nothing was written"]);
    assert_eq!(course.files().into_values().collect::<Vec<_>>(), [b"mine"]);

    std::fs::rename(course.0.join("book/index.html"), course.0.join("book/notes.html")).unwrap();
    course.write_book(0);
    course.0.write("docs/08-toon.md", "# Two");
    std::fs::remove_file(course.0.join("docs/09-rim.md")).unwrap();
    course.write_book(0);
    assert_has(&course.article("08-toon.html"), &["Two"]);
    assert!(!course.0.join("book/09-rim.html").exists());
    assert_eq!(course.page("notes.html"), "mine");

    course.0.write("book/assets/book.css", "/* my own style */");
    course.0.write("docs/08-toon.md", "# Three");
    let before = course.files();
    course.write_book(1).says(&["book.css"]);
    assert!(course.files() == before);

    exits(1, tool().arg("book").arg(course.0.join("book/notes.html"))).says(&["not a folder"]);
}
