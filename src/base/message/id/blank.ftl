# A picture that is empty, black or white, or that holds NaN.

symptom-and-cause = { $symptom }: { $cause }

## Symptoms

picture-empty = gambarnya kosong
picture-only-background = gambar hanya menampilkan warna latar
picture-black = semua objek berwarna hitam
picture-white = semua objek berwarna putih
picture-nan = warnanya NaN (bukan bilangan) pada { $percent } % piksel objek

## Causes

blank-no-objects = adegan tidak punya objek
    .help = tambahkan tabel `[[object]]` ke berkas adegan
blank-no-lights = adegan tidak punya sumber cahaya
    .help = tambahkan tabel `[[light]]` ke berkas adegan
blank-position-never-written = vertex shader tidak pernah menulis `gl_Position`
    .help = akhiri `main` dengan baris seperti `gl_Position = ftransform();`
blank-color-never-written = fragment shader tidak menulis warnanya di sana
    .help = beri nilai pada warna di setiap jalur eksekusi `main`
blank-outside-view = semua vertex yang ditelusuri berada di luar pandangan; yang pertama punya `gl_Position` = { $value }
    .help = vertex terlihat jika x, y, dan z-nya berada antara −w dan w: periksa matriks, urutannya, dan kamera
blank-behind-eye = semua vertex yang ditelusuri berada di luar pandangan, di belakang mata; yang pertama punya `gl_Position` = { $value }
    .help = w harus lebih dari 0: periksa urutan matriks, dan pastikan bilangan keempat pada posisi adalah 1
blank-one-point = semua vertex yang ditelusuri berada di tempat yang sama, `gl_Position` = { $value }
    .help = posisi harus bergantung pada vertex, misalnya `ff_Vertex`
blank-no-area = segitiga berada dalam pandangan tetapi tidak menutupi satu piksel pun; vertex pertama punya `gl_Position` = { $value }
    .help = mungkin segitiganya pipih, sangat kecil, atau tepat di bidang jauh, tempat z sama dengan w
blank-discarded = fragment shader membuang semua fragmen
blank-uniform-zero = uniform `{ $name }` masih nol
    .help = atur di tab Status, dengan `--uniform { $name }=VALUE`, atau di bawah `[uniforms]` dalam berkas adegan
blank-state-zero = `{ $name }` bernilai nol di adegan ini
    .help = ubah di tab Status, atau di berkas adegan
blank-input-zero = masukan `{ $name }` bernilai nol
    .help = pastikan vertex shader menulisnya; atribut perlu diberi peran di bawah `[bind]` dalam berkas adegan
blank-zero-here = nilainya pertama kali menjadi nol atau negatif di baris ini, dengan `{ $name }` = { $value }
    .help = klik sebuah piksel di jendela untuk melihat setiap nilai di samping barisnya
blank-nan-here = nilainya pertama kali menjadi NaN di baris ini, pada `{ $name }`
    .help = NaN timbul dari `normalize` pada vektor nol, dari 0.0 / 0.0, dan dari `pow`, `sqrt`, atau `log` pada bilangan negatif
blank-bright-here = nilainya pertama kali menjadi terlalu besar di baris ini, dengan `{ $name }` = { $value }
    .help = kanal bernilai 1 atau lebih tampil dengan kecerahan penuh, jadi rentang warna adalah 0 sampai 1, bukan sampai 255
