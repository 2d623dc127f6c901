#version 330 core
// The colour arrives already blended from the triangle's three corners.

in vec4 ff_FrontColor;

out vec4 ff_FragColor;

void main()
{
    ff_FragColor = ff_FrontColor;
}
