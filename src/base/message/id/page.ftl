keys-summary-in-browser =
    Klik atau ketuk piksel untuk memeriksanya. Seret untuk mengitari, gulir atau cubit untuk zoom.
    W/S, A/D, dan E/C menggeser. Tombol panah dan Q/Z memutar.
    H menyembunyikan panel ini, dan R mengatur ulang.
view-look-for-in-browser = Sunting shader untuk melihat perubahannya.
save-scene-about-in-browser = Mengunduh kamera, cahaya, material, dan uniform sesuai keadaan sekarang. Jatuhkan berkasnya di halaman ini untuk membukanya.
no-legacy-in-browser = peramban tidak memiliki OpenGL lama, jadi di sini Anda hanya dapat membandingkan dengan langkah lain
    .help = pelajaran yang dipasang di komputer juga dapat membandingkan dengannya
no-webgl = peramban ini tidak menyediakan konteks WebGL 2
    .help = perbarui peramban, atau aktifkan akselerasi grafis di pengaturannya
webgl-context-lost = peramban telah mencabut konteks WebGL
    .help = muat ulang halaman ini
no-float-pictures = peramban ini tidak dapat menggambar ke gambar berisi bilangan floating-point, padahal pewarnaan memerlukannya
loop-remedy-in-browser = pastikan perulangan mengubah nilai yang diuji kondisinya, atau kurangi putarannya
