#version 330 core
in vec3 position, normal, tangent;
in vec2 uv;
uniform mat4 model, view, projection;
uniform mat3 normalMatrix;
uniform vec3 lightPos, viewPos;
out vec3 toLight, toEye;
out vec2 vUv;
void main() {
    vec3 P = vec3(model * vec4(position, 1.0));
    vec3 N = normalize(normalMatrix * normal), T = normalize(mat3(model) * tangent);
    T = normalize(T - dot(T, N) * N);
    mat3 TBN = transpose(mat3(T, cross(N, T), N)); //~ mixed-spaces: transpose =>
    toLight = TBN * (lightPos - P); //~ backwards: lightPos - P => P - lightPos
    toEye = TBN * viewPos - TBN * P;
    vUv = uv;
    gl_Position = projection * view * vec4(P, 1.0);
}
// fragment
#version 330 core
in vec3 toLight, toEye;
in vec2 vUv;
uniform sampler2D normalMap, colorMap;
out vec4 color;
void main() {
    vec3 N = normalize(texture(normalMap, vUv).rgb * 2.0 - 1.0);
    vec3 L = normalize(toLight); //~ not-unit: normalize =>
    float d = max(dot(N, L), 0.0);
    float s = d * pow(max(dot(N, normalize(L + normalize(toEye))), 0.0), 32.0);
    color = vec4(texture(colorMap, vUv).rgb * (0.1 + d) + s, 1.0);
}
