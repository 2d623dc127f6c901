varying vec3 Normal;
varying vec4 ff_Vertex;
void main()
{
    vec4 ff_FragColor = vec4(abs(Normal), 1.0), Color = gl_Color;
    gl_FragColor = ff_FragColor + Color * fract(ff_Vertex.z * 0.01);
}
