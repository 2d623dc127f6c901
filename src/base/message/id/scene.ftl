# Scenes and their files.

scene-empty-name = nama ini kosong
scene-cannot-save = tidak dapat menyimpan adegan: { $cause }
scene-expected-uniform-value = seharusnya berupa bilangan, boolean, atau daftarnya
scene-expected-color = warna ditulis [merah, hijau, biru] atau [merah, hijau, biru, alfa], dengan titik sebagai tanda desimal
scene-expected-vector = seharusnya ada tiga bilangan: [x, y, z], dengan titik sebagai tanda desimal
scene-expected-position = posisi cahaya ditulis [x, y, z, w], dengan w = 1 untuk letak atau w = 0 untuk arah; tanda desimalnya titik

## Values that make no sense

scene-bad-exponent = `{ $key }` bernilai { $value }; OpenGL menerima 0 sampai 128
scene-negative = `{ $key }` bernilai { $value }; nilainya tidak boleh negatif
scene-out-of-range = `{ $key }` bernilai { $value }; yang diperbolehkan { $least } sampai { $most }
scene-too-many-lights = ini cahaya kesembilan, padahal OpenGL hanya punya 8 sumber cahaya
scene-too-many-objects = adegan punya lebih dari { $limit } objek
scene-too-many-parts = model-model dalam adegan seluruhnya punya lebih dari { $limit } bagian
scene-too-many-textures = objek punya lebih dari { $limit } `textures`
scene-fog-has-no-depth = `start` dan `end` pada kabut linear bernilai sama
scene-eye-at-target = `eye` sama dengan `target`, jadi kamera tidak punya arah pandang
scene-bad-up = `up` bernilai nol atau sejajar dengan garis dari `eye` ke `target`
scene-bad-fov = `fov_y` bernilai { $value }; nilainya harus di antara 0 dan 180 derajat
scene-bad-near = `near` bernilai { $near }; nilainya harus lebih dari 0
scene-bad-far = `far` bernilai { $far }; nilainya harus melebihi `near`, yaitu { $near }
scene-zero-position = `position` berisi nol semua, yang bukan letak dan bukan pula arah
scene-light-too-far = w pada `position` begitu kecil sehingga cahayanya terlalu jauh; arah ditulis dengan w = 0
scene-bad-cutoff = `spot_cutoff` bernilai { $value }; OpenGL menerima 0 sampai 90, atau 180 untuk tanpa kerucut
scene-zero-spot-direction = `spot_direction` bernilai nol, jadi kerucut tidak punya arah
scene-zero-attenuation = ketiga faktor atenuasi bernilai 0, sehingga terjadi pembagian dengan nol
scene-zero-scale = `scale` mengandung nol, yang memipihkan objek dan menghilangkan normalnya
scene-unknown-part = `parts` menyebut `{ $name }`, tetapi model `{ $model }` tidak punya bagian bernama itu
    .help = nama sebuah bagian sama dengan nama materialnya di berkas model

## Files that have no effect

unread-texture = tidak ada shader yang membaca gambar ini, yang berada di unit tekstur { $unit }
    .help = deklarasikan `uniform sampler2D` lalu baca; sampler mendapat unit menurut urutan deklarasinya
unread-model-textures = tidak ada shader yang membaca tekstur model ini, yang berada di unit tekstur { $unit }
    .help = deklarasikan `uniform sampler2D` lalu baca; sampler mendapat unit menurut urutan deklarasinya
unread-vertex-colors = tidak ada shader yang membaca warna vertex model ini
    .help = warna itu tersedia sebagai `gl_Color`, atau `ff_Color` di shader core; pipeline fungsi tetap menampilkannya dengan `lighting = false`
unread-model = langkah ini tidak menggambar objek adegan, jadi model ini tidak tampil

## The State tab

panel-model-materials = bawaan model
