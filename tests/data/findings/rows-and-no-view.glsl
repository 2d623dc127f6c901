#version 330 core
in vec3 position, normal;
// `model` holds the view too, and the matrices are sent by rows.
uniform mat4 model, projection;
uniform vec3 lightPos;
out float light;
void main() {
    vec4 P = vec4(position, 1.0) * model;
    vec3 N = normalize(normal * transpose(inverse(mat3(model))));
    vec3 L = normalize(lightPos - P.xyz), H = normalize(L - normalize(P.xyz)); //~ not-unit: normalize(P.xyz) => normalize(P).xyz
    light = max(dot(N, L), 0.0);
    if (light > 0.0) light += pow(max(dot(N, H), 0.0), 9.0);
    gl_Position = P * projection;
}
// fragment
#version 330 core
in float light;
out vec4 color;
void main() { color = vec4(0.1 + light); }
