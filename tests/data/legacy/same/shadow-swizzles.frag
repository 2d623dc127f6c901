uniform sampler2DShadow depths;
#define LIT(at) shadow2D(depths, at)
void main()
{
    vec3 at = vec3(gl_TexCoord[0].st, 0.75);
    vec4 whole = LIT(at);
    gl_FragColor = vec4(LIT(at).r, shadow2DProj(depths, vec4(at, 0.9)).a * 0.5, LIT(at).gb.y * whole.a, 1.0);
}
