#version 330 core
// A lamp gives light and takes none. Lessons 5 to 7 draw theirs with these two shaders.

out vec4 ff_FragColor;

void main()
{
    ff_FragColor = vec4(1.0);
}
