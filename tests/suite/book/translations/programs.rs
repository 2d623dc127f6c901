//! The programs in each language, and what stays the same for scripts.

use super::*;

/// The first line of a message's wording in a catalogue, up to its first placeholder.
fn wording(language: &str, file: &str, id: &str) -> String {
    let text = read(format!("src/base/message/{language}/{file}.ftl"));
    let (_, rest) = text.split_once(&format!("\n{id} =")).unwrap();
    rest.trim_start().split(['\n', '{']).next().unwrap().to_owned()
}

#[test]
fn the_language_comes_from_the_flag_then_the_variable_then_the_system() {
    let cases = [
        ("--lang id", "pt", "pt_BR.UTF-8", "id"),
        ("--lang=en", "pt", "id_ID.UTF-8", "en"),
        ("", "pt-BR", "id_ID.UTF-8", "pt"),
        ("", "", "id_ID.UTF-8", "id"),
        ("", "xx", "de_DE.UTF-8", "en"),
    ];
    // Only Linux takes the system's language from the environment.
    for (flag, variable, system, expected) in
        cases.into_iter().take(if cfg!(target_os = "linux") { 5 } else { 3 })
    {
        for mut command in [tool(), lesson(1)] {
            command.env("LENTERA_LANG", variable).env("LANG", system);
            command.env_remove("LANGUAGE").env_remove("LC_ALL").env_remove("LC_MESSAGES");
            let help = succeeds(command.arg("--help").args(flag.split_whitespace())).stdout;
            assert!(
                help.contains(&wording(expected, "usage", "help-lang")),
                "{flag} {variable}: {help}"
            );
        }
    }
    exits(2, tool().args(["--lang", "xx"])).says(&["en, id, pt"]);
}

#[test]
fn no_line_of_any_help_is_left_in_english() {
    let commands = "|init|lesson|book|view|port|exercise|exercise open|exercise check|exercise hint|exercise grade";
    for words in commands.split('|') {
        let help = |language: &str| {
            succeeds(tool().args(words.split_whitespace()).args(["--help", "--lang", language]))
                .stdout
        };
        let english = help("en");
        for language in &languages() {
            let is_sentence = |line: &&str| {
                line.split(' ')
                    .filter(|word| word.chars().all(char::is_alphabetic) && !word.is_empty())
                    .count()
                    > 1
            };
            let translated = help(language);
            let left: Vec<&str> = english
                .lines()
                .filter(is_sentence)
                .filter(|line| translated.contains(line))
                .collect();
            assert!(left.is_empty(), "{words}, {language}: {left:?}");
        }
    }
}

#[test]
fn messages_and_the_course_are_translated_and_a_lecturers_own_words_stay() {
    let folder = Folder::with_shaders();
    folder.write(
        "a.frag",
        "#version 330 core\nout vec4 color;\nvoid main() { color = vec4(0,5 * x); }",
    );
    folder.write("comma.toml", "version = 1\n[camera]\nnear = 0,5");
    folder.edit("shaders/01-minimal/lesson.toml", "This is a white cube.", "Ceci est un cube.");
    for language in &languages() {
        let run = |code, words: &str| {
            exits(
                code,
                tool().current_dir(&folder).args(words.split(' ')).args(["--lang", language]),
            )
        };
        let error = wording(language, "files", "level-error");
        run(1, "view a.frag --bench 1").says(&[&format!("{error}: "), "a.frag:3"]);
        run(1, "view --scene comma.toml --bench 1").says(&[&wording(
            language,
            "files",
            "toml-decimal-comma",
        )]);
        run(2, "view --size").says(&[&error]);

        let steps = run(0, "lesson 1 --list-steps").stdout;
        assert!(
            steps.starts_with("mvp ") && !steps.contains("teapot") && steps.contains("Ceci est"),
            "{steps}"
        );
        assert!(!run(0, "exercise start toon").stdout.contains("Make it a cartoon"));
        assert!(!run(0, "exercise hint toon").stdout.contains("rounds up"));
    }
}

#[test]
fn what_scripts_read_is_the_same_in_every_language() {
    let folder = Folder::new();
    let run = |language: &str, words: &str| {
        let output = tool()
            .current_dir(folder.join("Ana"))
            .env("LENTERA_LANG", language)
            .args(words.split(' '))
            .output();
        output
            .map(|output| (output.status.code(), String::from_utf8(output.stdout).unwrap()))
            .unwrap()
    };
    folder.write("Ana/exercises/fog/fog.frag", "broken");
    folder.write(
        "Ana/exercises/toon/toon.frag",
        succeeds(tool().args(["exercise", "solution", "toon"])).stdout,
    );
    for name in ["fog", "toon", "lambert"] {
        run("en", &format!("exercise start {name}"));
    }
    for language in &languages() {
        for words in [
            "exercise check --json",
            "exercise grade .. --csv",
            "exercise grade .. --csv --reasons",
            "lesson 4 --size 32x20 --probe 16,10",
        ] {
            assert_eq!(run(language, words), run("en", words), "{words}");
        }
        assert_eq!(run(language, "exercise check toon"), (Some(0), "toon: solved\n".to_owned()));
        let first_words = |language| -> Vec<String> {
            let listing = run(language, "exercise list").1;
            listing.lines().map(|line| line.split_whitespace().take(2).collect()).collect()
        };
        assert_eq!(first_words(language), first_words("en"));
    }
}
