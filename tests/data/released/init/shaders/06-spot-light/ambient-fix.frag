#version 330 core
// A departure from OpenGL: the lamp's ambient term is kept off surfaces that face away from it.

#include "../include/lighting.glsl"

in vec3 normal;
in vec3 eyePosition;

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

    float spot = 1.0;
    if (ff_LightSource[0].spotCutoff != 180.0) {
        float onAxis = dot(-L, normalize(ff_LightSource[0].spotDirection));
        bool inCone = onAxis >= ff_LightSource[0].spotCosCutoff;
        spot = inCone ? pow(onAxis, ff_LightSource[0].spotExponent) : 0.0;
    }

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

    vec3 color = base + attenuation * spot * (diffuse + specular);
    // The price is a hard edge, since the ambient term no longer fades.
    if (NdotL > 0.0 && spot > 0.0)
        color += ambient;
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
