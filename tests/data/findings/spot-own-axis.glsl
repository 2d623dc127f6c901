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
uniform vec3 axis;
uniform float cutoff;
out vec4 color;
void main() {
    // The axis may point either way, and `cutoff` holds a cosine.
    vec3 L = normalize(lightPos - P);
    float theta = dot(L, normalize(axis));
    float edge = clamp((theta - cutoff) / 0.05, 0.0, 1.0);
    if (acos(theta) > radians(40.0)) edge = 0.0; //~ angle-for-cosine: radians(40.0) => 40.0 //~ angle-for-cosine: acos(theta) > => theta <
    if (theta < cos(radians(45.0))) edge = 0.0; //~ angle-for-cosine: radians(45.0) => 45.0 //~ angle-for-cosine: cos(radians(45.0)) => 45.0
    edge *= 0.5 + 0.5 * cos(80.0 * acos(theta));
    color = vec4(paint * (0.1 + edge * max(dot(normalize(Nrm), L), 0.0)), 1.0);
}
