#version 330 core
// A solution of shadow-test.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;
uniform sampler2D shadowMap;  // in .r, the depth of the nearest thing that the light saw
uniform mat4 shadowMatrix;    // eye space to the light's clip space
uniform float texelSize;      // the width of a texel of the map, where clip-space w is 1

in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

float shadowAt(vec4 clip)
{
    vec3 at = 0.5 * clip.xyz / clip.w + 0.5;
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
    vec4 clip = shadowMatrix * vec4(eyePosition + 2.0 * texelWidth * N, 1.0);
    bool isOnMap = all(lessThan(abs(clip.xyz), vec3(clip.w)));
    float shadow = isOnMap ? shadowAt(clip) : 0.0;

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);
    ff_FragColor = vec4((ambient + (1.0 - shadow) * diffuse) * texture(colorMap, uv).rgb, 1.0);
}
