#version 330 core
// A texture gives each pixel its own surface colour. Ambient light shows it evenly.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;

in vec2 uv;

out vec4 ff_FragColor;

void main()
{
    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;

    vec3 texel = texture(colorMap, uv).rgb;
    vec3 color = ambient * texel;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
