//! Which fragment is explained, and that it runs as it does in the real picture.

use glam::DVec3;
use image::{Rgb, RgbImage};

use super::support::*;
use crate::common::*;

const PIXEL: (u32, u32) = (35, 21);

/// Squares at z = 0, 1 and -1, drawn in that order.
const LAYERS: &str = "version = 1
object = [{ model = 'square' }, { model = 'square', translate = [0, 0, 1] }, { model = 'square', translate = [0, 0, -1] }]";

/// The distance of the layer that is explained, and whether it has a colour.
fn layer(statement: &str) -> (f64, bool) {
    let code = format!(
        "void main() {{ float away = round(1.0 / gl_FragCoord.w); {statement} color = vec4(away); }}"
    );
    let answer = probe(&mut view(&Folder::new(), LAYERS, &code), PIXEL);
    let away = last(&answer["variables"], "away")[0];
    for corner in answer["vertices"].as_array().unwrap() {
        assert_near(&last(corner, "gl_Position")[3..], &[away], "the corner's distance");
    }
    assert_eq!(all(&answer["variables"], "color").is_empty(), answer["color"].is_null());
    (away, !answer["color"].is_null())
}

#[test]
fn the_visible_fragment_is_explained() {
    assert_eq!(layer(""), (4.0, true));
    assert_eq!(layer("if (away < 4.5) discard;"), (5.0, true));
    assert_eq!(layer("gl_FragDepth = 1.0 / away;"), (6.0, true));
}

#[test]
fn of_discarded_fragments_the_nearest_is_explained() {
    assert_eq!(layer("if (away > 0.0) discard;"), (4.0, false));
}

#[test]
fn the_background_has_no_color() {
    let answer =
        probe(&mut view(&Folder::new(), SQUARE, "void main() { color = vec4(1.0); }"), (0, 0));
    assert!(answer["color"].is_null());
    assert_eq!([&answer["variables"], &answer["vertices"]], [&serde_json::json!([]); 2]);
}

#[test]
fn each_pixel_of_a_quad_has_its_own_place_and_the_real_derivatives() {
    let code = "void main() {
        vec2 squares = gl_FragCoord.xy * gl_FragCoord.xy;
        color = vec4(dFdx(squares.x), dFdy(squares.y), fwidth(uv));
    }";
    for pixel in [(34, 20), (35, 20), (34, 21), (35, 21)] {
        let answer = probe(&mut view(&Folder::new(), SQUARE, code), pixel);
        let place = [f64::from(pixel.0) + 0.5, f64::from(HEIGHT - pixel.1) - 0.5];
        assert_eq!(last(&answer["variables"], "gl_FragCoord")[..2], place);
        let uv = (5.0 * ray(pixel) + 1.0) / 2.0;
        assert_near(&last(&answer["variables"], "uv"), &[uv.x, uv.y], "uv");
        // The quad has x = 34.5 and 35.5, and y = 26.5 and 27.5.
        let step = 2.5 * (ray((1, 0)).x - ray((0, 0)).x);
        assert_near(&numbers(&answer["color"]), &[70.0, 54.0, step, step], "derivatives");
    }
}

#[test]
fn a_distant_texture_is_read_from_its_small_mipmaps() {
    let folder = Folder::new();
    let checks =
        RgbImage::from_fn(
            256,
            256,
            |x, y| Rgb([if (x / 2 + y / 2) % 2 == 0 { 200 } else { 0 }; 3]),
        );
    checks.save(folder.join("checks.png")).unwrap();
    let code = "uniform sampler2D map;\nvoid main() { color = texture(map, uv); }";
    let answer =
        probe(view(&folder, SQUARE, code).arg("--texture").arg(folder.join("checks.png")), PIXEL);
    let mean = 100.0 / 255.0;
    assert_near(&numbers(&answer["color"]), &[mean, mean, mean, 1.0], "the mean of the checks");
}

