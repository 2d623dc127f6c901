void main()
{
    if (mod(gl_FragCoord.x, 8.0) < 2.0)
        discard;
    gl_FragDepth = gl_FragCoord.z * gl_DepthRange.diff;
    gl_FragColor = gl_FrontFacing ? gl_Color : vec4(gl_FragCoord.xy / 100.0, gl_FogFragCoord / 10.0, 1.0);
}
