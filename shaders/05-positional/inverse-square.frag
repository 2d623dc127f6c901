#version 330 core
// A lamp of intensity J gives J / d^2, which is a quadratic attenuation of 1 / J and no other.
// The ambient term does not fade, and the texture does not tint the highlight.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;

in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

void main()
{
    vec4 position = ff_LightSource[0].position;
    vec3 toLight = position.w == 0.0 ? position.xyz : position.xyz / position.w - eyePosition;
    vec3 L = normalize(toLight);
    vec3 N = normalize(normal);
    float NdotL = dot(N, L);

    float attenuation = 1.0;
    if (position.w != 0.0) {
        float d = length(toLight);
        attenuation = 1.0 / (ff_LightSource[0].constantAttenuation
                           + ff_LightSource[0].linearAttenuation * d
                           + ff_LightSource[0].quadraticAttenuation * d * d);
    }

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 V = normalize(-eyePosition);
        vec3 R = reflect(-L, N);
        float shininess = ff_FrontMaterial.shininess;
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(R, V), 0.0), shininess);
        specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;
    }

    vec3 texel = texture(colorMap, uv).rgb;
    vec3 color = ambient * texel + attenuation * (diffuse * texel + specular);
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
