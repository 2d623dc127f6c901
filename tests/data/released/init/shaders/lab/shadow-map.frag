#version 330 core
// Near the light is white. A cube map is unrolled by longitude and latitude.

uniform bool isCube;
uniform sampler2D shadowMap;
uniform samplerCube shadowCube;
uniform mat4 lightUnprojection;

in vec2 place;

out vec4 ff_FragColor;

float distanceOf(float depth)
{
    vec4 inLightSpace = lightUnprojection * vec4(0.0, 0.0, 2.0 * depth - 1.0, 1.0);
    return -inLightSpace.z / inLightSpace.w;
}

void main()
{
    vec2 angle = radians(place * vec2(180.0, 90.0));
    vec3 ray = vec3(sin(angle.x) * cos(angle.y), sin(angle.y), -cos(angle.x) * cos(angle.y));
    float depth = isCube ? texture(shadowCube, ray).r : texture(shadowMap, 0.5 * place + 0.5).r;
    float far = distanceOf(1.0);
    ff_FragColor = vec4(vec3((far - distanceOf(depth)) / (far - distanceOf(0.0))), 1.0);
}
