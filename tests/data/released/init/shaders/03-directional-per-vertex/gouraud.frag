#version 330 core
// The lighting was done at the vertices: its colour arrives already blended.

in vec4 ff_FrontColor;

out vec4 ff_FragColor;

void main()
{
    ff_FragColor = ff_FrontColor;
}
