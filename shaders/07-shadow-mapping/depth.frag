#version 330 core
// The shadow map itself: white is near the light, and black is far from it.

uniform sampler2D shadowMap;
uniform mat4 lightProjection;

in vec2 uv;

out vec4 ff_FragColor;

// With perspective, most stored depths are near 1. Undoing the projection spreads them evenly.
float distanceOf(float depth)
{
    vec4 inLightSpace = inverse(lightProjection) * vec4(0.0, 0.0, 2.0 * depth - 1.0, 1.0);
    return -inLightSpace.z / inLightSpace.w;
}

void main()
{
    float depth = texture(shadowMap, uv).r;
    float near = distanceOf(0.0);
    float far = distanceOf(1.0);
    float nearness = (far - distanceOf(depth)) / (far - near);
    ff_FragColor = vec4(vec3(nearness), 1.0);
}
