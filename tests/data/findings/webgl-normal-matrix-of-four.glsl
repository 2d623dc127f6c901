attribute vec3 aVertexPosition, aVertexNormal;
uniform mat4 uNormalMatrix, uModelViewMatrix, uProjectionMatrix;
varying highp vec3 vLighting;
void main(void) {
    gl_Position = uProjectionMatrix * uModelViewMatrix * vec4(aVertexPosition, 1.0);
    highp vec3 lightDirection = normalize(vec3(0.85, 0.8, 0.75)); //~ not-unit: normalize =>
    // The inverse transpose has no translation in its first three rows, so w does not matter.
    highp vec4 turned = uNormalMatrix * vec4(aVertexNormal, 1.0); //~ wrong-w: uNormalMatrix => uModelViewMatrix
    vLighting = vec3(0.3) + max(dot(normalize(turned.xyz), lightDirection), 0.0); //~ not-unit: normalize(turned.xyz) => normalize(turned).xyz //~ negative-cosine: max(dot(normalize(turned.xyz), lightDirection), 0.0) => vec3(1.0, 1.0, 0.9) * dot(normalize(turned.xyz), lightDirection)
}
// fragment
varying highp vec3 vLighting;
void main(void) { gl_FragColor = vec4(vLighting, 1.0); }
