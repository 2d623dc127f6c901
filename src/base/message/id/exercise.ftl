# Exercises: their files, solving them, handing them out and grading them.

## Exercise files

no-such-exercise = tidak ada latihan `{ $name }`
    .help = mungkin maksud Anda `{ $guess }`? `{ $list }` menampilkan semuanya
bad-exercise-name = `{ $name }` tidak dapat menjadi nama latihan
    .help = ganti nama folder latihan itu, dan pakai hanya huruf, angka, `-`, dan `_`
repeated-exercise-name = sudah ada latihan lain bernama `{ $name }`: { $first }
    .help = ganti nama folder latihan ini, atau hapus
exercise-has-no-scene = latihan memerlukan sedikitnya satu adegan
unchanged-stage = `unchanged` harus menyebut berkas `.vert` atau berkas `.frag`
exercise-has-no-start = latihan ini tidak punya `start.{ $extension }`
    .help = tambahkan berkas itu ke foldernya, atau sebutkan shader untuk tahap itu dengan `unchanged = "…"`
exercise-has-no-solution = latihan ini tidak punya `solution.{ $extension }`

## Solving

exercise-title = Latihan: { $name }
target-look-for = Gambar Anda seharusnya tampak seperti ini.
none-started = belum ada latihan yang dimulai di folder ini
    .help = `{ $start }` memulai latihan pertama
not-started = `{ $name }` belum dimulai di folder ini
    .help = `{ $start }` menulis berkas-berkasnya
answer-missing = berkas tidak ditemukan
    .help = `{ $start }` menulis berkas yang hilang
status-new = baru
status-started = dimulai
status-solved = selesai
list-lesson = pelajaran { $number }
side-yours = milik Anda
side-target = target
report-yours = Milik Anda, di adegan { $scene }
report-target = Target
report-difference = Selisih × { $gain }, terbesar di { $x },{ $y }
all-solved = Semua { $count } latihan sudah selesai.
cannot-be-checked = latihan yang sudah dimulai mungkin sudah selesai, tetapi tidak dapat diperiksa: { $cause }
started-before =
    Latihan ini sudah pernah dimulai, jadi berkas Anda dibiarkan apa adanya.
    Untuk mengulang sebuah berkas dari awal, hapus berkas itu dan jalankan lagi perintah ini.
file-restored = { $file } dipulihkan
how-to-solve =
    { "  " }edit      { $files }
    { "  " }lihat     { $open } (langsung, di samping target)
    { "  " }periksa   { $check }
    { "  " }petunjuk  { $hint }

    Nama-nama ff_ dideklarasikan di { $includes }, dan { $scene } boleh Anda ubah sesukanya.
no-such-check-scene = `{ $name }` punya adegan 1 sampai { $count }
hint = { $name }, petunjuk { $number } dari { $count }: { $hint }
no-hints = { $name } tidak punya petunjuk.
stronger-hint = Untuk petunjuk yang lebih jelas, jalankan: { $command }
still-stuck = Jika masih buntu, jalankan: { $command }
handout-has-no-solution = latihan ini dibagikan tanpa solusinya

## Checking

solved = { $name }: selesai
solved-provisionally = { $name }: selesai (sementara)
refused = { $name }: gagal
failed = { $name }: gagal. { $summary }
picture-differs = Di adegan { $scene }, { $wrong } dari { $covered } piksel objek berbeda dari target.
objects-missing = Ada objek yang hilang dari gambar Anda.
objects-misplaced = Letak objek Anda tidak sama dengan di target.
pixels-black = Gambar Anda hitam di tempat yang pada target tidak hitam.
pixels-too-dark = Di bagian yang salah, gambar Anda terlalu gelap.
pixels-too-bright = Di bagian yang salah, gambar Anda terlalu terang.
pixels-mixed = Sebagian terlalu gelap dan sebagian lagi terlalu terang.
first-scene-is-right = Adegan 1 sudah benar.
wrong-value = `{ $name }`, baris { $line }, bernilai { $yours }, seharusnya { $right }, di piksel { $x },{ $y } pada adegan { $scene }
wrong-value-at-vertex = `{ $name }`, baris { $line }, bernilai { $yours }, seharusnya { $right }, di salah satu sudut segitiga yang seharusnya tampak di piksel { $x },{ $y } pada adegan { $scene }
wrong-color = warnanya { $yours }, seharusnya { $right }, di piksel { $x },{ $y } pada adegan { $scene }; tidak ada nilai sebelumnya yang diketahui salah
difference-begins = perbedaannya bermula di baris { $line }
worst-pixel = Piksel yang paling meleset ada di { $x },{ $y }. Nilainya { $yours }, seharusnya { $target }.
see-report = Gambar ini menampilkan hasil Anda, target, dan selisihnya: { $file }
see-scene = Untuk melihat mengapa sebuah piksel salah, jalankan ini lalu klik pikselnya: { $open }
check-is-provisional = hasil ini bersifat sementara, karena pembandingnya gambar tersimpan; yang menentukan adalah pemeriksaan dosen Anda
next-exercise = Untuk latihan berikutnya, jika masih ada, jalankan: { $start }
not-solved = `{ $name }` belum selesai
    .help = untuk petunjuk, jalankan `{ $hint }`
