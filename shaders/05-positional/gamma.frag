#version 330 core
// The equation of `inverse-square`, computed in amounts of light. Pictures and screens do not hold
// amounts of light, but sRGB values: a value of 0.5 gives only 0.21 of the light of white.

#include "../include/lighting.glsl"

uniform sampler2D colorMap;

in vec3 normal;
in vec3 eyePosition;
in vec2 uv;

out vec4 ff_FragColor;

// From an sRGB value to an amount of light. This is close to pow(value, 2.2).
float decode(float value)
{
    return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

// From an amount of light to an sRGB value. This is close to pow(light, 1.0 / 2.2).
float encode(float light)
{
    return light <= 0.0031308 ? light * 12.92 : 1.055 * pow(light, 1.0 / 2.4) - 0.055;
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

    vec3 texel = texture(colorMap, uv).rgb;
    vec3 linearTexel = vec3(decode(texel.r), decode(texel.g), decode(texel.b));
    vec3 linearColor = ambient * linearTexel + attenuation * (diffuse * linearTexel + specular);
    vec3 color = vec3(encode(linearColor.r), encode(linearColor.g), encode(linearColor.b));
    ff_FragColor = vec4(color, ff_FrontMaterial.diffuse.a);
}
