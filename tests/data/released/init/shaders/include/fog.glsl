// The state that glFog used to set.

struct ff_FogParameters {
    vec4 color;
    float density;
    float start;
    float end;
    float scale;  // derived: 1 / (end - start)
};
uniform ff_FogParameters ff_Fog;
