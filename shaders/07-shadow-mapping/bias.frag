#version 330 core
// The fix for acne: test a point a little above the surface.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;
uniform sampler2D shadowMap;
uniform mat4 shadowMatrix;  // eye space to the light's clip space
uniform float texelSize;    // the width of a texel of the map, where clip-space w is 1

// In texels, so that they suit a scene of any size.
uniform float slopeBias = 2.0;
uniform float minBias = 1.25;

in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

// Where an eye-space point falls in the shadow map: its uv, and its depth from 0 to 1.
vec3 inMap(vec3 point)
{
    vec4 clip = shadowMatrix * vec4(point, 1.0);
    return clip.w > 0.0 ? 0.5 * clip.xyz / clip.w + 0.5 : vec3(-1.0);
}

// 1 if the light saw something nearer there. What is off the map, or behind the light, is lit.
float occlusion(vec3 at)
{
    if (any(lessThan(at, vec3(0.0))) || any(greaterThan(at, vec3(1.0))))
        return 0.0;
    float nearest = textureLod(shadowMap, at.xy, 0.0).r;
    return at.z > nearest ? 1.0 : 0.0;
}

float shadowAt(vec3 N, float NdotL)
{
    // The more a surface slants away from the light, the more depth one texel spans.
    float bias = max(slopeBias * (1.0 - NdotL), minBias);
    float texelWidth = texelSize * (shadowMatrix * vec4(eyePosition, 1.0)).w;
    vec3 lifted = eyePosition + N * bias * texelWidth;
    return occlusion(inMap(lifted));
}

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

    float shadow = shadowAt(N, NdotL);
    vec3 texel = texture(colorMap, uv).rgb;
    vec3 color = ambient * texel + (1.0 - shadow) * attenuation * (diffuse * texel + specular);
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
