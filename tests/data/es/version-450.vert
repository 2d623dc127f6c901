#version 450 core
in vec4 ff_Vertex;
layout(location = 3) out vec3 position;
layout(location = 1) out int side;

void main()
{
    position = ff_Vertex.xyz;
    side = int(ff_Vertex.x > 0);
    gl_Position = vec4(ff_Vertex.xyz, 2);
}
