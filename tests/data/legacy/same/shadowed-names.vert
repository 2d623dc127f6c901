// The user's names are the built-ins' without their prefix, or with ours.
varying vec3 Normal;
varying vec4 ff_Vertex;
uniform float NormalScale;
struct LightSource { vec4 position; float flat; };
void main()
{
    vec4 Vertex = gl_Vertex, FrontColor = gl_Color, ff_FrontColor = vec4(0.25);
    mat4 ModelViewMatrix = gl_ModelViewMatrix;
    LightSource lamp = LightSource(gl_LightSource[0].position, 0.5);
    Normal = gl_NormalMatrix * gl_Normal * lamp.flat + NormalScale;
    ff_Vertex = ModelViewMatrix * Vertex;
    gl_FrontColor = FrontColor * ff_FrontColor;
    gl_Position = gl_ProjectionMatrix * ff_Vertex;
}
