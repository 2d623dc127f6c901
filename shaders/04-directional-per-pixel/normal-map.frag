#version 330 core
// The equation of `blinn`, with a normal from a texture. A flat face then looks as if it had bumps.

#include "../include/lighting.glsl"

uniform sampler2D normalMap;

in vec3 tangent;
in vec3 bitangent;
in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

void main()
{
    // A texture holds numbers from 0 to 1, and a direction needs -1 to 1.
    vec3 texel = texture(normalMap, uv).rgb;
    vec3 mapped = 2.0 * texel - 1.0;

    // No normal points into its surface. A texel that does is a colour, so we leave the surface flat.
    if (mapped.z <= 0.0) {
        mapped = vec3(0.0, 0.0, 1.0);
    }

    // The map's x, y and z say how far to go along the tangent, the bitangent and the normal.
    vec3 N = normalize(mapped.x * tangent + mapped.y * bitangent + mapped.z * normal);
    vec3 L = normalize(ff_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 base = ff_FrontMaterial.emission.rgb
              + ff_LightModel.ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 ambient = ff_LightSource[0].ambient.rgb * ff_FrontMaterial.ambient.rgb;
    vec3 diffuse = ff_LightSource[0].diffuse.rgb * ff_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 V = normalize(-eyePosition);
        vec3 H = normalize(L + V);
        float shininess = ff_FrontMaterial.shininess;
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(N, H), 0.0), shininess);
        specular = ff_LightSource[0].specular.rgb * ff_FrontMaterial.specular.rgb * gloss;
    }

    vec3 color = base + ambient + diffuse + specular;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
