// Light colour times material colour, multiplied once on the CPU instead of for every vertex.
// Include lighting.glsl first.

struct ff_LightProducts {
    vec4 ambient;
    vec4 diffuse;
    vec4 specular;
};
uniform ff_LightProducts ff_FrontLightProduct[ff_MaxLights];
uniform ff_LightProducts ff_BackLightProduct[ff_MaxLights];

struct ff_LightModelProducts {
    vec4 sceneColor;  // material.emission + material.ambient * lightModel.ambient
};
uniform ff_LightModelProducts ff_FrontLightModelProduct;
uniform ff_LightModelProducts ff_BackLightModelProduct;
