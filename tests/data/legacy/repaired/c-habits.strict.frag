void main()
{
    gl_FragColor = gl_Color + vec4(0.0, 0.0625, 0.125, 0.0) + floor(gl_Color.r + 1.1) * 0.0625;
}
