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
uniform vec4 plane;
uniform sampler2D rock;
out vec4 color;
void main() {
    if (dot(vec4(P, 1.0), plane) < 0.0) discard;
    vec3 weights = abs(Nrm) / dot(abs(Nrm), vec3(1.0));
    vec3 texel = texture(rock, P.yz).rgb * weights.x + texture(rock, P.xz).rgb * weights.y;
    float grey = dot(texel, vec3(0.3, 0.59, 0.11));
    color = vec4(grey + texel * texture(rock, uv * 8.0).rgb * paint, 1.0);
}
