#version 330 core
// A solution of port-spot.

#include "../include/lighting.glsl"
#include "../include/products.glsl"

uniform sampler2D colorMap;  // a variable called `texture` would hide the function

in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

void main()
{
    vec3 L = normalize(ff_LightSource[0].position.xyz - eyePosition);
    float NdotL = max(dot(normalize(normal), L), 0.0);
    float c = dot(-L, normalize(ff_LightSource[0].spotDirection));

    vec4 light = ff_FrontLightModelProduct.sceneColor;
    if (c >= ff_LightSource[0].spotCosCutoff)
        light += ff_FrontLightProduct[0].diffuse * NdotL * pow(c, ff_LightSource[0].spotExponent);
    ff_FragColor = light * texture(colorMap, uv);
}
