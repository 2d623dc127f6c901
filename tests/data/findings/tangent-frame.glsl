#version 330 core
in vec3 position, normal, tangent;
in vec2 uv;
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;
out mat3 TBN;
out vec3 P;
out vec2 vUv;
void main() {
    P = vec3(modelView * vec4(position, 1.0));
    vec3 N = normalize(normalMatrix * normal), T = normalize(normalMatrix * tangent);
    TBN = mat3(T, cross(N, T), N);
    vUv = uv;
    gl_Position = projection * vec4(P, 1.0);
}
// fragment
#version 330 core
in mat3 TBN;
in vec3 P;
in vec2 vUv;
uniform sampler2D normalMap;
uniform vec3 lightPos;
out vec4 color;
void main() {
    vec3 mapped = 2.0 * texture(normalMap, vUv).xyz - vec3(1.0); //~ normal-map: 2.0 * texture(normalMap, vUv).xyz - vec3(1.0) => texture(normalMap, vUv).xyz
    vec3 N = normalize(TBN * mapped); //~ not-unit: normalize => //~ mixed-spaces: TBN * =>
    color = vec4(vec3(0.1 + max(dot(N, normalize(lightPos - P)), 0.0)), 1.0);
}
