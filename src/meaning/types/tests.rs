//! The meaning of named values, against what the mathematics of each line says.

use super::{CosineKind, Flaw, Length, Space, Types, Vector, VectorKind};
use crate::meaning::flow::NodeId;
use crate::meaning::testing::infer;

const VERTEX: &str = "#version 330 core
in vec3 position, normal;
uniform mat4 model, view, projection;
uniform vec3 sun;
out vec3 P, smoothNormal, toSun;
flat out vec3 flatNormal;
vec3 place(vec3 point) { return (model * vec4(point, 1.0)).xyz; }
void main() {
    P = place(position);
    vec3 inEye = (view * vec4(P, 1.0)).xyz;
    smoothNormal = normalize(mat3(model) * normal);
    flatNormal = smoothNormal;
    toSun = normalize(sun);
    gl_Position = projection * vec4(inEye, 1.0);
}";

fn types_of(body: &str) -> Types {
    let fragment = format!(
        "#version 330 core
        in vec3 P, smoothNormal, toSun; flat in vec3 flatNormal;
        uniform vec3 lamp, eyePos, axis; uniform bool isNear; out vec4 color;
        void main() {{ {body} }}"
    );
    infer(VERTEX, &fragment, &[]).1
}

fn last_write(types: &Types, name: &str) -> NodeId {
    types.graph.each().rfind(|(_, node)| node.name.as_deref() == Some(name)).expect(name).0
}

fn vector<'a>(types: &'a Types, name: &str) -> &'a Vector {
    &types.vectors[last_write(types, name)]
}

#[test]
fn spaces_follow_the_matrices_through_calls_and_stages() {
    let types = types_of("vec3 L = lamp - P, same = lamp; color = vec4(L + same, 1.0);");
    let space = |name| types.spaces.of(last_write(&types, name)).map(|located| located.space);
    assert_eq!(space("point"), Some(Space::Model));
    assert_eq!(space("P"), Some(Space::World));
    assert_eq!(space("inEye"), Some(Space::Eye));
    assert_eq!(space("gl_Position"), Some(Space::Clip));
    assert_eq!(space("L"), Some(Space::World));
    assert_eq!(space("same"), Some(Space::World), "a uniform is in the space of what it meets");
    assert_eq!(space("toSun"), None);
}

#[test]
fn interpolation_spoils_only_a_length_that_differs_between_vertices() {
    let types = types_of("color = vec4(smoothNormal + flatNormal + toSun, 1.0);");
    let smooth = vector(&types, "smoothNormal").length;
    assert!(matches!(smooth, Length::Spoiled(Flaw::Interpolated, _)));
    assert_eq!(vector(&types, "flatNormal").length, Length::One);
    assert_eq!(vector(&types, "toSun").length, Length::One);
}

#[test]
fn a_vector_keeps_its_kind_and_its_sign() {
    let types = types_of(
        "vec3 N = flatNormal, away = P - lamp, L = -away / length(away), R = reflect(-L, N);
        vec3 byHand = 2.0 * dot(N, L) * N - L, into = reflect(L, N), shuffled = L.xzy;
        vec3 H = L + normalize(eyePos - P), either = isNear ? L : toSun;
        color = vec4(1.0);",
    );
    let meaning = |name| {
        let vector = vector(&types, name);
        assert!(vector.is_sure(), "{name}");
        (vector.kind, vector.aims.iter().map(|aim| aim.is_reversed).collect::<Vec<_>>())
    };
    assert_eq!(meaning("N"), (VectorKind::Normal, vec![false]));
    assert_eq!(meaning("away"), (VectorKind::Ray, vec![true]));
    assert_eq!(meaning("L"), (VectorKind::Ray, vec![false]));
    assert_eq!(meaning("R"), (VectorKind::Reflection, vec![false]));
    assert_eq!(meaning("byHand"), (VectorKind::Reflection, vec![false]));
    assert_eq!(meaning("into"), (VectorKind::Reflection, vec![true]));
    assert_eq!(meaning("H"), (VectorKind::Half, vec![false, false]));
    assert_eq!(meaning("either"), (VectorKind::Ray, vec![false, false]));
    assert!(!vector(&types, "shuffled").is_sure());
}

#[test]
fn each_dot_product_is_known_by_its_vectors() {
    let types = types_of(
        "vec3 N = flatNormal, L = normalize(lamp - P), V = normalize(eyePos - P);
        float a = dot(L, N), b = dot(N, V), c = dot(N, L + V), d = dot(-L, axis), e = dot(P, axis);
        color = vec4(a, b, c, d + e);",
    );
    let kind = |name| types.cosine_under(last_write(&types, name)).map(|(_, cosine)| cosine.kind);
    assert_eq!(kind("a"), Some(CosineKind::Diffuse));
    assert_eq!(kind("b"), Some(CosineKind::Facing));
    assert_eq!(kind("c"), Some(CosineKind::Specular));
    assert_eq!(kind("d"), Some(CosineKind::Cone));
    assert_eq!(kind("e"), None);
}

#[test]
fn a_write_to_xyz_keeps_w() {
    let types = types_of("vec4 v = vec4(P, 0.0); v.xyz = flatNormal; color = v;");
    let vector = vector(&types, "v");
    assert_eq!((vector.kind, vector.w), (VectorKind::Normal, Some(0.0)));
}
