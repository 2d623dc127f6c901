//! Inputs whose names say little or nothing, so that `view` must find their roles from their use.
//! The right picture is the driver's, of the same equation on its built-in state.

use std::path::PathBuf;

use image::RgbImage;

use crate::common::stages::*;
use crate::common::*;

const SCENE: &str = "version = 1
    [camera]\neye = [2, 2, 4]
    [[light]]\nposition = [-2, 3, 4, 1]\nambient = [0.1, 0, 0.1]\ndiffuse = [1, 0.8, 0.5]
    specular = [0.5, 0.6, 0.9]\nspot_direction = [2, -3, -4]\nspot_cutoff = 10\nspot_exponent = 20
    constant_attenuation = 0.7\nlinear_attenuation = 0.05\nquadratic_attenuation = 0.01
    [[light]]\nposition = [5, 1, 1, 1]\ndiffuse = [0.1, 0.3, 0.6]
    [[object]]\nmodel = 'teapot'\ntranslate = [0.3, 0, -0.2]\nrotate = [20, 50, 0]\nscale = [1.2, 1.2, 1.2]
    [object.material]\nambient = [0.5, 0.9, 0.3]\ndiffuse = [0.7, 0.6, 0.9]\nspecular = [0.9, 0.7, 0.5]
    shininess = 12";

/// In world space, with names that mean nothing.
const VERTEX: &str = "attribute vec3 a1, a2; uniform mat4 m1, m2, m3; varying vec3 n, p;
    void main() {
        n = (m1 * vec4(a2, 0.0)).xyz; p = (m1 * vec4(a1, 1.0)).xyz;
        gl_Position = m3 * m2 * vec4(p, 1.0);
    }";

const LEGACY_VERTEX: &str = "varying vec3 n, p;
    void main() { n = gl_NormalMatrix * gl_Normal; p = vec3(gl_ModelViewMatrix * gl_Vertex); gl_Position = ftransform(); }";

const LEGACY_NAMES: &str = "#define L gl_LightSource[0]\n#define M gl_FrontMaterial
    #define AMBIENT (L.ambient + gl_LightModel.ambient).rgb
    #define FACING facing(L.position.xyz - p)\n";

fn fragment(declarations: &str, color: &str) -> String {
    format!(
        "varying vec3 n, p;
        float facing(vec3 l) {{ return max(dot(normalize(n), normalize(l)), 0.0); }}
        {declarations}
        void main() {{ gl_FragColor = vec4(vec3({color}), 1.0); }}"
    )
}

/// Asserts that the files draw what the driver does with the `legacy` colour.
#[track_caller]
fn draws_as(files: &[PathBuf], legacy: &str) {
    let folder = Folder::new();
    let scene = folder.write("scene.toml", SCENE);
    let twin = write_stages(&folder, LEGACY_VERTEX, &fragment(LEGACY_NAMES, legacy));
    assert_same_picture(
        &screenshot(&mut view(files, Some(&scene))),
        &reference(&twin, &scene),
        legacy,
    );
}

#[track_caller]
fn color_is(declarations: &str, color: &str, legacy: &str) {
    let folder = Folder::new();
    draws_as(&write_stages(&folder, VERTEX, &fragment(declarations, color)), legacy);
}

/// The picture in the default scene, and the messages.
fn by_default(vertex: &str, fragment: &str, flags: &[&str]) -> (RgbImage, Outcome) {
    let folder = Folder::new();
    let (files, png) = (write_stages(&folder, vertex, fragment), folder.join("out.png"));
    let outcome = succeeds(view(&files, None).args(flags).arg("--screenshot").arg(&png));
    (image::open(png).unwrap().to_rgb8(), outcome)
}