#[test]
fn the_corners_are_those_of_the_triangle_under_the_pixel() {
    // A grid with many more triangles than a driver takes in one go.
    const CELLS: u32 = 200;
    let (folder, mut grid) = (Folder::new(), String::new());
    let coordinate = |line: u32| 2.0 * f64::from(line) / f64::from(CELLS) - 1.0;
    for index in 0..(CELLS + 1).pow(2) {
        grid += &format!(
            "v {} {} 0\n",
            coordinate(index % (CELLS + 1)),
            coordinate(index / (CELLS + 1))
        );
    }
    for cell in 0..CELLS * CELLS {
        let a = cell / CELLS * (CELLS + 1) + cell % CELLS + 1;
        let above = a + CELLS + 1;
        grid += &format!("f {a} {} {}\nf {a} {} {above}\n", a + 1, above + 1, above + 1);
    }
    folder.write("grid.obj", grid);
    let scene = SQUARE.replace("square", "grid.obj");
    let place = |pixel| {
        let point = (5.0 * ray(pixel) + 1.0) * f64::from(CELLS / 2);
        (point.x as u32, point.y as u32, point.y.fract() > point.x.fract())
    };

    let code = "void main() { color = vec4(gl_PrimitiveID); }";
    let answer = probe(view(&folder, &scene, code).env("GALLIUM_DRIVER", "llvmpipe"), (38, 14));
    let (column, row, is_upper) = place((38, 14));
    let triangle = 2 * (row * CELLS + column) + u32::from(is_upper);
    assert_eq!(last(&answer["variables"], "gl_PrimitiveID"), [f64::from(triangle)]);
    assert_eq!(answer["color"][0], triangle);

    // The last two are in the first and the last group that the search draws.
    for (pixel, driver) in [((38, 14), "softpipe"), ((25, 35), "llvmpipe"), ((29, 12), "llvmpipe")]
    {
        let (dump, mut command) =
            (Folder::new(), view(&folder, &scene, "void main() { color = uv.xyxy; }"));
        let answer = probe(
            command.env("GALLIUM_DRIVER", driver).env("MESA_SHADER_DUMP_PATH", &*dump),
            pixel,
        );
        let (column, row, is_upper) = place(pixel);
        let steps = if is_upper { [(0, 0), (1, 1), (0, 1)] } else { [(0, 0), (1, 0), (1, 1)] };
        for (index, (right, up)) in steps.into_iter().enumerate() {
            let corner =
                DVec3::new(coordinate(column + right), coordinate(row + up), 0.0).extend(1.0);
            assert_near(&last(&answer["vertices"][index], "ff_Vertex"), &corner.to_array(), driver);
        }
        let shaders =
            files_under(&dump).into_iter().map(|file| std::fs::read_to_string(file).unwrap());
        let shaders: String = shaders.collect();
        assert!(shaders.contains("ff_probe_page") && !shaders.contains("gl_PrimitiveID"));
    }
}

#[test]
fn on_softpipe_the_probe_explains_each_lessons_pixel() {
    for number in lesson_numbers() {
        let command = || {
            let mut command = lesson(number);
            small(&mut command).env("GALLIUM_DRIVER", "softpipe");
            command
        };
        let (answer, shown) =
            (probe(&mut command(), (32, 26)), screenshot(&mut command())[(32, 26)]);
        let color = numbers(&answer["color"]);
        let color = [0, 1, 2].map(|channel| (255.0 * color[channel]).round() as u8);
        assert!(distance(Rgb(color), shown) <= 1, "lesson {number}: {color:?} and {shown:?}");
        let traced = answer["variables"].as_array().unwrap().last().unwrap();
        assert_eq!(traced["value"], answer["color"], "lesson {number}");
        assert_eq!(last(&answer["vertices"][2], "gl_Position").len(), 4);
    }
}

#[test]
fn a_long_vertex_trace_is_whole_and_sees_one_instance() {
    let folder = Folder::new();
    let vertex = "#version 330 core\nin vec4 ff_Vertex;
        void main() { for (int i = gl_InstanceID; i < 500; i++); gl_Position = ff_Vertex; }";
    let mut command = tool();
    small(command.arg("view")).arg(folder.write("long.vert", vertex));
    let answer = probe(command.arg("--scene").arg(folder.write("scene.toml", SQUARE)), PIXEL);
    let turns: Vec<f64> = (0..=500).map(f64::from).collect();
    for corner in 0..3 {
        assert_eq!(all(&answer["vertices"][corner], "i").concat(), turns);
    }
}

#[test]
fn the_fixed_pipeline_can_be_probed() {
    let folder = Folder::new();
    let scene = folder.write("scene.toml", format!("{SQUARE}[[light]]\nposition = [0, 3, 4, 0]"));
    let mut command = tool();
    small(command.arg("view")).arg("--scene").arg(scene).env("MESA_SHADER_DUMP_PATH", &*folder);
    let answer = probe(&mut command, PIXEL);
    assert_near(&last(&answer["vertices"][1], "L"), &[0.0, 0.6, 0.8], "L");
    let grey = 0.2 * 0.2 + 0.8 * 0.8;
    assert_near(&numbers(&answer["color"]), &[grey, grey, grey, 1.0], "the colour");
    super::traces::assert_strictly_valid(&folder);
}

#[test]
fn dead_code_does_not_change_what_feeds_a_uniform() {
    // With no `view` in use, `model` is given the camera too. The probe puts `view` to use.
    let vertex = "#version 330 core\nin vec3 position;\nuniform mat4 model, view, projection;
        void main() { mat4 unused = view; gl_Position = projection * model * vec4(position, 1.0); }";
    let fragment =
        "#version 330 core\nout vec4 color;\nvoid main() { color = vec4(1.0 / gl_FragCoord.w); }";
    let folder = Folder::new();
    let mut command = tool();
    small(command.arg("view"))
        .args([folder.write("a.vert", vertex), folder.write("a.frag", fragment)]);
    let answer = probe(command.arg("--scene").arg(folder.write("scene.toml", SQUARE)), (32, 24));
    assert_near(&last(&answer["vertices"][0], "gl_Position")[3..], &[5.0], "a corner's distance");
    assert_near(&numbers(&answer["color"]), &[5.0; 4], "the fragment's distance");
}
