#version 330 core
// Diffuse light gives the textured surface its shape.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;

in vec3 normal;
in vec2 uv;

out vec4 ff_FragColor;

void main()
{
    vec3 N = normalize(normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 texel = texture(colorMap, uv).rgb;
    vec3 color = (ambient + diffuse) * texel;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
