# The frame of `--help`, and wrong usage.

help-usage = Pemakaian:
help-commands = Perintah
help-arguments = Argumen
help-options = Opsi
help-scene-heading = Adegan
help-picture-heading = Gambar
help-no-window-heading = Tanpa jendela
help-with-default = { $help } [bawaan: { $value }]
help-help = Cetak bantuan
help-version = Cetak versi
help-lang = Bahasa [bawaan: LENTERA_LANG, lalu bahasa sistem, lalu bahasa Inggris]
help-tool = Lentera, kuliah pencahayaan OpenGL. Tanpa perintah, program ini menunjukkan alur kuliahnya.
help-lesson-program = Sebuah pelajaran dari Lentera, kuliah pencahayaan OpenGL
help-keys =
    Di jendela:
    { "  " }1 sampai 9 memilih langkah; N dan P pindah ke pelajaran berikutnya dan sebelumnya.
    { "  " }F1 membuka bab dan F2 membuka shader. Klik memeriksa piksel, dan H menyembunyikan panel.
    { "  " }Seret untuk mengitari, gulir untuk zoom; W/S, A/D, dan E/C menggeser, panah dan Q/Z memutar.
    { "  " }R mengatur ulang adegan, dan Esc keluar. Setiap berkas dimuat ulang begitu disimpan, dan saat F5 ditekan.
help-exercise-way =
    Alur biasanya: `start`, `open`, edit dan simpan sampai kedua gambar sama, lalu `check`.
    Berkas Anda ditaruh di exercises/NAME/ di bawah folder saat ini. Perintahnya juga berlaku dari sana.

usage-unknown-flag = `{ $flag }` tidak dikenal di sini
usage-unknown-command = tidak ada perintah `{ $command }`
usage-missing = ini juga diperlukan: { $flag }
usage-repeated = `{ $flag }` hanya boleh diberikan sekali
usage-conflict = `{ $flag }` tidak dapat dipakai bersama `{ $other }`
usage-no-value = `{ $flag }` memerlukan nilai
usage-unknown-value = `{ $flag }` tidak boleh bernilai `{ $value }`; pilihannya { $known }
usage-bad-value = `{ $flag }` tidak boleh bernilai `{ $value }`: { $cause }
usage-see-help = `--help` menampilkan daftar perintah dan opsi
usage-size = ukuran ditulis seperti 960x600
usage-size-range = setiap sisi boleh 1 sampai { $limit } piksel
usage-pixel = piksel ditulis seperti 480,300
usage-uniform = tulis NAME=VALUE, misalnya tint=1,0.5,0; tanda desimalnya titik, sedangkan koma memisahkan bilangan
usage-not-a-number = `{ $word }` bukan bilangan berhingga, `true`, atau `false`
usage-whole-number = nilainya harus bilangan bulat dari { $low } sampai { $high }
usage-probe-outside = --probe { $x },{ $y } berada di luar gambar, yang berukuran { $size }
