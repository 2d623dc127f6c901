# Mistakes in lighting that compile. Each says what disagrees, and what that does to the picture.

## What a note assumes

finding-assumes = { $finding } (dengan anggapan bahwa { $assumption })
assumes-name = isi `{ $name }` sesuai dengan namanya
assumes-light = `{ $vector }` adalah arah cahaya
assumes-light-in-world = `{ $light }` diberikan dalam ruang dunia atau ruang kamera
assumes-filtered = peta itu dibaca dengan filter linear
assumes-not-white = cahayanya tidak putih
assumes-scale = matriksnya mengubah skala objek
assumes-perspective = `{ $matrix }` memuat proyeksi perspektif, seperti matriks sebuah lampu
assumes-clip-space = `{ $matrix }` hanya sampai ke ruang klip cahaya, tidak sampai ke rentang 0 hingga 1

## Spaces

space-model = ruang model
space-world = ruang dunia
space-eye = ruang kamera
space-clip = ruang klip
space-light-eye = ruang kamera cahaya
space-light-clip = ruang klip cahaya
space-tangent = ruang tangen

mixed-spaces = `{ $vector }` berada di { $space }, tetapi `{ $other }` berada di { $wanted }, sehingga cahaya jatuh di sisi yang salah saat objek atau kamera bergerak
    .help = bawa keduanya ke satu ruang, dengan memakai matriks yang sama
still-in-model-space = `{ $vector }` masih di ruang model, tetapi `{ $other }` sudah dikalikan dengan matriks, sehingga cahaya jatuh di sisi yang salah saat objek berpindah atau berputar
    .help = bawa keduanya ke satu ruang: posisi dengan matriks model atau model-view, dan normal dengan matriks normal
normal-not-turned = normal `{ $vector }` masih berada di ruang model, sehingga cahaya ikut berputar bersama objek
    .help = kalikan normal dengan matriks normal, dan posisi dengan matriks model atau matriks model-view
matrix-takes = `{ $matrix }` menerima vektor di { $wanted }, tetapi `{ $vector }` berada di { $space }, sehingga hasilnya tidak berada di ruang mana pun yang berguna
    .help = periksa apakah `{ $vector }` memang perlu matriks ini, dan apakah arah transformasinya tidak terbalik
matrix-order = `{ $matrix }` menerima vektor di { $wanted }, tetapi dalam perkalian ini vektornya berada di { $space }, sehingga hasilnya salah tempat
    .help = matriks di sebelah vektor bekerja lebih dulu: tulis `projection * view * model * vertex`, setiap matriks satu kali saja
matrix-side = `{ $matrix }` berada di kanan `{ $vector }`, sehingga yang dipakai adalah transposnya, dan bentuk objek menjadi rusak
    .help = tulis `{ $matrix } * { $vector }`
lit-in-clip-space = `{ $vector }` berada di ruang klip, tempat semua sudut dan jarak sudah diubah oleh proyeksi, sehingga cahayanya salah dan ikut bergerak bersama kamera
    .help = hitung pencahayaan dengan nilai sebelum matriks proyeksi, di ruang kamera atau di ruang dunia
eye-not-at-origin = `{ $vector }` menganggap mata berada di titik asal, padahal vektor ini berada di { $space }, sehingga sorotan tidak mengikuti kamera
    .help = pakai `normalize(eyePosition - position)` dengan posisi kamera, atau hitung seluruh pencahayaan di ruang kamera

## Matrices

direction-moved = `{ $vector }` adalah arah, tetapi punya w = 1, sehingga `{ $matrix }` menggesernya seperti titik, dan cahaya berubah padahal objek hanya berpindah
    .help = beri w = 0 pada arah, seperti `vec4(direction, 0.0)`, atau pakai `mat3`
point-not-moved = `{ $vector }` adalah titik, tetapi di sini `{ $matrix }` hanya memutarnya, sehingga titik itu tertinggal saat objek atau kamera bergerak
    .help = beri w = 1 pada titik, seperti `vec4(point, 1.0)`, dan pakai `mat4` seutuhnya
normal-matrix-uneven = normal `{ $vector }` diputar dengan `{ $matrix }`, yang hanya benar jika skala objek sama di semua sumbu; gelap-terang objek yang diregangkan menjadi salah
    .help = pakai matriks normal, yaitu `transpose(inverse(mat3({ $matrix })))`