#[test]
fn the_lamp_comes_closer_only_if_the_light_really_fades() {
    let note = "lamp is close";
    let faded = |divisor: &str| {
        let names = format!("{LEGACY_NAMES}#define D length(L.position.xyz - p)\n");
        let color = format!("M.diffuse.rgb * FACING * (1.0 / ({divisor}))");
        by_default(LEGACY_VERTEX, &fragment(&names, &color), &[])
    };
    faded("D * D").1.says(&[note]);
    // OpenGL's default attenuation is 1, 0 and 0, which divides by one.
    let (picture, outcome) =
        faded("L.constantAttenuation + L.linearAttenuation * D + L.quadraticAttenuation * D * D");
    assert!(!outcome.stderr.contains(note), "{}", outcome.stderr);
    assert_same_picture(&picture, &faded("1.0").0, "the built-in attenuation");

    let (picture, outcome) = by_default("", "void main() { gl_FragColor = gl_Color; }", &[]);
    assert!(!outcome.stderr.contains(note), "{}", outcome.stderr);
    assert_same_picture(&picture, &by_default("", "", &["--reference"]).0, "the fixed stage");
}

#[test]
fn scalar_factors_get_the_documented_strengths() {
    color_is(
        "uniform vec3 u1; uniform float ka, kd;",
        "ka + kd * facing(u1 - p)",
        "0.2 + 0.8 * FACING",
    );
    color_is("uniform vec3 u1, k;", "k.x + k.y * facing(u1 - p)", "0.2 + 0.7 * FACING");
}

#[test]
fn colours_are_the_lights_and_the_materials() {
    color_is(
        "uniform vec3 u1; uniform vec4 u2;",
        "u2.rgb * facing(u1 - p)",
        "M.diffuse.rgb * FACING",
    );
    let phong = "AMBIENT * M.ambient.rgb + L.diffuse.rgb * M.diffuse.rgb * FACING";
    color_is("uniform vec3 u1, Ia, Id, Ka, Kd;", "Ia * Ka + Id * Kd * facing(u1 - p)", phong);
    color_is("uniform vec3 u1, u2, u3, u4;", "u2 + u3 * u4 * facing(u1 - p)", phong);
    let material = "uniform vec3 u1, uMaterialAmbient, uAmbientColor, Id, Kd;";
    color_is(material, "uMaterialAmbient * uAmbientColor + Id * Kd * facing(u1 - p)", phong);
    let products = "uniform vec3 u1, ambientProduct, diffuseProduct;";
    color_is(products, "ambientProduct + diffuseProduct * facing(u1 - p)", phong);
    let bytes = "u2 / 255.0 * facing(u1 - p)";
    color_is("uniform vec3 u1, u2;", bytes, "M.diffuse.rgb * FACING");
}

#[test]
fn an_ambient_colour_alone_does_not_wash_the_picture_out() {
    color_is(
        "uniform vec3 u1, ambientColor, lightColor;",
        "ambientColor + lightColor * facing(u1 - p)",
        "AMBIENT * M.ambient.rgb + L.diffuse.rgb * FACING",
    );
}

#[test]
fn the_eye_and_the_shininess_are_found_through_a_function() {
    let shine = "float shine(vec3 l, vec3 v, float e) {
        return pow(max(dot(reflect(-normalize(l), normalize(n)), normalize(v)), 0.0), e); }";
    let legacy = "0.5 * FACING + M.specular.rgb * pow(max(dot(reflect(normalize(p - L.position.xyz), \
        normalize(n)), normalize(-p)), 0.0), M.shininess)";
    let declarations = format!("uniform vec3 u1, u2, u3; uniform float u4; {shine}");
    color_is(&declarations, "0.5 * facing(u2 - p) + u3 * shine(u2 - p, u1 - p, u4)", legacy);
}

