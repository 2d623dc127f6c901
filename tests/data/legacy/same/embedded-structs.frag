struct Surface {
    struct Paint { vec4 color; float smooth; } paint;
    struct { float amount; } wear;
};
void main()
{
    Surface surface;
    surface.paint.color = gl_Color;
    surface.paint.smooth = 0.25;
    surface.wear.amount = 0.75;
    gl_FragColor = surface.paint.color * surface.wear.amount + surface.paint.smooth;
}
