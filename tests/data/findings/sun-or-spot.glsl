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
uniform vec3 direction;
uniform bool isSpot;
out vec4 color;
void main() {
    vec3 N = normalize(Nrm), L = normalize(lightPos - P);
    float light = max(dot(N, normalize(direction)), 0.0);
    if (isSpot) light = dot(L, -normalize(direction)) > 0.9 ? max(dot(N, L), 0.0) : 0.0;
    color = vec4(paint * (0.1 + light), 1.0);
}
