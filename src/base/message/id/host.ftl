# Finding shaders in the files that `lentera view` and `lentera port` are given.

no-shader-in-host = tidak ada shader di berkas ini
    .help =
        jika program memuat shader dari berkas lain, berikan berkas-berkas itu
        jika pencahayaannya memakai `glLight` dan `glMaterial`, tuliskan panggilan itu sebagai berkas adegan, lalu jalankan `lentera view --scene FILE`
        kunci untuk setiap panggilan ada di docs/porting.md (dalam bahasa Inggris), bagian "A program with no shaders"; `lentera init DIR` menulis panduan itu
named-shaders-missing = tidak ada shader di berkas ini, dan berkas shader yang disebutnya tidak ada di sampingnya: { $names }
    .help = cari berkas-berkas itu, dan berikan sebagai ganti berkas ini
no-shader-of-stage = tidak ada { $stage ->
        [vertex] vertex
       *[fragment] fragment
    } shader di berkas ini
host-unused = tidak ada shader di berkas ini, jadi berkas ini tidak dipakai
shaders-from-named-files = tidak ada shader di berkas ini, jadi shader diambil dari berkas yang disebutnya: { $names }
other-stages-left-out = berkas ini juga memuat geometry, tessellation, atau compute shader, yang diabaikan
host-too-complex = program ini menghasilkan terlalu banyak teks, sehingga Lentera tidak dapat mencari shader di dalamnya
    .help = salin shader-nya ke berkas tersendiri
too-many-shaders = berkas ini memuat lebih dari { $limit } shader
    .help = salin yang Anda perlukan ke berkas tersendiri
computed-part = bagian shader ini baru diketahui saat program berjalan: `{ $code }`
    .help = tulis nilainya di sini, atau beri nilai konstan di berkas ini
embedded-shader-gone = shader `{ $name }` tidak ada lagi di berkas ini
    .help = carilah tanda petik yang hilang; setelah menambah atau menghapus shader, buka lagi berkasnya
several-programs =
    ada { $count } program, dan yang digambar adalah `{ $name }`:
    { $rows }
    .help = pilih yang lain dengan `--program NAME` atau `--program NUMBER`; di jendela, tekan nomornya
no-such-program =
    tidak ada program `{ $word }`; inilah program yang ada:
    { $rows }
unknown-stage = tidak jelas apakah { $file } vertex shader atau fragment shader: berikan dengan --vert atau --frag
two-shaders-of-stage = { $first } dan { $second } sama-sama { $stage ->
        [vertex] vertex
       *[fragment] fragment
    } shader, dan masing-masing punya `main`
unknown-dropped-file = jenis berkas ini tidak dikenali
    .help = seret adegan (.toml), model (.obj, .gltf, .glb, .ply, .off, .stl), gambar, shader (.vert, .frag), atau program yang berisi shader
version-above-driver = driver ini hanya mendukung GLSL sampai versi { $highest }, jadi shader dijalankan sebagai versi itu, bukan { $asked }
    .help = jika shader tidak memakai fitur yang lebih baru, tulis `#version { $highest }`

## `lentera port`

port-needs-folder = beberapa berkas sekaligus memerlukan folder tujuan: tambahkan --out DIR
port-unknown-stage = tidak jelas apakah ini vertex shader atau fragment shader
    .help = akhiri namanya dengan .vert atau .frag
port-same-target = { $first } dan { $second } akan sama-sama ditulis ke sini
    .help = port keduanya ke folder yang berbeda
port-cannot-make-folder = tidak dapat membuat folder: { $cause }
port-cannot-write = tidak dapat menulis berkas: { $cause }
port-target-is-input = ini berkas masukannya sendiri, dan port tidak pernah menimpanya
    .help = berikan folder lain dengan --out
port-target-differs = berkas ini sudah ada, dan berbeda dari hasil port
    .help = hapus berkas itu, atau berikan folder lain dengan --out
port-library = berkas ini tidak punya `main`, jadi di-port sebagai bagian dari sebuah tahap
    .help = port semua berkas dari satu tahap dalam satu perintah, supaya saling cocok
port-function-elsewhere = `{ $name }` tidak punya badan fungsi di berkas ini, jadi berkas lain dari tahap itu harus mendefinisikannya
port-version-of-partner = ditulis sebagai `{ $version }`, karena tahap yang lain mungkin memerlukan versi itu

## Text files

text-is-binary = ini berkas biner, bukan teks
text-has-nul = ini berkas biner, bukan teks: isinya mengandung byte NUL
text-line-too-long = ada baris yang lebih panjang dari { $limit } MiB
text-ends-in-character = teks UTF-{ $bits } ini berakhir di tengah sebuah karakter
