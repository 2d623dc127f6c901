//! Opening the chapter in a browser and the shader in an editor.

use std::os::unix::fs::PermissionsExt;

use crate::common::window::*;
use crate::common::*;

#[test]
fn f1_opens_the_steps_section_and_f2_its_shader() {
    let folder = Folder::new();
    let course = folder.join("aula $(um) é");
    succeeds(tool().arg("init").arg(&course));
    let program = folder.write("my program", "#!/bin/sh\necho \"$# $1\" >> \"$0.log\"\n");
    std::fs::set_permissions(&program, std::fs::Permissions::from_mode(0o755)).unwrap();
    let mut command = lesson(3);
    command.current_dir(&course).args(["--step", "gouraud"]);
    let window = Window::open(command.env("BROWSER", &program).env("LENTERA_EDITOR", &program));
    let opened = |key: &str, index: usize| {
        window.key(key);
        let log = || std::fs::read_to_string(folder.join("my program.log")).ok();
        wait_for(key, || Some(log()?.lines().nth(index)?.strip_prefix("1 ")?.to_owned()))
    };

    let forward = std::fs::read_to_string(opened("F1", 0)).unwrap();
    let (_, anchor) = forward.split_once("03-directional-per-vertex.html#").unwrap();
    assert!(anchor.split('"').next().unwrap().ends_with("gouraud"), "{forward}");
    assert_eq!(
        opened("F2", 1),
        course.join("shaders/03-directional-per-vertex/gouraud.vert").to_str().unwrap()
    );
}
