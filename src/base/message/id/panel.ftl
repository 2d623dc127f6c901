# The window.

tab-steps = Langkah
tab-task = Tugas
tab-state = Status
tab-compare = Banding
tab-probe = Probe
tab-save = Simpan
loading = Memuat…
paint-legend =
    { $legend }
    Klik di sini untuk melihat warnanya lagi.

## The Steps tab

look-for = Amati
read-chapter = Baca penjelasannya (F1)
read-finding = Baca tentang { $code }
edit-and-save = Edit dan simpan
vertex-stage-is-fixed = Tahap vertex dikerjakan pipeline fungsi tetap.
fragment-stage-is-fixed = Tahap fragmen dikerjakan pipeline fungsi tetap.
edit-file = Edit
restore-file = Pulihkan
restore-tip = Mengembalikan teks awal berkas ini, dan menyimpan salinan tulisan Anda di sampingnya.
previous-lesson = Pelajaran sebelumnya
next-lesson = Pelajaran berikutnya
keys-heading = Tombol
keys-summary =
    Klik piksel untuk memeriksanya. Seret untuk mengitari, gulir untuk zoom.
    W/S, A/D, dan E/C menggeser. Tombol panah dan Q/Z memutar.
    F2 membuka shader, F5 memuat ulang, H menyembunyikan panel ini. R mengatur ulang, Esc keluar.
no-editor = tidak dapat menjalankan editor: { $cause }
    .help = buka sendiri berkasnya, atau sebutkan editor Anda di variabel lingkungan LENTERA_EDITOR
no-browser = tidak dapat menjalankan peramban: { $cause }
    .help = buka sendiri halaman ini, atau sebutkan peramban Anda di variabel lingkungan BROWSER
no-original = tidak ada teks terdahulu untuk memulihkan berkas ini
nothing-to-restore = berkas ini belum diubah
restored = teks awal sudah kembali, dan tulisan Anda disimpan di { $copy }
restored-missing = berkasnya sudah kembali

## An exercise

verdict-checking = Memeriksa…
verdict-solved = Selesai
verdict-provisional = Selesai (sementara)
verdict-not-yet = Belum selesai
show-scene = Tampilkan adegan { $scene }
show-own-scene = Tampilkan adegan saya
hints-heading = Petunjuk
show-hint = Lihat petunjuk { $number } dari { $count }

## The Probe tab

probe-how-to = Klik sebuah piksel pada gambar untuk melihat asal warnanya.
probe-needs-core = Gambar ini dibuat OpenGL lama, sedangkan probe hanya bekerja pada pipeline core.
probe-target = Ini target, jadi warnanya dapat Anda lihat, tetapi variabelnya tidak.
probe-pixel = Piksel { $x }, { $y }
probe-background = Ini latar.
probe-hidden = Titik ini sedang tidak terlihat oleh kamera.
probe-fragment = Fragmen
probe-vertex = Vertex { $number }
probe-uniforms = Uniform
probe-hold = Tahan panah
probe-hold-tip = Panah tidak berubah selama Anda mengitari adegan, sehingga V dapat dilihat dari samping.
probe-paint-tip = Klik sebuah nilai untuk melukiskannya.
probe-discarded = Fragmen ini dibuang.
probe-cut-short = Shader masih berjalan sesudah ini. Yang tampil hanya nilai-nilai pertamanya.
probe-more = { $count } lagi
probe-fewer = ringkas
probe-in-shadow = Texel { $column }, { $row } pada peta bayangan berisi kedalaman { $stored }. Kedalaman titik ini lebih besar, yaitu { $own }, jadi texel itu membayanginya.
probe-not-in-shadow = Texel { $column }, { $row } pada peta bayangan berisi kedalaman { $stored }. Kedalaman titik ini tidak lebih besar, yaitu { $own }, jadi menurut texel itu ia tetap terang.
figure-stored-depth = peta: { $depth }
figure-own-depth = titik: { $depth }

## The Compare tab

side-legacy = shader lama
side-fixed = pipeline fungsi tetap
compare-nothing = Tidak ada
compare-legacy-heading = OpenGL lama milik driver
compare-twin = dengan shader lama langkah ini
compare-fixed = tanpa shader: pipeline fungsi tetap
compare-step-heading = Sebuah langkah, di adegan ini
compare-difference-heading = Selisih
compare-show-difference = Tampilkan selisih
compare-gain = dikali
compare-figures = Yang terbesar { $largest }/255, dan rata-ratanya { $mean }/255.
compare-agreement = { $percent } % piksel objek berselisih paling banyak { $tolerance }/255.

## The State and Save tabs

state-light-model = Model pencahayaan
state-everything = Tampilkan juga yang tidak dibaca shader
overlay-normals = Normal
overlay-wireframe = Wireframe
overlay-cones = Kerucut sorot
overlay-frustum = Frustum
overlay-shadow-map = Peta bayangan
state-light = Cahaya
state-orbit = Orbit
state-cone = kerucut
state-world-and-eye = dalam ruang dunia; shader membacanya dalam ruang kamera
state-material = Material
state-fixed-pipeline = Pipeline fungsi tetap
state-lighting = pencahayaan
state-local-viewer = pengamat lokal
state-two-sides = dua sisi
state-separate-specular = specular terpisah
save-scene-heading = Adegan
save-scene-about = Menyimpan kamera, cahaya, material, dan uniform sesuai keadaan sekarang. Buka berkasnya dengan --scene.
save-screenshot-heading = Tangkapan layar
save-screenshot-about = Menyimpan gambar adegan saja, tanpa panel dan tampilan bantu.
save-nothing-yet = belum ada adegan untuk disimpan
save-exists = Berkas { $name } sudah ada.
save-keep = Biarkan
save-replace = Timpa
save-button = Simpan
scene-load-failed = adegan gagal dimuat
