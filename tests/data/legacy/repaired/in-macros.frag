#define HALF 1 / 2.0
#define COUNT 2
#define TINT gl_LightModel.ambient
#define SCALED(color) (color * gl_Color)
#version 110
void main()
{
    float levels[COUNT];
    levels[1] = COUNT;
    vec3 cut = TINT;
    vec3 part = SCALED(cut);
    gl_FragColor = SCALED(TINT) + vec4(part, 1.0) * HALF * levels[1];
}
