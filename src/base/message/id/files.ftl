# Reading and writing files.

## The words that begin a message

level-error = galat
level-warning = peringatan
level-note = catatan
level-help = saran
level-read = baca
read-in-new-book = jalankan `{ $command }`, lalu buka { $section }

## Files

no-such-file = berkas tidak ditemukan
file-is-folder = ini folder, bukan berkas
file-is-device = ini perangkat atau pipe, bukan berkas
file-too-large = ukuran berkas { $size } byte, melebihi batas { $limit } MiB
cannot-read-file = tidak dapat membaca berkas: { $cause }
cannot-write-file = tidak dapat menulis berkas: { $cause }
cannot-make-folder = tidak dapat membuat folder: { $cause }
cannot-encode-picture = tidak dapat mengodekan gambar: { $cause }
screenshot-over-other-file = berkas ini bukan PNG, jadi tidak akan ditimpa tangkapan layar
cannot-print = tidak dapat menulis ke keluaran standar: { $cause }
did-you-mean = mungkin maksud Anda `{ $name }`?
named-file-missing = berkas tidak ditemukan: { $file }
file-outside-submission = { $file } berada di luar pekerjaan Anda, jadi tidak boleh dipakai dalam jawaban
    .help = simpan semua yang diperlukan jawaban Anda di folder latihannya

## TOML files

no-version = berkas ini tidak punya `version`
    .help = awali berkas dengan `version = { $version }`
other-version = Lentera ini membaca berkas dengan `version = { $version }`
    .help = berkas berversi lebih baru memerlukan Lentera yang lebih baru
version-not-integer = Lentera ini membaca berkas dengan `version = { $version }`
    .help = tulis sebagai bilangan bulat, tanpa tanda petik
number-not-finite = `{ $key }` harus berupa bilangan berhingga, bukan { $number }
missing-key = kunci `{ $key }` tidak ada
unknown-key = kunci `{ $key }` tidak dikenal
    .help = kunci yang paling mirip adalah `{ $known }`
unknown-value = nilai `{ $value }` tidak dikenal
    .help = tulis salah satu dari ini: { $known }
toml-curly-quote = ini tanda petik lengkung, U+{ $code }
    .help = ganti dengan `"` biasa
toml-dash = ini tanda pisah, U+{ $code }
    .help = ganti dengan `-` biasa
toml-special-space = ini spasi khusus, U+{ $code }
    .help = ganti dengan spasi biasa
toml-decimal-comma = bilangan ini memakai koma desimal
    .help = pakai titik desimal, seperti 0.5; koma hanya memisahkan bilangan dalam daftar
toml-syntax = ini bukan TOML yang sah ({ $detail })
    .help = setiap baris berbentuk `key = value` atau `[table]`; teks perlu "tanda petik", dan daftar perlu [kurung siku] serta koma
toml-needs-number = ini harus berupa bilangan
    .help = tulis tanpa tanda petik, dan dengan titik desimal, seperti 0.5
toml-needs-whole-number = ini harus berupa bilangan bulat yang tidak negatif
toml-needs-text = ini harus berupa teks dalam "tanda petik"
toml-needs-boolean = ini harus `true` atau `false`, tanpa tanda petik
toml-needs-list = ini harus berupa daftar dalam [kurung siku]
toml-needs-tables = ini satu tabel, padahal harus berupa daftar tabel, seperti `[[light]]`
    .help = tulis dua kurung siku di kiri dan kanan namanya
toml-needs-table = ini harus berupa tabel, seperti `[camera]`

## Results

wrote = { $file } sudah ditulis
no-display-picture-to-file = tidak ada layar untuk membuka jendela, jadi gambar ditulis ke berkas
screenshot-is-input = adegan membaca berkas ini, jadi berkas ini tidak akan ditimpa tangkapan layar
