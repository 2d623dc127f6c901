#version 330 core
// A lamp among the objects shines every way, so its shadow map is a cube around it.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;
uniform samplerCube shadowCube;
uniform bool hasCube;          // false if the objects all lie to one side of the light
uniform sampler2D shadowMap;   // which then serves better
uniform mat4 shadowMatrix;     // eye space to the cube's space, which has the lamp at its origin
uniform mat4 lightProjection;  // of each face of the cube
uniform float texelSize;       // the width of a texel, at distance 1 from the lamp

// In texels, so that they suit a scene of any size.
uniform float slopeBias = 1.5;
uniform float minBias = 1.25;
uniform int filterRadius = 1;  // 1 is 3 x 3 texels

in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

// The longest component picks the cube's face, and is the distance along that face's axis.
float ahead(vec3 fromLamp)
{
    return max(abs(fromLamp.x), max(abs(fromLamp.y), abs(fromLamp.z)));
}

// 1 if the light saw something nearer than this eye-space point.
float occlusion(vec3 point)
{
    vec4 seen = shadowMatrix * vec4(point, 1.0);
    if (!hasCube) {
        vec3 at = 0.5 * seen.xyz / seen.w + 0.5;
        bool onMap = seen.w > 0.0 && at == clamp(at, 0.0, 1.0);
        float nearest = textureLod(shadowMap, at.xy, 0.0).r;
        return onMap && at.z > nearest ? 1.0 : 0.0;
    }
    vec4 clip = lightProjection * vec4(0.0, 0.0, -ahead(seen.xyz), 1.0);
    float depth = 0.5 * clip.z / clip.w + 0.5;
    float nearest = textureLod(shadowCube, seen.xyz, 0.0).r;
    return depth > nearest ? 1.0 : 0.0;
}

float shadowAt(vec3 N, float NdotL, vec3 toLight)
{
    int radius = clamp(filterRadius, 0, 8);
    float bias = max(slopeBias * (1.0 - NdotL), minBias);
    vec4 seen = shadowMatrix * vec4(eyePosition, 1.0);
    float texelWidth = texelSize * (hasCube ? ahead(seen.xyz) : seen.w);
    vec3 lifted = eyePosition + N * bias * texelWidth;

    // A cube has no uv to step along, so the filter steps at right angles to the light's ray.
    vec3 L = normalize(toLight);
    vec3 across = normalize(cross(L, abs(L.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
    vec3 up = cross(L, across);
    float sum = 0.0;
    for (int y = -radius; y <= radius; y++) {
        for (int x = -radius; x <= radius; x++) {
            vec3 aside = (float(x) * across + float(y) * up) * texelWidth;
            // A step that would go under the surface slides along it instead.
            sum += occlusion(lifted + aside - N * min(dot(aside, N), 0.0));
        }
    }
    float side = float(2 * radius + 1);
    return sum / (side * side);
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

    float shadow = shadowAt(N, NdotL, toLight);
    vec3 texel = texture(colorMap, uv).rgb;
    vec3 color = ambient * texel + (1.0 - shadow) * attenuation * (diffuse * texel + specular);
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
