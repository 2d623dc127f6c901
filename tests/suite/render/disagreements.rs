//! Where Mesa and the specification disagree, the specification's value, worked out independently.

use crate::common::stages::*;
use crate::common::*;

/// The grey in the middle of a square that faces the camera from 5 away.
fn middle(settings: &str, material: &str, vertex: &str, fragment: &str) -> f64 {
    let folder = Folder::new();
    let scene = format!(
        "version = 1\n{settings}\n[[object]]\nmodel = 'square'\n[object.material]\n{material}"
    );
    let picture =
        on_core(&write_stages(&folder, vertex, fragment), &folder.write("scene.toml", scene));
    f64::from(picture.get_pixel(64, 48)[0]) / 255.0
}

#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1.0 / 255.0, "{found} is not {expected}");
}

#[test]
fn the_cosine_of_a_cutoff_of_180_is_minus_1() {
    let fragment = "void main() { gl_FragColor = vec4(-0.4 * gl_LightSource[0].spotCosCutoff); }";
    assert_near(middle("[[light]]", "", "", fragment), 0.4);
}

#[test]
fn a_light_that_was_never_set_has_the_half_vector_of_its_initial_position() {
    let fragment = "void main() { gl_FragColor = vec4(0.4 * gl_LightSource[6].halfVector.z); }";
    assert_near(middle("[[light]]", "", "", fragment), 0.4);
}

#[test]
fn shininess_0_gives_the_whole_highlight_of_an_attenuated_light() {
    let light = "[[light]]\nposition = [87, 0, 50, 1]\nconstant_attenuation = 2";
    let material = "ambient = [0, 0, 0]\ndiffuse = [0, 0, 0]\nspecular = [0.8, 0.8, 0.8]";
    assert_near(middle(light, material, "", ""), 0.8 / 2.0);
}

#[test]
fn the_colour_sum_is_clamped_before_fog() {
    let settings = "[light_model]\nseparate_specular = true\n[fog]\nmode = 'linear'\nend = 10";
    let vertex = "void main() {
        gl_FrontColor = gl_FrontSecondaryColor = vec4(0.8); gl_FogFragCoord = 4.0; gl_Position = ftransform(); }";
    assert_near(middle(settings, "", vertex, ""), 1.0 * (10.0 - 4.0) / 10.0);
}

#[test]
fn a_backslash_does_not_continue_a_comment() {
    let fragment =
        "void main() { gl_FragColor = vec4(0.2); // C:\\shaders\\\n gl_FragColor = vec4(0.6);\n}";
    assert_near(middle("", "", "", fragment), 0.6);
    let folder = Folder::new();
    let ported = port_apart(&write_stages(&folder, "", fragment), &folder);
    assert_near(middle("", "", "", &std::fs::read_to_string(&ported[0]).unwrap()), 0.6);
}