#[test]
fn an_array_of_lights_takes_the_scenes_lights_and_their_number() {
    let lamps = "struct Lamp { vec3 a, b; }; uniform Lamp s[4]; uniform int count;
        vec3 sum() { vec3 all = vec3(0.0); for (int i = 0; i < count; i++) all += s[i].b * facing(s[i].a - p) + 0.05; return all; }";
    let lists = "uniform vec3 a[3], corLuz[3]; uniform int count;
        vec3 sum() { vec3 all = vec3(0.0); for (int i = 0; i < 3; i++) { if (i >= count) break; all += corLuz[i] * facing(a[i] - p) + 0.05; } return all; }";
    let legacy = "0.1 + L.diffuse.rgb * FACING + gl_LightSource[1].diffuse.rgb * facing(gl_LightSource[1].position.xyz - p)";
    [lamps, lists].into_iter().for_each(|declarations| color_is(declarations, "sum()", legacy));
}

#[test]
fn attenuation_is_known_by_the_power_of_the_distance() {
    color_is(
        "uniform vec3 u1; uniform float a, b, c;\n#define D length(u1 - p)\n",
        "facing(u1 - p) / (a * D * D + b + D * c)",
        "FACING / (0.7 + 0.05 * distance(L.position.xyz, p) + 0.01 * pow(distance(L.position.xyz, p), 2.0))",
    );
}

#[test]
fn a_cone_is_known_in_cosines_and_in_degrees() {
    let cosine = "dot(normalize(p - L.position.xyz), normalize(L.spotDirection))";
    let legacy = format!("0.1 + ({cosine} > L.spotCosCutoff ? FACING * pow({cosine}, 20.0) : 0.0)");
    let declarations =
        "uniform vec3 u1, u2; uniform float a, b;\n#define C dot(normalize(u1 - p), -u2)\n";
    for test in ["C > a", "degrees(acos(C)) < a", "C > cos(radians(a))", "acos(C) < a"] {
        color_is(
            declarations,
            &format!("0.1 + ({test} ? facing(u1 - p) * pow(C, b) : 0.0)"),
            &legacy,
        );
    }
}

#[test]
fn switches_are_set_so_that_the_lighting_runs() {
    color_is("uniform vec3 u1; uniform bool b;", "b ? facing(u1 - p) : 1.0", "FACING");
    color_is("uniform vec3 u1; uniform bool b;", "b ? 1.0 : facing(u1 - p)", "FACING");
    let modes = "uniform vec3 u1; uniform int m;
        float pick() { if (m == 0) return 1.0; if (m == 3) return facing(u1 - p); return 0.5; }";
    color_is(modes, "pick()", "FACING");
}

#[test]
fn a_negated_direction_is_the_way_that_light_travels() {
    // The teapot stands at the origin here, which is where a lamp's direction is taken from.
    let legacy = "facing(L.position.xyz - (gl_ModelViewMatrix * vec4(0.0, 0.0, 0.0, 1.0)).xyz)";
    let folder = Folder::new();
    let scene = folder.write("scene.toml", SCENE.replace("[0.3, 0, -0.2]", "[0, 0, 0]"));
    let twin = write_stages(&folder, LEGACY_VERTEX, &fragment(LEGACY_NAMES, legacy));
    let expected = reference(&twin, &scene);
    for color in [
        "facing(-sun.direction)",
        "facing(sun.direction)",
        "max(-dot(normalize(n), sun.direction), 0.0)",
    ] {
        let own = fragment("struct Sun { vec3 direction; }; uniform Sun sun;", color);
        let files = write_stages(&folder, VERTEX, &own);
        assert_same_picture(&screenshot(&mut view(&files, Some(&scene))), &expected, color);
    }
}

