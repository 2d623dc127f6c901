// The stages use different numbers of texture coordinates.
varying vec4 gl_TexCoord[4];
void main()
{
    for (int unit = 0; unit < 4; unit++)
        gl_TexCoord[unit] = gl_MultiTexCoord0 * float(unit) / 4.0;
    gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
    gl_PointSize = 2.0;
    gl_Position = ftransform();
}
