#version 120
// The other half of the exercise. The task is in port-spot.vert.

uniform sampler2D texture;

varying vec3 normal;
varying vec3 eyePosition;

void main()
{
    vec3 L = normalize(gl_LightSource[0].position.xyz - eyePosition);
    float NdotL = max(dot(normalize(normal), L), 0.0);
    float c = dot(-L, normalize(gl_LightSource[0].spotDirection));

    vec4 light = gl_FrontLightModelProduct.sceneColor;
    if (c >= gl_LightSource[0].spotCosCutoff)
        light += gl_FrontLightProduct[0].diffuse * NdotL * pow(c, gl_LightSource[0].spotExponent);
    gl_FragColor = light * texture2D(texture, gl_TexCoord[0].st);
}
