#version 330 core
// A solution of soft-shadows.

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

float softShadow(vec3 at)
{
    vec2 texelStep = 1.0 / vec2(textureSize(shadowMap, 0));
    float sum = 0.0;
    float weights = 0.0;
    for (int y = -2; y <= 2; y++) {
        for (int x = -2; x <= 2; x++) {
            float weight = float((3 - abs(x)) * (3 - abs(y)));
            sum += weight * occlusion(at + vec3(vec2(x, y) * texelStep, 0.0));
            weights += weight;
        }
    }
    return sum / weights;
}

void main()
{
    vec4 position = ff_LightSource[0].position;
    vec3 L = normalize(position.xyz - position.w * eyePosition);
    vec3 N = normalize(normal);
    float NdotL = dot(N, L);

    // The bias: ask about a point a few texels above the surface.
    float texelWidth = texelSize * (shadowMatrix * vec4(eyePosition, 1.0)).w;
    float shadow = softShadow(inMap(eyePosition + 4.0 * texelWidth * N));

    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);
    ff_FragColor = vec4((ambient + (1.0 - shadow) * diffuse) * texture(colorMap, uv).rgb, 1.0);
}
