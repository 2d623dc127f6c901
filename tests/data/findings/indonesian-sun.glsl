#version 300 es
in vec3 posisi, normal, warna;
uniform mat4 dunia, kamera, proyeksi;
uniform vec3 arahCahaya;
out vec3 vNormal, vArah, vPosisi, vWarna;
void main() {
    vNormal = transpose(inverse(mat3(dunia))) * normal;
    // It is the same at every vertex, so it keeps its length.
    vArah = normalize(-arahCahaya);
    vPosisi = (dunia * vec4(posisi.x, posisi.y, posisi.z, 1.0)).xyz; //~ wrong-w: 1.0 => 0.0
    vWarna = warna;
    gl_Position = proyeksi * kamera * dunia * vec4(posisi, 1.0);
}
// fragment
#version 300 es
precision highp float;
in vec3 vNormal, vArah, vPosisi, vWarna;
uniform vec3 posisiKamera;
out vec4 hasil;
void main() {
    vec3 n = normalize(vNormal); //~ not-unit: normalize =>
    float difus = dot(n, vArah);
    vec3 pantul = reflect(-vArah, n); //~ backwards: -vArah => vArah
    float kilap = pow(max(dot(pantul, normalize(posisiKamera - vPosisi)), 0.0), 16.0);
    hasil.a = 1.0;
    hasil.rgb = vWarna * (0.2 + max(difus, 0.0)) + kilap * step(0.0, difus); //~ negative-cosine: max(difus, 0.0) => difus //~ highlight-behind: * step(0.0, difus) =>
}