#[test]
fn matrices_are_known_by_their_place_in_the_product() {
    let lit = fragment("uniform vec3 u1;", "facing(u1 - p)");
    for (matrices, body) in [
        (
            "uniform mat4 model, view, projection;",
            "n = (vec4(a2, 0.0) * model).xyz; p = (vec4(a1, 1.0) * model).xyz; gl_Position = vec4(a1, 1.0) * model * view * projection;",
        ),
        (
            "uniform mat4 m1, m2; uniform mat3 m3;",
            "n = m3 * a2; p = (m1 * vec4(a1, 1.0)).xyz; gl_Position = m2 * vec4(p, 1.0);",
        ),
        (
            "uniform mat4 m1, m2, rotasi, skala, proyeksi;",
            "mat4 m = m1 * rotasi * skala; n = mat3(m) * a2; p = (m * vec4(a1, 1.0)).xyz; gl_Position = proyeksi * m2 * m * vec4(a1, 1.0);",
        ),
        (
            "uniform mat4 m1; attribute float lifetime;",
            "n = gl_NormalMatrix * a2; p = (gl_ModelViewMatrix * vec4(a1, 1.0)).xyz; gl_Position = m1 * vec4(a1 / lifetime, 1.0);",
        ),
    ] {
        let vertex = format!(
            "#version 120\nattribute vec3 a1, a2; varying vec3 n, p; {matrices} void main() {{ {body} }}"
        );
        let folder = Folder::new();
        draws_as(&write_stages(&folder, &vertex, &lit), "FACING");
    }
}

#[test]
fn members_of_uniform_blocks_are_fed() {
    let vertex = "#version 330 core
        in vec3 a1, a2; out vec3 n, p; uniform mat4 model;
        layout(std140, row_major) uniform Matrices { mat4 projection; float unused; mat4 view; };
        void main() { n = mat3(model) * a2; p = vec3(model * vec4(a1, 1)); gl_Position = projection * view * vec4(p, 1); }";
    let fragment = "#version 330 core
        in vec3 n, p; out vec4 color;
        layout(std140) uniform Lamps { bool isOn; vec3 places[2]; } lamps;
        void main() { color = vec4(vec3(lamps.isOn ? max(dot(normalize(n), normalize(lamps.places[1] - p)), 0) : 0.5), 1); }";
    let folder = Folder::new();
    draws_as(
        &write_stages(&folder, vertex, fragment),
        "facing(gl_LightSource[1].position.xyz - p)",
    );
}

#[test]
fn what_the_user_sets_wins() {
    let folder = Folder::new();
    let own = fragment("uniform vec3 u1, u2; uniform float k;", "k * u2 * facing(u1 - p)");
    let files = write_stages(&folder, VERTEX, &own);
    let given = "\n[uniforms]\nk = 0.5\n[bind]\nu1 = 'light_position[1]'\nu2 = 'Ks'";
    let scene = folder.write("given.toml", format!("{SCENE}{given}"));
    let found = screenshot(&mut view(&files, Some(&scene)));
    let legacy = "0.5 * M.specular.rgb * facing(gl_LightSource[1].position.xyz - p)";
    let twin = write_stages(&folder, LEGACY_VERTEX, &fragment(LEGACY_NAMES, legacy));
    assert_same_picture(&found, &reference(&twin, &folder.write("scene.toml", SCENE)), legacy);
}

#[test]
fn a_lesson_guesses_no_value() {
    let folder = Folder::with_shaders();
    let step = &steps(1)[0];
    let frag = "#version 330 core\nuniform float k; out vec4 c; void main() { c = vec4(1.0, k * 0.5, 0.0, 1.0); }";
    folder.write(format!("01-minimal/{step}.frag"), frag);
    let picture =
        screenshot(lesson(1).args(["--step", step, "--size", SIZE, "--shaders"]).arg(&*folder));
    assert!(picture.pixels().any(|pixel| pixel.0 == [255, 0, 0]));
}

#[test]
fn stripes_get_two_colours_and_a_width() {
    let stripes = "mix(stripeColor, gapColor, step(0.5, fract(p.y / width))) * normalize(n).z";
    let own = fragment("uniform vec3 stripeColor, gapColor; uniform float width;", stripes);
    let (picture, outcome) = by_default(LEGACY_VERTEX, &own, &[]);
    outcome.says(&["width = 0.25", "gapColor = ["]);
    let is_red: Vec<bool> =
        (36..70).map(|y| picture.get_pixel(62, y)).map(|pixel| pixel[0] > pixel[2]).collect();
    assert!(is_red.chunk_by(|a, b| a == b).count() >= 6, "{is_red:?}");
}

