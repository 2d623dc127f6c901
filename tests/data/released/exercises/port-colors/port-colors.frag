#version 330 core
// A solution of port-colors.

in vec2 place;
in vec4 ff_FrontColor;

out vec4 ff_FragColor;

void main()
{
    float ring = 0.85 + 0.15 * cos(18.0 * length(place));
    ff_FragColor = vec4(ring * ff_FrontColor.rgb, 1.0);
}
