# The course, its lesson files, and drawing a step.

not-shaders-tree = ini bukan folder induk shader: di dalamnya tidak ada folder pelajaran
    .help = `{ $init }` membuatnya di DIR/shaders
no-such-lesson = tidak ada pelajaran `{ $word }`
    .help = pelajaran yang ada: { $known }
two-lessons = `{ $word }` bisa berarti pelajaran `{ $first }` atau `{ $second }`
    .help = berikan nama lengkap folder pelajarannya
no-such-step = pelajaran ini tidak punya langkah `{ $name }`; yang ada: { $known }
lesson-has-no-step = pelajaran ini tidak punya langkah
    .help = tambahkan tabel `[[step]]` yang berisi `name`
bad-step-name = `{ $name }` tidak dapat menjadi nama langkah
    .help = nama ini juga menjadi nama berkas shader langkah itu, jadi pakai hanya huruf, angka, `-`, dan `_`
repeated-step-name = langkah sebelumnya juga bernama `{ $name }`
shadows-value = `shadows` harus bernilai `true`, `false`, atau `"cube"`
built-in-shaders = memakai shader bawaan, yang tidak dapat diedit
    .help = jalankan `{ $init }` untuk membuat salinan Anda sendiri, lalu jalankan pelajarannya di DIR
built-in-shaders-no-tool = memakai shader bawaan, yang tidak dapat diedit
    .help =
        jalankan `lentera init DIR` untuk membuat salinan Anda sendiri, lalu jalankan pelajarannya di DIR
        `cargo install --git URL lentera` memasang program itu; URL adalah repositori kuliah ini
step-not-in-folder = folder Anda tidak punya langkah ini, jadi yang menggambarnya adalah shader bawaan
    .help = `{ $init }` menambahkan berkas yang belum ada, tanpa menimpa perubahan Anda
no-legacy-twin = langkah ini tidak punya padanan shader lama, jadi adegannya digambar oleh pipeline fungsi tetap yang asli
lesson-skipped = pelajaran `{ $lesson }` dilewati, karena ada galat di berkas pelajarannya
too-many-samples = driver ini mendukung paling banyak { $most } sampel per piksel, bukan { $wanted }
uniform-type-differs = program memberikan `{ $given }` untuk `{ $name }`, tetapi shader mendeklarasikannya dengan tipe lain, jadi nilainya tidak diisi
stored-target-other-scene = target ini berupa gambar tersimpan, jadi tidak dapat mengikuti perubahan adegan atau kamera
    .help = tekan R, dan pakai adegan sebagaimana dibagikan
target-is-secret = ini target, jadi variabelnya disembunyikan
view-title = Shader Anda
view-look-for = Simpan sebuah berkas untuk melihat perubahannya.

## Bare `lentera`

overview-heading =
    Lentera, kuliah pencahayaan OpenGL.
    Ikuti pelajaran secara berurutan: jalankan, baca babnya, edit shader-nya, lalu simpan.
overview-no-files =
    Bab dan shader tidak ada di folder ini. `{ $init }` akan menuliskannya;
    setelah itu jalankan pelajarannya di DIR.
overview-exercises = Setelah setiap pelajaran, kerjakan latihannya:
overview-view = Jalankan shader buatan Anda, lama maupun core:
overview-port = Tulis ulang shader lama sebagai GLSL core:
overview-help = Semua perintah dan opsi:

## `lentera init`

not-a-folder = ini berkas, bukan folder
init-kept = { $file } dipertahankan; isinya berbeda dari berkas asli kuliah ini
init-wrote = { $written } berkas ditulis ke { $folder }
init-wrote-some = { $written } dari { $total } berkas ditulis ke { $folder }, dan { $kept } yang sudah ada dipertahankan
init-next =
    Selanjutnya, baca { $chapter } dan jalankan:

    { "  " }cd { $folder }
    { "  " }{ $lesson }

    Pelajaran yang dijalankan di sana memuat ulang shader begitu Anda menyimpannya.
    `{ $tool }` menunjukkan alur kuliah ini.

## Legacy OpenGL

no-legacy-function = driver ini tidak punya OpenGL lama: fungsi { $name } tidak tersedia
