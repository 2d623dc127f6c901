uniform sampler2D picture;
vec3 halved(vec3 color) { return vec4(color, 1.0) * 0.5; }
float one() { return 1; }
void main()
{
    vec3 none = 0.0;
    float grey = texture2D(picture, gl_TexCoord[0]);
    int steps = grey * 3.9;
    float lit = gl_Color.r > 0.3;
    mat3 turn = gl_TextureMatrix[0];
    vec3 color = turn * halved(gl_Color) + none;
    color += gl_LightModel.ambient * dot(color, gl_Color);
    color = max(0.1, pow(color, 2)) + 0.1 * lit.xxx;
    gl_FragColor = vec4(color * one() + steps / 8.0, 1);
}
