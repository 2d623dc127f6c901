#version 120
// The legacy twin of ../blinn.frag, on the driver's own built-in state.

varying vec3 normal;
varying vec3 eyePosition;

void main()
{
    vec3 N = normalize(normal);
    vec3 L = normalize(gl_LightSource[0].position.xyz);
    float NdotL = dot(N, L);

    vec3 base = gl_FrontMaterial.emission.rgb
              + gl_LightModel.ambient.rgb * gl_FrontMaterial.ambient.rgb;
    vec3 ambient = gl_LightSource[0].ambient.rgb * gl_FrontMaterial.ambient.rgb;
    vec3 diffuse = gl_LightSource[0].diffuse.rgb * gl_FrontMaterial.diffuse.rgb * max(NdotL, 0.0);

    vec3 specular = vec3(0.0);
    if (NdotL > 0.0) {
        vec3 V = normalize(-eyePosition);
        vec3 H = normalize(L + V);
        float shininess = gl_FrontMaterial.shininess;
        float gloss = shininess == 0.0 ? 1.0 : pow(max(dot(N, H), 0.0), shininess);
        specular = gl_LightSource[0].specular.rgb * gl_FrontMaterial.specular.rgb * gloss;
    }

    vec3 color = base + ambient + diffuse + specular;
    gl_FragColor = vec4(color, gl_FrontMaterial.diffuse.a);
}