normal-map-not-decoded = `{ $vector }` masih berupa warna, dari 0 sampai 1, tetapi dipakai sebagai normal, dari −1 sampai 1, sehingga semua normal condong ke satu sisi
    .help = tulis `2.0 * { $vector } - 1.0` lebih dulu

## Directions

backwards-light = `{ $vector }` menjauhi cahaya, padahal harus mengarah ke cahaya, sehingga sisi yang menghadap cahaya gelap dan sisi sebaliknya terang
    .help = balik tandanya: arah ke lampu adalah posisi lampu dikurangi posisi permukaan
backwards-normal = normal `{ $vector }` mengarah ke dalam permukaan, sehingga sisi yang menghadap cahaya gelap dan sisi sebaliknya terang
    .help = hapus tanda minus pada normal
backwards-view = `{ $vector }` menjauhi mata, padahal harus mengarah ke mata, sehingga sorotan hilang atau berada di sisi yang salah
    .help = balik tandanya: arah ke mata adalah posisi mata dikurangi posisi permukaan, yang di ruang kamera sama dengan `-position`
backwards-reflection = vektor refleksi `{ $vector }` mengarah ke dalam permukaan, sehingga sorotan hilang atau berada di sisi yang salah
    .help = `reflect` menerima sinar yang datang: tulis `reflect(-L, N)`, dengan L mengarah ke cahaya
backwards-half = vektor tengah `{ $vector }` dibuat dari vektor yang arahnya terbalik, sehingga sorotan hilang atau salah tempat
    .help = tulis `normalize(L + V)`, dengan L mengarah ke cahaya dan V ke mata
backwards-cosine = `{ $cosine }` dipakai dengan tanda minus, padahal arah vektor-vektornya sudah benar, sehingga sisi yang salah menjadi terang
    .help = hapus tanda minusnya
backwards-cone = `{ $vector }` dan sumbu `{ $axis }` berlawanan arah di dalam kerucut, sehingga lampu sorot menyinari ke belakang
    .help = sumbu menjauhi lampu, sedangkan L mengarah ke lampu: tulis `dot(-L, axis)`

## Lengths

not-unit = panjang `{ $vector }` harus 1 di sini, tetapi { $reason }, sehingga cahaya terlalu kuat atau terlalu lemah
    .help = tulis `normalize({ $vector })`
not-unit-interpolated = panjang `{ $vector }` harus 1 di sini, tetapi { $reason }, sehingga cahaya terlalu lemah di bagian dalam setiap segitiga dan sorotannya redup
    .help = tulis `normalize({ $vector })` di fragment shader, walaupun vertex shader sudah menormalisasinya
not-unit-with-w = panjang `{ $vector }` harus 1 di sini, tetapi { $reason }, sehingga cahaya terlalu lemah
    .help = ambil `.xyz` dulu, baru normalisasikan
normalize-thrown-away = `normalize` tidak mengubah `{ $vector }`: fungsi ini mengembalikan vektor baru, yang tidak disimpan, sehingga cahaya terlalu kuat atau terlalu lemah
    .help = tulis `{ $vector } = normalize({ $vector });`
flaw-distance = panjangnya sama dengan jarak antara dua titik
flaw-interpolated = interpolasi antar-vertex membuatnya lebih pendek
flaw-scaled = sebuah matriks telah mengubah panjangnya
flaw-mapped = normal map mencampur texel-texelnya, sehingga vektor ini menjadi lebih pendek
flaw-sum = vektor ini adalah jumlah dua vektor
flaw-constant = vektor ini adalah konstanta dengan panjang lain
flaw-built-in = OpenGL menyimpannya dengan panjang apa pun yang diberikan program
flaw-position = vektor ini adalah posisi, yang panjangnya bisa berapa saja
flaw-with-w = vektor ini dinormalisasi bersama w-nya
unit-point = `{ $vector }` dipakai sebagai titik, tetapi dinormalisasi lebih dahulu, yang memindahkannya ke dekat titik asal, sehingga cahaya datang dari tempat yang salah
    .help = kurangkan kedua titik itu dahulu, lalu normalisasi selisihnya
