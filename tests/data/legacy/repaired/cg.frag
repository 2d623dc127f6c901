void main()
{
    half3 color = saturate(gl_Color.rgb * 2.0h);
    float2 cell = frac(gl_TexCoord[0].st * 0.9);
    gl_FragColor = float4(lerp(color, half3(cell, 0.0), 0.5), 1.0);
}
