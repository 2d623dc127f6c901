#version 120
#if __VERSION__ < 130
#define in varying
#define texture texture2D
#define result gl_FragColor
#else
out vec4 result;
#endif
uniform sampler2D picture;
in vec3 normal;
void main()
{
    result = gl_Color * texture(picture, gl_TexCoord[1].st) + 0.2 * vec4(normal, 0.0);
#ifdef FOG
    result = mix(gl_Fog.color, result, 0.5);
#endif
}
