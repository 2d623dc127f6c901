#version 330 core
uniform mat4 ff_ModelViewProjectionMatrix;
in vec4 ff_Vertex, ff_MultiTexCoord0;
out vec2 uv;

void main()
{
    uv = ff_MultiTexCoord0.st;
    gl_Position = ff_ModelViewProjectionMatrix * ff_Vertex;
}
