varying float flat;
void main()
{
    flat = 3.0;
    gl_FrontColor = vec4(2.0, 0.5, -1.0, 1.0);
    gl_Position = gl_Vertex;
    if (flat > 0.0) return;
    flat = 0.0;
}
