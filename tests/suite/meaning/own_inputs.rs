//! Programs with attributes and uniforms of their own, named as course notes name them. Each must
//! draw what the same equation draws from the driver's built-in state.

use crate::common::stages::*;
use crate::common::*;

/// Phong's model in eye space, on the driver's real state.
const LEGACY: [&str; 2] = [
    "varying vec3 n, p;
    void main() { n = gl_NormalMatrix * gl_Normal; p = vec3(gl_ModelViewMatrix * gl_Vertex); gl_Position = ftransform(); }",
    "varying vec3 n, p;
    void main() { gl_FragColor = vec4(shade(n, gl_LightSource[0].position.xyz - p, -p) * gl_LightSource[0].diffuse.rgb, 1.0); }",
];

const SHADE: &str = "float shade(vec3 n, vec3 l, vec3 v) {
    n = normalize(n); l = normalize(l);
    return 0.1 + 0.5 * max(dot(n, l), 0.0) + 0.4 * pow(max(dot(reflect(-l, n), normalize(v)), 0.0), 8.0);
}\n";

/// The object is moved and turned, and scaled evenly, since some programs have no normal matrix.
const SCENE: &str = "version = 1
    [camera]\neye = [2, 2, 4]
    [[light]]\nposition = [-2, 3, 4, 1]\ndiffuse = [1, 0.8, 0.5]
    [[object]]\nmodel = 'teapot'\ntranslate = [0.3, 0, -0.2]\nrotate = [20, 50, 0]\nscale = [1.2, 1.2, 1.2]";

#[track_caller]
fn is_lit_like_the_legacy_program(version: &str, vertex: &str, fragment: &str, bindings: &[&str]) {
    let folder = Folder::new();
    let scene = folder.write("scene.toml", SCENE);
    let expected =
        reference(&write_stages(&folder, LEGACY[0], &format!("{SHADE}{}", LEGACY[1])), &scene);
    let files = write_stages(
        &folder,
        &format!("{version}\n{vertex}"),
        &format!("{version}\n{SHADE}{fragment}"),
    );
    assert_same_picture(&on_core(&files, &scene), &expected, bindings[0]);
    assert_same_picture(&on_core(&port_apart(&files, &folder), &scene), &expected, bindings[0]);
    succeeds(view(&files, Some(&scene)).arg("--screenshot").arg(folder.join("out.png")))
        .says(bindings);
}

#[test]
fn webgl_names_in_eye_space() {
    is_lit_like_the_legacy_program(
        "",
        "attribute vec3 position, normal; uniform mat4 Pmatrix, Vmatrix, Mmatrix; varying vec3 n, p;
        void main(void) {
            n = vec3(Vmatrix * Mmatrix * vec4(normal, 0.)); p = vec3(Vmatrix * Mmatrix * vec4(position, 1.));
            gl_Position = Pmatrix * vec4(p, 1.);
        }",
        "precision mediump float; uniform vec3 lightPosEye, lightColor; varying vec3 n, p;
        void main(void) { gl_FragColor = vec4(shade(n, lightPosEye - p, -p) * lightColor, 1.); }",
        &["Pmatrix <- projection", "Mmatrix <- model", "normal <- normal"],
    );
}

#[test]
fn gles_names_in_world_space() {
    is_lit_like_the_legacy_program(
        "",
        "attribute vec3 a_posL, a_norm; uniform mat4 u_worldMatrix, u_model; uniform mat3 u_invModel;
        varying vec3 n, p;
        void main() { n = u_invModel * a_norm; p = vec3(u_model * vec4(a_posL, 1)); gl_Position = u_worldMatrix * vec4(p, 1); }",
        "precision mediump float; uniform vec3 lightPos, viewPos, lightColor; uniform float mystery; varying vec3 n, p;
        void main() { gl_FragColor = vec4(shade(n, lightPos - p, viewPos - p) * lightColor + mystery, 1.0); }",
        &["u_worldMatrix <- view_projection", "viewPos <- eye_position", "left unset", "`mystery`"],
    );
}

#[test]
fn core_tutorial_names_in_two_spaces() {
    is_lit_like_the_legacy_program(
        "#version 330 core",
        "layout(location = 0) in vec3 vertexPosition_modelspace; layout(location = 2) in vec3 vertexNormal_modelspace;
        uniform mat4 MVP, V, M; uniform vec3 LightPosition_worldspace; out vec3 n, p, l;
        void main() {
            vec4 corner = vec4(vertexPosition_modelspace, 1);
            n = mat3(V * M) * vertexNormal_modelspace; p = vec3(V * M * corner);
            l = vec3(V * vec4(LightPosition_worldspace, 1)) - p; gl_Position = MVP * corner;
        }",
        "in vec3 n, p, l; out vec3 color; void main() { color = shade(n, l, -p) * vec3(1, 0.8, 0.5); }",
        &["MVP <- model_view_projection", "LightPosition_worldspace <- light_position"],
    );
}

#[test]
fn a_renamed_uniform_is_set_by_the_users_own_name() {
    let folder = Folder::new();
    let files = write_stages(
        &folder,
        "",
        "uniform float smooth; void main() { gl_FragColor = vec4(smooth); }",
    );
    let picture = screenshot(view(&files, None).args(["--uniform", "smooth=0.4"]));
    assert_eq!(picture.get_pixel(64, 48).0, [102; 3]);
}
