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
uniform float metal, rough;
out vec4 color;
void main() {
    vec3 albedo = pow(texture(colorMap, uv).rgb, vec3(2.2));
    vec3 N = normalize(Nrm), V = normalize(viewPos - P), L = normalize(lightPos - P), H = normalize(V + L);
    vec3 F0 = mix(vec3(0.04), albedo, metal), F = F0 + (1.0 - F0) * pow(1.0 - max(dot(H, V), 0.0), 5.0);
    float NdotH = max(dot(N, H), 0.0), a2 = rough * rough, below = NdotH * NdotH * (a2 - 1.0) + 1.0;
    vec3 lit = ((1.0 - F) * (1.0 - metal) * albedo / 3.14 + F * a2 / (3.14 * below * below)) * max(dot(N, L), 0.0);
    vec3 sum = 0.03 * albedo + lit;
    color = vec4(pow(sum / (sum + 1.0), vec3(1.0 / 2.2)), 1.0);
}
