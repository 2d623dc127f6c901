void main()
{
    gl_FrontColor = gl_LightSource[0].diffuse * abs(gl_Normal.z);
    gl_TexCoord[0] = gl_MultiTexCoord0;
    gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
}
