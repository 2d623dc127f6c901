void main()
{
    vec3 color = clamp(gl_Color.rgb * 2.0, 0.0, 1.0);
    gl_FragColor = vec4(mix(color, vec3(fract(gl_TexCoord[0].st * 0.9), 0.0), 0.5), 1.0);
}
