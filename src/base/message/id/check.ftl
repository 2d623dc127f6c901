# `lentera check`.

help-check-shaders = Temukan galat dalam shader dan kesalahan dalam pencahayaannya. Tidak memerlukan OpenGL
help-check-files = Shader, atau program, halaman web, dan notebook yang berisi shader. Tahap yang diberikan sendirian diperiksa bersama tahap lain yang bernama sama
help-check-program = Program yang diperiksa, jika berkasnya memuat beberapa program [bawaan: semuanya]
help-check-shadows = Shader membaca peta bayangan dengan uniform dari pelajaran 7
help-check-scene = Berkas adegan yang tabel [bind]-nya menyatakan arti masukan shader
help-check-findings-json = Cetak galat dan temuan sebagai JSON
help-check-short = Cetak satu baris untuk tiap pesan, agar dapat dibaca editor
overview-check = Temukan kesalahan pencahayaan dalam shader Anda:

check-found-nothing = Tidak ditemukan kesalahan.
check-found-errors = pemeriksaan menemukan { $count } galat
check-only-included = berkas ini tidak memiliki `main`, jadi hanya merupakan bagian dari shader
    .help = periksa shader yang menyertakannya
check-one-stage = pencahayaan tidak diperiksa, karena tahap yang lain tidak ada
    .help = berikan vertex shader dan fragment shader bersama-sama
check-too-large = pencahayaan tidak diperiksa, karena shader terlalu besar untuk ditelusuri
check-needs-driver = shader mungkin memakai GLSL setelah versi 3.30, jadi hanya driver yang dapat memastikan apakah ini galat: { $cause }
    .help = gambar dengan `lentera view`
