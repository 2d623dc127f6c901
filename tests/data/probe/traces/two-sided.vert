#version 120
void main()
{
    gl_FrontColor = vec4(0.25);
    gl_BackColor = vec4(0.75);
    gl_Position = ftransform();
}
