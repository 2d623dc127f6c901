#version 330 core
// Runs once for each pixel that a triangle covers, and gives it red, green, blue and alpha.

out vec4 ff_FragColor;

void main()
{
    ff_FragColor = vec4(1.0, 0.0, 0.0, 1.0);
}
