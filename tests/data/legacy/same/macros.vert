#version 120
#define UV(unit) gl_MultiTexCoord##unit
#define VARYING varying
#define diffuse gl_Vertex
#define shininess 7.0
#define LIT(n) \
    max(dot(n, normalize(gl_LightSource[0].position.xyz)), \
        0.0)
VARYING vec3 normal;
void main()
{
    normal = normalize(gl_NormalMatrix * gl_Normal);
#if __VERSION__ == 120
    gl_FrontColor = vec4(LIT(normal) * shininess / 8.0);
#else
    gl_FrontColor = vec4(1.0, 0.0, 0.0, 1.0);
#endif
    gl_TexCoord[1] = UV(3);
    gl_Position = gl_ModelViewProjectionMatrix * diffuse;
}
