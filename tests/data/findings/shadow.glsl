#version 330 core
in vec3 aPos, aNormal;
in vec2 aUv;
uniform mat4 model, view, projection;
out vec3 P, Nrm;
out vec2 uv;
uniform mat4 lightSpaceMatrix;
out vec4 inLight;
void main() {
    P = vec3(model * vec4(aPos, 1.0));
    Nrm = mat3(transpose(inverse(model))) * aNormal;
    uv = aUv;
    inLight = lightSpaceMatrix * vec4(P, 1.0);
    gl_Position = projection * view * vec4(P, 1.0);
}
// fragment
#version 330 core
in vec3 P, Nrm;
in vec2 uv;
in vec4 inLight;
uniform sampler2D shadowMap, colorMap;
uniform vec3 lightPos;
out vec4 color;
float shadowAt(vec4 clip, vec3 L) {
    vec3 at = clip.xyz / clip.w; //~ shadow-coordinates: / clip.w =>
    at = at * 0.5 + 0.5; //~ shadow-coordinates: at * 0.5 + 0.5 => at
    // A bias needs no exact cosine.
    float bias = max(0.05 * (1.0 - dot(Nrm, L)), 0.005), sum = 0.0;
    for (int x = -1; x <= 1; ++x)
        sum += at.z - bias > texture(shadowMap, at.xy + vec2(x, 0) / 1024.0).r ? 1.0 : 0.0;
    return sum / 3.0;
}
void main() {
    vec3 L = normalize(lightPos - P), texel = texture(colorMap, uv).rgb;
    vec3 diffuse = max(dot(normalize(Nrm), L), 0.0) * vec3(0.9); //~ applied-twice: vec3(0.9) => texture(colorMap, uv).rgb
    float shadow = shadowAt(inLight, L);
    color = vec4((0.1 + (1.0 - shadow) * diffuse) * texel, 1.0); //~ unused-term: (1.0 - shadow) * =>
}
