#version 330 core
in vec3 place;
out vec4 single;
out vec4 layers[2];

void main()
{
    single = vec4(fract(place.zyx), 1);
    for (int i = 0; i < 2; i++)
        layers[i] = vec4(fract(place + 0.5 * i), 1);
}