#[test]
fn a_sample_that_is_mapped_to_signed_numbers_is_a_normal() {
    let vertex = "void main() { gl_TexCoord[0] = gl_MultiTexCoord0; gl_Position = ftransform(); }";
    let fragment = "uniform sampler2D relevo;
        void main() { vec3 n = texture2D(relevo, gl_TexCoord[0].st).rgb * 2.0 - 1.0; gl_FragColor = vec4(n.z, 0.5 * length(n), 1.0, 1.0); }";
    let (picture, _) = by_default(vertex, fragment, &[]);
    let teapot: Vec<_> = picture.pixels().filter(|pixel| pixel[2] == 255).collect();
    // Each is of about unit length, and within 60 degrees of the surface's own normal.
    assert!(
        teapot.len() > 1000
            && teapot.iter().all(|pixel| pixel[0] > 127 && (100..=130).contains(&pixel[1]))
    );
}

#[test]
fn a_shader_that_reads_a_cone_gets_a_spot() {
    let cone = "dot(normalize(p - L.position.xyz), normalize(L.spotDirection)) > L.spotCosCutoff";
    let (picture, _) =
        by_default(LEGACY_VERTEX, &fragment(LEGACY_NAMES, &format!("{cone}, 0.0, 1.0")), &[]);
    let count = |color| picture.pixels().filter(|pixel| pixel.0 == color).count();
    assert!(count([255, 0, 255]) > 300 && count([0, 0, 255]) > 300);
}

#[test]
fn a_depth_look_up_through_a_second_matrix_gets_a_shadow_map() {
    // The sun is straight above a ball of radius 1, and the camera straight above the floor.
    let scene = "version = 1\n[camera]\neye = [0, 2, 0]\nup = [0, 0, -1]\nfov_y = 90
        [[light]]\nposition = [0, 1, 0, 0]\n[[object]]\nmodel = 'sphere'\ntranslate = [0, 4, 0]
        [[object]]\nmodel = 'plane'\nscale = [4, 4, 4]";
    let vertex = "attribute vec4 a; uniform mat4 model, view, projection, m; varying vec4 s;
        void main() { s = m * model * a; gl_Position = projection * view * model * a; }";
    for (sampler, lit) in [
        ("sampler2D", "step(s.z / s.w * 0.5 + 0.49, texture2D(t, s.xy / s.w * 0.5 + 0.5).r)"),
        ("sampler2DShadow", "shadow2DProj(t, s - vec4(0.0, 0.0, 0.01, 0.0)).r"),
    ] {
        let folder = Folder::new();
        let fragment = format!(
            "uniform {sampler} t; varying vec4 s; void main() {{ gl_FragColor = vec4({lit}); }}"
        );
        let files = write_stages(&folder, vertex, &fragment);
        let picture = screenshot(&mut view(&files, Some(&folder.write("scene.toml", scene))));
        for (x, y, pixel) in picture.enumerate_pixels() {
            // The picture's 96 rows show 4 units of the floor.
            let radius = (f64::from(x) - 63.5).hypot(f64::from(y) - 47.5) / 24.0;
            assert!(
                (radius - 1.0).abs() < 0.05 || (pixel[0] == 0) == (radius < 1.0),
                "{sampler} {x} {y}"
            );
        }
        succeeds(view(&files, None).arg("--screenshot").arg(folder.join("out.png")))
            .says(&["a floor"]);
    }
}

fn flat_picture(folder: &Folder, name: &str, color: [u8; 3]) -> String {
    RgbImage::from_pixel(2, 2, color.into()).save(folder.join(name)).unwrap();
    folder.join(name).display().to_string()
}

