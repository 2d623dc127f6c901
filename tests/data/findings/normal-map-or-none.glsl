#version 330 core
in vec3 aPos, aNormal;
in vec2 aUv;
uniform mat4 model, view, projection;
out vec3 P, Nrm;
out vec2 uv;
void main() {
    P = vec3(model * vec4(aPos, 1.0));
    Nrm = mat3(transpose(inverse(model))) * aNormal;
    uv = aUv;
    gl_Position = projection * view * vec4(P, 1.0);
}
// fragment
#version 330 core
in vec3 P, Nrm;
in vec2 uv;
uniform vec3 lightPos, viewPos, paint;
uniform sampler2D normalMap;
uniform bool hasMap;
uniform mat4 view;
uniform vec3 sunDirection;
out vec4 color;
void main() {
    vec3 N = normalize(Nrm); //~ not-unit: normalize =>
    if (hasMap) N = normalize(texture(normalMap, uv).xyz * 2.0 - 1.0);
    vec3 sunInEye = vec3(view * vec4(sunDirection, 0.0)); //~ wrong-w: 0.0 => 1.0
    color = vec4(paint * (0.1 + max(dot(N, normalize(lightPos - P)), 0.0)) + 0.1 * sunInEye.z, 1.0);
}
