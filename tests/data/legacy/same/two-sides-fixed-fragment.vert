void main()
{
    gl_FrontColor = vec4(2.0 * gl_Normal, 1.0);
    gl_BackColor = vec4(0.2, 3.0 * gl_Normal.xy, 1.0);
    gl_TexCoord[0] = gl_MultiTexCoord0 * vec4(1.0, 3.0, 1.0, 2.0);
    gl_FogFragCoord = 4.0 + 3.0 * gl_Normal.x;
    gl_Position = ftransform();
}
