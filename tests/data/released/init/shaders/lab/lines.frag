#version 330 core

uniform vec3 ink = vec3(1.0);

out vec4 ff_FragColor;

void main()
{
    ff_FragColor = vec4(ink, 1.0);
}
