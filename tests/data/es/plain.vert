#version 330 core
// For the cases that have no vertex shader of their own.
in vec4 ff_Vertex;
out vec3 place;

void main()
{
    place = ff_Vertex.xyz;
    gl_Position = vec4(ff_Vertex.xyz, 2 + ff_Vertex.z);
    gl_PointSize = 9;
}
