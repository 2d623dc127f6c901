#version 130
flat out vec4 gl_FrontColor;
out vec2 uv;
flat out int band;
void main()
{
    uv = gl_MultiTexCoord0.st;
    band = int(gl_Vertex.y * 4.0 + 8.1) & 1;
    gl_FrontColor = vec4(abs(gl_Normal), 1.0);
    gl_Position = ftransform();
}
