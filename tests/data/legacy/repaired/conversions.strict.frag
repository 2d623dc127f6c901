uniform sampler2D picture;
void main()
{
    float grey = texture2D(picture, gl_TexCoord[0].st).r;
    vec3 color = 0.5 * gl_Color.rgb;
    color += gl_LightModel.ambient.rgb * dot(color, gl_Color.rgb);
    color = max(color * color, 0.1) + (gl_Color.r > 0.3 ? 0.1 : 0.0);
    gl_FragColor = vec4(color + floor(grey * 3.9) / 8.0, 1.0);
}
