#version 330 core
in vec3 position, normal, tangent;
in vec2 uv;
uniform mat4 modelView, projection;
uniform mat3 normalMatrix;
out vec3 normalOut;
out vec3 P, T;
out vec2 vUv;
void main() {
    P = vec3(modelView * vec4(position, 1.0));
    vec3 N = normalize(normalMatrix * normal);
    T = normalize(normalMatrix * tangent);
    normalOut = N;
    vUv = uv;
    gl_Position = projection * vec4(P, 1.0);
}
// fragment
#version 330 core
in vec3 normalOut;
in vec3 P, T;
in vec2 vUv;
uniform sampler2D normalMap;
uniform vec3 lightPos;
out vec4 color;
void main() {
    vec3 mapped = texture(normalMap, vUv).xyz - 0.5; //~ normal-map: - 0.5 =>
    vec3 N = normalize(mapped.x * T + mapped.y * cross(normalOut, T) + mapped.z * normalOut);
    color = vec4(vec3(0.1 + max(dot(N, normalize(lightPos - P)), 0.0)), 1.0);
}
