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
out vec4 color;
void main() {
    float level = max(dot(normalize(Nrm), normalize(P)), 0.0);
    vec3 toLamp = lightPos - P;
    float inverseDistance = 1.0 / length(toLamp);
    float light = max(dot(normalize(Nrm), toLamp) * inverseDistance, 0.0);
    color = vec4(mix(vec3(0.4), paint, level) * (0.1 + light), 1.0);
}