unit-distance = `{ $vector }` sudah dinormalisasi, sehingga panjangnya sekitar 1, bukan jaraknya, dan cahaya tidak melemah
    .help = ukur panjangnya sebelum menormalisasi

## Angles

degrees-in-cos = `{ $value }` dalam derajat, tetapi `cos` menerima radian, sehingga ukuran kerucut salah
    .help = tulis `cos(radians({ $value }))`
cosine-in-cos = `{ $value }` sudah berupa kosinus, tetapi `cos` menerima sudut, sehingga gelap-terangnya lemah dan terbalik
    .help = hapus `cos`: perkalian titik dua vektor satuan sudah merupakan kosinus sudutnya
cosine-against-angle = `{ $cosine }` adalah kosinus, tetapi `{ $angle }` adalah sudut, sehingga ukuran kerucut salah, atau tidak ada cahaya sama sekali
    .help = bandingkan dua kosinus: kosinus dari sudut dalam derajat adalah `cos(radians(angle))`
radians-against-degrees = `{ $radians }` dalam radian, tetapi `{ $degrees }` dalam derajat, sehingga ukuran kerucut salah
    .help = tulis `radians({ $degrees })`

## Ranges

negative-added = `{ $cosine }` negatif di sisi yang membelakangi cahaya, dan dijumlahkan dengan cahaya lain, sehingga sisi itu lebih gelap daripada cahaya ambient saja
    .help = tulis `max({ $cosine }, 0.0)`
negative-raised = `{ $cosine }` bisa negatif, dan `pow` dari bilangan negatif tidak terdefinisi, sehingga sebagian driver menggambar bercak hitam atau sorotan palsu
    .help = tulis `max({ $cosine }, 0.0)` di dalam `pow`
highlight-behind = sorotan dari `{ $cosine }` tidak memeriksa apakah permukaan menghadap cahaya, sehingga bisa muncul di tepi objek yang disinari dari belakang
    .help = tambahkan sorotan hanya jika N·L lebih dari 0
limit-of-cosine = `{ $value }` adalah kosinus dan tidak pernah lebih dari 1, sehingga batas bawah 1 menghilangkan seluruh gelap-terang
    .help = jadikan batas bawahnya 0.0
limit-of-attenuation = `max` menaikkan atenuasi menjadi 1 atau lebih, sehingga cahaya tidak melemah seiring jarak
    .help = hapus `max`, atau tulis `min`

## Shadows

shadow-not-divided = `{ $vector }` belum dibagi dengan w, sehingga bayangan salah tempat
    .help = bagi x, y, dan z dengan w sebelum membaca peta bayangan
shadow-divided-early = `{ $vector }` dibagi dengan w di vertex, sehingga bayangan membengkok pada segitiga besar
    .help = kirim keempat bilangannya ke fragment shader, dan bagi di sana
shadow-not-mapped = `{ $vector }` berkisar dari −1 sampai 1, tetapi peta bayangan dari 0 sampai 1, sehingga bayangan salah tempat
    .help = setelah pembagian dengan w, tulis `* 0.5 + 0.5`

## Terms

color-twice = cahaya dikalikan dua kali dengan `{ $color }`, sehingga permukaan terlalu gelap dan warnanya terlalu pekat
    .help = kalikan setiap suku dengan warna satu kali saja: sendiri-sendiri, atau setelah dijumlahkan
colors-added = `{ $light }` dijumlahkan dengan `{ $material }`, padahal material memantulkan sebagian cahaya, sehingga permukaan terlalu pucat dan tetap terang tanpa cahaya
    .help = tulis `{ $light } * { $material }`
gamma-twice = gamma diterapkan pada `{ $value }` untuk kedua kalinya, sehingga warna yang sedang menjadi jauh terlalu pucat atau terlalu gelap
    .help = hapus satu `pow`: dekode setiap tekstur satu kali, dan enkode warna akhir satu kali
unused-term = `{ $variable }` berisi { $term }, tetapi nilainya tidak pernah sampai ke warna, sehingga tidak tampak di gambar
    .help = pakai `{ $variable }` dalam warna akhir, atau hapus variabel itu
term-specular = sorotan
term-diffuse = cahaya diffuse
term-cone = kerucut lampu sorot
term-shadow = bayangan
term-attenuation = pelemahan seiring jarak
term-ambient = cahaya ambient
