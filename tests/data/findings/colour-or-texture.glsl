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
uniform sampler2D colorMap;
uniform bool isTextured;
out vec4 color;
void main() {
    vec3 base = paint, light = vec3(0.1 + max(dot(normalize(Nrm), normalize(lightPos - P)), 0.0));
    if (isTextured) base = texture(colorMap, uv).rgb;
    else light *= paint;
    color = vec4(isTextured ? base * light : light, 1.0);
}