several-not-solved = belum selesai: { $left } dari { $checked } latihan yang sudah dimulai

## Verifying and handing out

exercise-is-sound = { $name }: layak. Shader awalnya gagal, solusinya lulus, dan adegan pertama memperlihatkan kekurangannya.
exercise-is-unsound = { $name }: tidak layak
unsound-exercises = { $count } latihan tidak layak
solution-fails = solusinya tidak lulus
solution-not-repeatable = solusinya menghasilkan gambar yang berbeda setiap kali
    .help = carilah variabel yang dibaca sebelum diberi nilai
solution-draws-nothing = solusinya tidak menggambar apa pun di adegan ini, sehingga jawaban kosong pun akan lulus
start-includes-solution = shader awal menyertakan solusinya
start-passes = shader awal sudah lulus
    .help = sisakan kekurangan di dalamnya yang mengubah gambar
gap-hidden = kekurangannya tidak tampak di adegan pertama, padahal adegan itulah yang dilihat mahasiswa
    .help = kekurangan itu tampak di adegan { $scene }: jadikan adegan itu yang pertama
start-does-not-draw = shader awal tidak dapat menggambar, sehingga mahasiswa tidak akan melihat kekurangannya
    .help = jika mahasiswa memang diminta menemukan galat ini, tulis `kind = "mistake"`
no-task = shader awal tidak menyebutkan tugasnya
    .help = tulis dalam komentar `//` di bawah baris `#version`
only-one-scene = dengan satu adegan saja, jawaban bisa lulus hanya dengan mengetikkan angka-angka adegan itu
    .help = tambahkan adegan dengan kamera, cahaya, dan material lain
handout-file-differs = berkas ini sudah ada dan berbeda dari yang akan dibagikan, jadi tidak ada yang ditulis
    .help = berikan folder lain dengan --out
handout-written =
    { $folder } sudah ditulis

    Berikan folder { $out } kepada mahasiswa Anda. Di dalamnya, mereka menjalankan:

    { "  " }lentera exercise open { $name }
    { "  " }lentera exercise check { $name }
handout-task-page =
    # Latihan `{ $name }`

    { $task }

    Edit { $files } di folder ini sampai gambar Anda tampak seperti ini:

    ![Target]({ $picture })

    Jalankan perintah-perintah ini di folder ini:

    ```sh
    lentera exercise open    # menampilkan gambar Anda di samping target, dan memuat ulang saat Anda menyimpan
    lentera exercise hint
    lentera exercise check   # sementara: yang menentukan adalah pemeriksaan dosen Anda
    ```

    Kumpulkan folder ini, atau berkas zip-nya. Jangan mengganti nama shader.

## Grading

not-a-student = ini bukan folder atau berkas zip, jadi tidak dinilai
    .help = taruh berkas setiap mahasiswa di foldernya masing-masing
no-students = tidak ada mahasiswa di sini
    .help = berikan folder yang berisi satu folder atau berkas zip untuk setiap mahasiswa
no-answers-found = tidak ada mahasiswa yang punya berkas dengan nama sebuah latihan
    .help = jawaban untuk latihan NAME bernama NAME.vert atau NAME.frag
no-scratch = tidak dapat membuat folder sementara: { $cause }
zip-unreadable = tidak dapat membaca berkas zip: { $cause }
zip-too-large = isi berkas zip terlalu banyak, jadi hanya sebagian yang dibaca
other-archive = Lentera hanya membuka berkas zip, jadi { $file } tidak dibaca
too-many-files = mahasiswa ini punya lebih dari { $limit } berkas, dan sisanya tidak dibaca
several-answers = ada beberapa jawaban: { $chosen } dinilai, sedangkan { $other } tidak
half-answer = { $missing } tidak ada di samping { $found }
not-handed-in = tidak ada jawaban yang dikumpulkan
path-not-unicode = nama salah satu folder jawaban bukan teks yang sah: ganti namanya
answer-too-slow = jawaban dihentikan setelah { $seconds } detik; mungkin ada perulangan yang tidak pernah berakhir
answer-crashed = driver grafis berhenti mendadak (crash) pada jawaban ini
cannot-start-worker = tidak dapat menjalankan salinan kedua Lentera untuk menilai jawaban: { $cause }
worker-failed = salinan Lentera yang menilai jawaban telah berhenti
    .help = jalankan `lentera exercise verify` untuk melihat apakah solusinya dapat digambar
cannot-grade =
    `{ $name }` tidak dapat dinilai:
    { $cause }
grade-failures = { $count } jawaban yang dikumpulkan gagal
    .help = tambahkan --reasons untuk melihat setiap alasannya secara lengkap

## Ports

port-does-not-link = seperti yang tertulis sekarang, kedua tahap tidak dapat ditautkan (link) di core
    .help = setiap `in` di sini memerlukan `out` dengan nama dan tipe yang sama di vertex shader
port-legacy-word = `{ $word }` adalah nama lama: GLSL core tidak memilikinya
port-not-ported = shader ini belum di-port
    .help = hasil port diawali `#version 330 core`, dan tidak memuat nama lama
