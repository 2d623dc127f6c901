#version 330 core
in vec3 vertexPosition_modelspace, vertexNormal_modelspace;
uniform mat4 MVP, V, M;
uniform vec3 LightPosition_worldspace;
out vec3 Position_worldspace, Normal_cameraspace, EyeDirection_cameraspace, LightDirection_cameraspace;
void main() {
    gl_Position = MVP * vec4(vertexPosition_modelspace, 1);
    Position_worldspace = (M * vec4(vertexPosition_modelspace, 1)).xyz; //~ wrong-w: (M * vec4(vertexPosition_modelspace, 1)).xyz => mat3(M) * vertexPosition_modelspace
    EyeDirection_cameraspace = vec3(0, 0, 0) - (V * M * vec4(vertexPosition_modelspace, 1)).xyz;
    vec3 light = (V * vec4(LightPosition_worldspace, 1)).xyz; //~ wrong-w: , 1) => , 0) //~ mixed-spaces: V * =>
    LightDirection_cameraspace = light + EyeDirection_cameraspace;
    Normal_cameraspace = (V * M * vec4(vertexNormal_modelspace, 0)).xyz; //~ note: normal-matrix //~ mixed-spaces: V * =>
}
// fragment
#version 330 core
in vec3 Position_worldspace, Normal_cameraspace, EyeDirection_cameraspace, LightDirection_cameraspace;
uniform vec3 LightPosition_worldspace, kd;
out vec3 color;
void main() {
    float distance = length(LightPosition_worldspace - Position_worldspace); //~ unit-distance: (LightPosition_worldspace - Position_worldspace) => (normalize(LightPosition_worldspace - Position_worldspace))
    vec3 n = normalize(Normal_cameraspace), l = normalize(LightDirection_cameraspace); //~ not-unit: normalize =>
    float cosTheta = clamp(dot(n, l), 0, 1); //~ backwards: n, l => n, -l
    float cosAlpha = clamp(dot(normalize(EyeDirection_cameraspace), reflect(-l, n)), 0, 1); //~ note: highlight-behind //~ backwards: -l => l
    color = 0.1 * kd + kd * 50.0 * cosTheta / (distance * distance) + 15.0 * pow(cosAlpha, 5) / (distance * distance);
}
