//! The fixed pipeline as GLSL, against the driver's true one.

use crate::common::stages::*;
use crate::common::*;

const FOGS: [Option<&str>; 4] = [None, Some("linear"), Some("exp"), Some("exp2")];

/// Runs through every combination of the switches as `seed` counts up to 16.
fn state(seed: u64) -> State {
    let bit = |index: u64| seed >> index & 1 == 1;
    let fog = FOGS[(seed + seed / 4) as usize % 4];
    State {
        local_viewer: bit(0),
        two_side: bit(1),
        separate_specular: bit(2),
        textured: bit(3),
        fog,
    }
}

/// Keeps the colour sum below 1. Above it, Mesa fogs what it has not clamped: see `disagreements`.
fn dim(scene: &mut toml::Table) {
    for light in scene["light"].as_array_mut().unwrap() {
        for color in ["diffuse", "specular"] {
            for channel in light[color].as_array_mut().unwrap() {
                *channel = (0.2 * channel.as_float().unwrap()).into();
            }
        }
    }
}

fn compare(vertex: &str, fragment: &str, seeds: impl Iterator<Item = u64>) {
    for seed in seeds {
        let folder = Folder::new();
        let (lights, state) = (seed as usize % 9, state(seed));
        let mut scene = scene(seed, lights, state);
        scene.insert("lighting".into(), (seed < 18).into());
        if state.separate_specular && state.fog.is_some() {
            dim(&mut scene);
        }
        let (scene, files) =
            (write_scene(&folder, &scene), write_stages(&folder, vertex, fragment));
        let what = format!("seed {seed}, {lights} lights, {state:?}");
        assert_same_picture(&on_core(&files, &scene), &reference(&files, &scene), &what);
    }
}

#[test]
fn both_stages_match_with_0_to_8_lights_and_every_switch() {
    compare("", "", 0..18);
}

#[test]
fn shininess_0_lights_all_that_faces_the_light() {
    let folder = Folder::new();
    let scene = write_scene(&folder, &random_scene(1, Lights::Directional, 2));
    assert_same_picture(&on_core(&[], &scene), &reference(&[], &scene), "shininess 0");
}

#[test]
fn without_lighting_the_colour_passes_through() {
    compare("", "", [20, 27, 30].into_iter());
}

#[test]
fn a_lone_vertex_shader_is_textured_summed_and_fogged() {
    let vertex = "void main() {
        // The sums stay below 1, where Mesa and the specification agree.
        gl_FrontColor = vec4(gl_Normal * 0.6, 1.0);
        gl_BackColor = vec4(0.2 - 0.4 * gl_Normal, 1.0);
        gl_FrontSecondaryColor = vec4(gl_Normal.zzx * 0.4, 0.0);
        gl_BackSecondaryColor = vec4(gl_Normal.yxy * 0.4, 0.0);
        gl_TexCoord[0] = gl_MultiTexCoord0 * vec4(1.0, 2.0, 1.0, 1.5);
        gl_FogFragCoord = length(vec3(gl_ModelViewMatrix * gl_Vertex));
        gl_Position = ftransform();
    }";
    compare(vertex, "", [0, 2, 5, 8, 14, 15].into_iter());
}

#[test]
fn a_lone_vertex_shader_without_a_colour_shows_the_objects() {
    compare("void main() { gl_Position = ftransform(); }", "", [0, 10].into_iter());
}

#[test]
fn a_lone_fragment_shader_gets_all_that_the_vertex_stage_made() {
    let fragment = "void main() {
        gl_FragColor = 0.6 * gl_Color + gl_SecondaryColor.gbra + 0.2 * gl_TexCoord[0] * gl_TexCoord[5].tspq;
        gl_FragColor.b += 0.02 * gl_FogFragCoord;
    }";
    compare("", fragment, [1, 3, 4, 7, 13, 22].into_iter());
}
