static const float weights[2] = {0.25, 0.5};
struct Tint { vec3 color; float amount; };
float twice(float x) { float x = x * 2f; return x; };
void main()
{
    float later(float x);
    int off = 0, on = 3;
    const float red = gl_Color.r;
    Tint tint = {{0.0, 0.5, 1.0}, 0.25};
    vec4 sum;
    if (!off && on)
        sum += gl_Color * (float) (on % 2);
    sum.rgb += tint.color * tint.amount * weights[1.0];
    gl_FragColor = sum + later(round(red + 0.6)) * twice(weights[0]);
}
float later(float x) { return x * 0.125; }
