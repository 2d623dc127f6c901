# The two stages together, the driver's log, and legacy shaders.

## The two stages

input-without-output = fragment shader membaca `{ $name }`, yang tidak diteruskan vertex shader
    .help = deklarasikan `{ $declaration }` di vertex shader, lalu beri nilai
variable-is-no-output = di vertex shader, `{ $name }` hanya variabel biasa: ganti deklarasinya dengan `{ $declaration }` di atas `main`
input-without-vertex-shader = fragment shader membaca `{ $name }`, tetapi tidak ada vertex shader yang menulisnya
    .help = berikan juga vertex shader pasangan berkas ini
input-never-written = fragment shader membaca `{ $name }`, tetapi vertex shader tidak pernah menulisnya
    .help = nilainya tidak terdefinisi selama vertex shader tidak punya baris `{ $name } = …;`
input-hidden = di vertex shader, variabel lokal yang bernama sama menutupinya
built-in-varying-never-written = vertex shader tidak pernah menulis `{ $name }`, yang dibaca tahap fragmen
    .help = OpenGL membiarkan nilainya tidak terdefinisi; di sini nilainya nol
types-differ-between-stages = `{ $name }` bertipe `{ $here }` di sini, tetapi `{ $there }` di vertex shader
    .help = samakan tipenya di kedua shader
other-stage-declares =
    { $stage ->
        [vertex] vertex shader punya `{ $name }`, tetapi setiap shader memerlukan deklarasinya sendiri: tambahkan `{ $declaration }` di atas `main`
       *[fragment] fragment shader punya `{ $name }`, tetapi setiap shader memerlukan deklarasinya sendiri: tambahkan `{ $declaration }` di atas `main`
    }
pass-from-vertex = hanya vertex shader yang punya `{ $name }`: teruskan nilainya melalui varying
other-interpolation = tahap yang lain mendeklarasikan `{ $name }` sebagai `{ $qualifiers }`
    .help = di sini pun dibaca demikian

## The driver

driver-gives-no-reason = driver menolak mengompilasi shader ini, tanpa memberi alasan
shaders-do-not-link = shader gagal ditautkan (link): { $log }
previous-line-lacks-semicolon = jika baris ini tampak benar, mungkin baris sebelumnya kurang titik koma

## Legacy shaders

legacy-word = `{ $name }` adalah GLSL lama, yang ditolak sebagian driver pada `#version` ini
    .help = nama core-nya `{ $core }`
legacy-output = `{ $name }` adalah GLSL lama, yang ditolak sebagian driver pada `#version` ini
    .help = deklarasikan `{ $declaration }` di atas `main`, lalu tulis ke `{ $core }`
legacy-state = `{ $name }` adalah GLSL lama, yang ditolak sebagian driver pada `#version` ini
    .help = nama core-nya `{ $core }`, yang dideklarasikan oleh `#include "../include/{ $file }"`
legacy-variable = `{ $name }` adalah GLSL lama, yang ditolak sebagian driver pada `#version` ini
    .help = nama core-nya `{ $core }`, yang harus Anda deklarasikan; `lentera port` dapat melakukannya untuk Anda
works-on-copy = shader bekerja pada salinannya, `{ $copy }`
declared-as-zero = ini dideklarasikan sebagai `{ $name } = { $zero }`
shadow-alpha = dengan GL_DEPTH_TEXTURE_MODE awal OpenGL, komponen ini selalu 1
    .help = nilainya dibiarkan 1; hasil perbandingannya ada di `.r`
more-warnings = masih ada { $count } peringatan lagi

## `lentera port`

macros-not-kept = makro dalam berkas ini tidak dapat dipertahankan
    .help = berkas ditulis dengan makro yang sudah dijabarkan, dan tanpa komentar
ported-to-later-version = berkas ditulis sebagai `{ $version }`, karena GLSL 3.30 mungkin tidak cukup
clip-vertex-has-no-effect = OpenGL core tidak memotong berdasarkan `gl_ClipVertex`, jadi `ff_ClipVertex` tidak berpengaruh
    .help = untuk setiap bidang i yang dipakai, tulis `gl_ClipDistance[i] = dot(plane, ff_ClipVertex);`
required-inputs = program Anda harus menyediakan nilai-nilai ini
    .help =
        isi menurut namanya, sesuai deklarasinya:
        { $table }
# One row of that table, and the rows after it. There is nothing to translate in these two.
required-input-row = {"  "}{ $declaration }  { $origin }
required-input-rows =
    { $first }
    { $rest }
origin-unchanged = seperti semula
origin-renamed = semula bernama `{ $name }`
origin-with-fields = { $origin }: { $fields }
origin-two-side = GL_VERTEX_PROGRAM_TWO_SIDE; false jika tidak diisi
origin-matrix =
    { $matrix ->
        [ModelView] matriks GL_MODELVIEW
        [Projection] matriks GL_PROJECTION
        [Texture] matriks GL_TEXTURE setiap unit
       *[ModelViewProjection] proyeksi * model-view
    }
origin-matrix-form =
    { $form ->
        [Inverse] invers dari { $matrix }
        [Transpose] transpos dari { $matrix }
       *[InverseTranspose] transpos invers dari { $matrix }
    }
origin-normal-matrix = transpos invers dari bagian 3x3 kiri atas matriks model-view
origin-normal-scale = faktor GL_RESCALE_NORMAL
origin-light = glLight, di ruang kamera
origin-point = glPointSize dan glPointParameter
origin-scene-color = emisi + ambient material * ambient glLightModel
origin-light-product = warna glLight * warna glMaterial

## The probe

probe-cannot-follow = probe tidak dapat menelusuri shader ini
probe-version-limit = probe mengenal GLSL sampai versi 3.30
probe-unknown-type = tipe `{ $name }` tidak diketahui
