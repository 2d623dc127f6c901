#version 330 core
// A solution of stray-shadows.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;
uniform sampler2D shadowMap;  // in .r, the depth of the nearest thing that the light saw
uniform mat4 shadowMatrix;    // eye space to the light's clip space
uniform float texelSize;      // the width of a texel of the map, where clip-space w is 1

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

// 1 if the light saw something nearer there, else 0.
float occlusion(vec3 at)
{
    if (any(lessThan(at, vec3(0.0))) || any(greaterThan(at, vec3(1.0))))
        return 0.0;
    return at.z > textureLod(shadowMap, at.xy, 0.0).r ? 1.0 : 0.0;
}

void main()
{
    vec4 position = ff_LightSource[0].position;
    vec3 L = normalize(position.xyz - position.w * eyePosition);
    vec3 N = normalize(normal);
    float NdotL = dot(N, L);

    // The bias: ask about a point a few texels above the surface.
    float texelWidth = texelSize * (shadowMatrix * vec4(eyePosition, 1.0)).w;
    float shadow = occlusion(inMap(eyePosition + 2.0 * texelWidth * N));

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);
    ff_FragColor = vec4((ambient + (1.0 - shadow) * diffuse) * texture(colorMap, uv).rgb, 1.0);
}