#[test]
fn layout_binding_gives_the_texture_unit() {
    let fragment = "#version 420 core
        layout(binding = 1) uniform sampler2D second; uniform sampler2D third; layout(binding = 0) uniform sampler2D first;
        out vec4 color;
        void main() { vec2 at = vec2(0.5); color = vec4(texture(first, at).r, texture(second, at).r, texture(third, at).r, 1); }";
    let folder = Folder::new();
    let [a, b, c] =
        [10, 20, 30].map(|red| flat_picture(&folder, &format!("{red}.png"), [red, 0, 0]));
    let (picture, _) =
        by_default("", fragment, &["--texture", &a, "--texture", &b, "--texture", &c]);
    assert_eq!(picture.get_pixel(64, 48).0, [10, 20, 30]);
}

#[test]
fn the_material_under_a_given_texture_is_white() {
    let folder = Folder::new();
    let (picture, _) =
        by_default("", "", &["--texture", &flat_picture(&folder, "blue.png", [0, 0, 255])]);
    assert!(picture.pixels().filter(|pixel| pixel[0] == 0 && pixel[2] > 200).count() > 500);
}

#[test]
fn a_switch_shows_the_texture_that_was_given() {
    let own = "uniform bool b; uniform sampler2D t;
        void main() { gl_FragColor = b ? texture2D(t, vec2(0.5)) : vec4(1.0); }";
    let folder = Folder::new();
    let blue = flat_picture(&folder, "blue.png", [0, 0, 255]);
    assert_eq!(by_default("", own, &["--texture", &blue]).0.get_pixel(64, 48).0, [0, 0, 255]);
    assert_eq!(by_default("", own, &[]).0.get_pixel(64, 48).0, [255; 3]);
}

#[test]
fn shaders_in_screen_space_cover_the_picture() {
    let toy = "void mainImage(out vec4 c, in vec2 p) { c = vec4(p / iResolution.xy, 0.2 + sin(iTime), 1.0); }";
    let quad = "attribute vec2 a; varying vec2 t; void main() { t = a * 0.5 + 0.5; gl_Position = vec4(a, 0.0, 1.0); }";
    let sandbox =
        "uniform vec2 u; void main() { gl_FragColor = vec4(gl_FragCoord.xy / u, 0.2, 1.0); }";
    let gradient = |x: u32, y: u32| {
        [(x as f32 + 0.5) / 128.0, (95.5 - y as f32) / 96.0, 0.2]
            .map(|channel| (channel * 255.0).round() as u8)
            .into()
    };
    for (vertex, fragment) in [
        ("", toy),
        ("", sandbox),
        (quad, "varying vec2 t; void main() { gl_FragColor = vec4(t, 0.2, 1.0); }"),
    ] {
        assert_same_picture(
            &by_default(vertex, fragment, &[]).0,
            &RgbImage::from_fn(128, 96, gradient),
            fragment,
        );
    }
    let sized = "attribute vec2 a; uniform vec2 size; void main() { gl_Position = vec4(a * size, 0.0, 1.0); }";
    let (picture, outcome) = by_default(sized, "void main() { gl_FragColor = vec4(1.0); }", &[]);
    outcome.says(&["size = [0.8, 0.8]"]);
    let share =
        picture.pixels().filter(|pixel| pixel.0 == [255; 3]).count() as f64 / (128.0 * 96.0);
    assert!((share - 0.64).abs() < 0.02, "{share}");
}

#[test]
fn the_probe_sees_the_guessed_values() {
    let folder = Folder::new();
    let own = "uniform float k; void main() { gl_FragColor = vec4(1.0 / k * 0.25); }";
    let outcome = succeeds(view(&write_stages(&folder, "", own), None).args(["--probe", "64,48"]));
    assert!(outcome.stdout.replace(' ', "").contains("\"color\":[0.25,"), "{}", outcome.stdout);
}
