#version 330 core
// The picture shows the output that the driver gives location 0.
in vec3 place;
layout(location = 1) out vec4 glow;
out vec2 first;
out vec4 second;

void main()
{
    second = vec4(1, 0, 0, 1);
    glow = vec4(0, 1, 0, 1);
    if (place.x > 1)
        discard;
    first = fract(place.xy);
}
