void main()
{
    gl_FrontColor = vec4(2.0 * gl_Normal, 1.0);
    gl_BackColor = vec4(0.2, 3.0 * gl_Normal.xy, 1.0);
    gl_FrontSecondaryColor = vec4(-gl_Normal.zxy * 2.0, 1.0);
    gl_BackSecondaryColor = vec4(1.5, gl_Normal.y, 0.0, 1.0);
    gl_Position = ftransform();
}
