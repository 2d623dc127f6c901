attribute vec4 gl_Vertex;
attribute vec3 gl_Normal;
uniform mat4 gl_ModelViewProjectionMatrix;
const int gl_MaxLights = 8;
struct gl_LightSourceParameters {
    vec4 ambient;   // only some of the fields
    vec4 position;
};
uniform gl_LightSourceParameters gl_LightSource[gl_MaxLights];
varying vec4 gl_FrontColor;
vec4 gl_Position;
void main()
{
    gl_FrontColor = gl_LightSource[0].diffuse * abs(gl_Normal.z);
    gl_TexCoord[0] = gl_MultiTexCoord0;
    gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex;
}
