# The lessons' and exercises' own words. Each id is `text-` and the CRC-32 of the English text.

## 01-minimal

# The lesson's title.
text-e008c41b = Shader yang paling sederhana

# What to look for in the step `mvp`.
text-86050df0 = Satu matriks menempatkan teko. Tanpa cahaya, yang tampak hanya bidang merah yang rata.

# What to look for in the step `two-matrices`.
text-e92817d9 = Gambarnya sama, tetapi setiap vertex singgah dahulu di ruang kamera.

# What to look for in the step `ftransform`.
text-29d2a8a0 = Gambarnya masih sama. Catatan kuliah lama memakai satu panggilan ini.

# What to look for in the step `lamp`.
text-731cf05f = Ini kubus putih. Mulai pelajaran 5, kubus ini menandai setiap lampu.

# The title of `first-port`.
text-13714a46 = Port siluet bergaris ke GLSL core

# Hint 1 of `first-port`.
text-a132afc3 = Ubah baris #version di kedua berkas, lalu jalankan `check`: setiap nama lama yang tersisa akan ditunjukkan.

# Hint 2 of `first-port`.
text-83ce5c61 = GLSL core tidak punya matriks atau atribut bawaan. Lihat bagaimana mvp.vert di pelajaran ini memperolehnya.

# Hint 3 of `first-port`.
text-22e010fa = gl_Position dan gl_FragCoord masih ada. Warna fragmen adalah variabel yang Anda deklarasikan sendiri.

# The task of `first-port`.
text-cc62290b =
    Port (tulis ulang) pasangan shader ini ke `#version 330 core`, tanpa menyisakan nama lama di keduanya,
    sehingga gambarnya tetap sama seperti sekarang. Nama-nama ff_ dideklarasikan di berkas-berkas ../include/.
    Tidak semua nama yang berawalan gl_ adalah nama lama.

# The title of `lost-teapot`.
text-2d033dfb = Cari tahu mengapa teko tidak berada di tempatnya

# Hint 1 of `lost-teapot`.
text-6e32005a = Peregangannya sudah benar. Ikuti vertex dari sana: di ruang mana ia berada sesudah setiap matriks?

# Hint 2 of `lost-teapot`.
text-0d83f3a5 = Dalam A * B * v, matriks mana yang lebih dahulu bekerja pada v?

# The task of `lost-teapot`.
text-a6c858c1 =
    Shader ini seharusnya meregangkan setiap model menjadi 1.5 kali tingginya, sepanjang sumbu y model
    itu sendiri, lalu menampilkannya melalui kamera. Ada satu baris yang salah. Temukan dan perbaiki.

# The title of `place-vertex`.
text-38832700 = Bawa setiap vertex dari ruang model ke layar

# Hint 1 of `place-vertex`.
text-89ffa0c7 = gl_Position berada di ruang klip dan ff_Vertex di ruang model. Di antara keduanya ada ruang kamera.

# Hint 2 of `place-vertex`.
text-f1077950 = Matriks membawa titik dari satu ruang ke ruang berikutnya. Baca komentar di include/matrices.glsl.

# Hint 3 of `place-vertex`.
text-5dcfaad4 = Matriks ditulis di kiri vektor, dan keempat komponennya penting: w menghasilkan perspektif.

# The task of `place-vertex`.
text-3abe62df =
    Shader ini meneruskan setiap vertex apa adanya dari model, sehingga kamera tidak berpengaruh.
    Bawa vertex ke ruang klip (clip space), tempat kamera melihatnya. Matriks yang tersedia
    tercantum di ../include/matrices.glsl.

## 02-vertex-colors

# The lesson's title.
text-d5b87fdd = Warna pada vertex

# What to look for in the step `vertex-colors`.
text-843b8fdc = Hanya keempat titik sudut yang diberi warna. Selebihnya dicampur oleh OpenGL.

# What to look for in the step `material-ambient`.
text-e0da3823 = Persegi yang sama sekarang hanya punya satu warna, yaitu warna materialnya.

# The title of `pass-the-color`.
text-462a27c1 = Teruskan warna setiap vertex, dipadukan dengan warna material

# Hint 1 of `pass-the-color`.
text-2ff1e751 = Warna milik vertex adalah atribut: lihat include/attributes.glsl.

# Hint 2 of `pass-the-color`.
text-df19b583 = Material adalah struct di include/lighting.glsl. Pada dua vektor, * bekerja kanal demi kanal.

# The task of `pass-the-color`.
text-ab2358cf =
    Beri setiap vertex warnanya sendiri dikali warna diffuse material depan, kanal demi kanal.
    Fragment shader menampilkan campuran dari nilai yang Anda teruskan.

# The title of `port-colors`.
text-f377a515 = Port varying, beserta perlakuan otomatis OpenGL lama terhadap warna

# Hint 1 of `port-colors`.
text-915099cf = `varying` menjadi `out` di satu tahap dan `in` di tahap lain, dan dalam core kedua tahap memakai nama yang sama.

# Hint 2 of `port-colors`.
text-16531182 = gl_Color punya dua arti: atribut di vertex shader, dan hasil campuran gl_FrontColor di fragment shader.

# Hint 3 of `port-colors`.
text-363baa91 = Terlalu terang? Warna ini melebihi 1 di titik sudut. Baca penjelasannya di vertex-colors.vert pelajaran ini.

# The task of `port-colors`.
text-b15c480b =
    Port (tulis ulang) pasangan shader ini ke `#version 330 core`, tanpa menyisakan nama lama di keduanya,
    sehingga gambarnya tetap sama seperti sekarang. Nama-nama ff_ dideklarasikan di berkas-berkas ../include/.
    Mengganti nama saja tidak cukup.

## 03-directional-per-vertex

# The lesson's title.
text-f01a62e8 = Cahaya berarah, per vertex

# What to look for in the step `diffuse`.
text-e21d561c = Teko terang di bagian yang menghadap cahaya. Sisi belakangnya hanya mendapat cahaya ambient.

# What to look for in the step `emission`.
text-c1f6e2de = Semuanya sedikit lebih terang. Ini paling jelas terlihat di sisi gelap.

# What to look for in the step `specular`.
text-825d7fa9 = Sorotannya pecah: segitiga-segitiganya tampak.

# What to look for in the step `gouraud`.
text-8fffb26e = Setiap vertex punya satu warna. Hanya garis tepinya yang masih tampak kasar.

# What to look for in the step `flat`.
text-3da9879e = Setiap sisi punya satu warna, sehingga semua rusuk terlihat.

# What to look for in the step `wrong-normal-matrix`.
text-eb35fbf8 = Bola pipih ini diterangi seolah-olah bentuknya menjulang.

# The title of `flat-pebbles`.
text-be8db3f5 = Cari tahu mengapa pencahayaan pada bentuk pipih salah

# Hint 1 of `flat-pebbles`.
text-848c470e = Teko diskalakan merata, sedangkan kerikil tidak. Vektor mana yang bisa terganggu karenanya?

# Hint 2 of `flat-pebbles`.
text-ed0e31a9 = Jika bola dipipihkan, permukaannya makin menghadap ke atas. Jika normalnya ikut dipipihkan, normal itu rebah ke samping.

# Hint 3 of `flat-pebbles`.
text-8cc05909 = Normal punya matriks tersendiri: lihat include/matrices.glsl.

# The task of `flat-pebbles`.
text-400ffba2 =
    Cahaya ambient dan diffuse, per vertex. Tekonya sudah benar, tetapi kerikil, yaitu bola yang
    dipipihkan, tidak diterangi layaknya benda pipih. Ada satu baris yang salah. Temukan dan perbaiki.

# The title of `hemisphere`.
text-7123b9e8 = Cahaya dari seluruh langit, dan dari tanah

# Hint 1 of `hemisphere`.
text-787dc67f = Di sini N·L bernilai -1 sampai 1, dan tidak ada bagian rentang itu yang dipotong.

# Hint 2 of `hemisphere`.
text-f26d0097 = mix(a, b, t) menghasilkan a saat t = 0 dan b saat t = 1. Berapa t yang Anda perlukan saat N·L = -1, 0, dan 1?

# The task of `hemisphere`.
text-63e26de4 =
    Di luar ruangan, cahaya datang dari seluruh langit dan memantul dari tanah. Misalkan L menunjuk
    ke puncak langit. Permukaan yang menghadap searah L mendapat `sky`, dan yang menghadap sebaliknya
    mendapat `ground`. Di antaranya, campur keduanya secara linear terhadap N·L, sehingga N·L = 0
    mendapat separuh dari masing-masing.

# The title of `lambert`.
text-e3e2c448 = Tulis suku diffuse

# Hint 1 of `lambert`.
text-8118e369 = Panjang N dan L adalah 1. Jenis perkalian apa yang menghasilkan kosinus sudut antara dua vektor satuan?

# Hint 2 of `lambert`.
text-d22b8af9 = Jika sisi gelap Anda lebih gelap daripada target, kosinus Anda mengurangi cahaya di sana.

# The task of `lambert`.
text-33603977 =
    Tambahkan suku diffuse: warna diffuse cahaya 0 dikali warna diffuse material, dikali kosinus
    sudut antara N dan L. Permukaan yang membelakangi cahaya tidak mendapat suku ini sama sekali.

## 04-directional-per-pixel

# The lesson's title.
text-f89f88b4 = Cahaya berarah, per piksel

# What to look for in the step `blinn`.
text-23b0ad56 = Mesh tekonya sekasar di pelajaran 3, tetapi sekarang sorotannya bundar.

# What to look for in the step `unnormalized`.
text-69d1feb0 = Sorotan meredup di antara vertex.

# What to look for in the step `textured-ambient`.
text-8e3011ef = Yang tampak hanya tekstur. Gambarnya redup, dan bentuknya tidak terlihat.

# What to look for in the step `textured-diffuse`.
text-6199e39e = Cahaya kebiruan dari +z memunculkan bentuk teko.

# What to look for in the step `textured-phong`.
text-0f5d02f5 = Ada sorotan, dan tekstur ikut mewarnainya.

# What to look for in the step `specular-map`.
text-3b68bce4 = Kelopak bunganya berkilap, sedangkan kain di antaranya tetap kusam.

# What to look for in the step `normal-map`.
text-00b36128 = Persegi ini tampak bertonjolan. Dilihat dari samping, ternyata datar.

# The title of `dull-highlight`.
text-85578b7e = Cari tahu mengapa sorotan meredup di antara vertex

# Hint 1 of `dull-highlight`.
text-72e87e0f = Periksa piksel di tengah segitiga dengan probe, dan amati setiap vektor yang masuk ke perkalian titik.

# Hint 2 of `dull-highlight`.
text-dd50d07a = Perkalian titik sama dengan kosinus hanya untuk vektor satuan. Vektor apa yang tepat di tengah (1, 0, 0) dan (0, 1, 0)?

# The task of `dull-highlight`.
text-7b98feb9 =
    Model Blinn, per piksel. Pada mesh-mesh kasar ini sorotan (highlight) seharusnya bundar dan
    terang, tetapi hanya tampak di dekat vertex. Ada satu baris yang salah. Temukan dan perbaiki.

# The title of `half-vector`.
text-6e1ad03d = Tulis sorotan Blinn

# Hint 1 of `half-vector`.
text-7f5be00c = Di ruang kamera, mata berada di titik asal. Ke mana arahnya dari eyePosition?

# Hint 2 of `half-vector`.
text-81c4bc63 = Jumlah dua vektor terletak tepat di tengah keduanya hanya jika keduanya sama panjang.

# Hint 3 of `half-vector`.
text-7bf18dbf = halfVector milik cahaya tidak dapat dipakai: ia menganggap mata jauhnya tak terhingga. Perhatikan juga NdotL.

# The task of `half-vector`.
text-5de5659d =
    Hitung `gloss`: kosinus sudut antara N dan H, dipangkatkan dengan nilai kemilau (shininess) material,
    yang di sini tidak pernah 0. H terletak tepat di tengah antara L dan arah dari piksel ini ke mata.
    Tidak ada sorotan jika kosinus itu negatif, atau jika cahaya berada di belakang permukaan.

# The title of `toon`.
text-190e9149 = Warnai dengan tiga tingkat kecerahan dan garis tepi tinta

# Hint 1 of `toon`.
text-e5737b75 = ceil() membulatkan ke atas menjadi bilangan bulat. Bagaimana mengubah kelipatan sepertiga menjadi bilangan bulat untuk sementara?

# Hint 2 of `toon`.
text-19e8db76 = Di ruang kamera, mata berada di titik asal, jadi V berbeda dari piksel ke piksel.

# The task of `toon`.
text-cc3f41d4 =
    Jadikan gambarnya seperti kartun.
      level: bulatkan N·L ke atas menjadi 1/3, 2/3, atau 1. Jika N·L bernilai 0 atau kurang, level-nya 0.
      ink:   true jika N·V kurang dari 0.3, dengan V vektor satuan dari piksel ini ke mata.

## 05-positional

# The lesson's title.
text-48d23b47 = Cahaya titik

# What to look for in the step `ambient`.
text-faf0449e = Warnanya sama di mana-mana, di mana pun lampunya berada.

# What to look for in the step `diffuse`.
text-9fc63c4b = Teko terang di sisi yang menghadap lampu, dan hitam di sisi sebaliknya.

# What to look for in the step `specular`.
text-b01a2234 = Yang tampak hanya pantulan lampu. Pantulan itu berpindah ketika mata berpindah.

# What to look for in the step `phong`.
text-380408be = Ketiga suku dijumlahkan.

# What to look for in the step `attenuation`.
text-377f4d81 = Teko-tekonya sama, tetapi masing-masing lebih redup daripada yang di depannya.

# What to look for in the step `inverse-square`.
text-2b9337ec = Pada jarak dua kali lipat, terangnya tinggal seperempat.

# What to look for in the step `many-lights`.
text-8b296e28 = Tiga warna cahaya dijumlahkan di tempat ketiganya bertemu.

# What to look for in the step `gamma`.
text-d1c50b3e = Ini adegan `inverse-square`, tetapi sekarang cahayanya melemah selembut cahaya sungguhan.

# The title of `fog`.
text-961d8a65 = Buat benda yang jauh lenyap dalam kabut

# Hint 1 of `fog`.
text-ca0bda16 = r bukan jarak ke lampu, dan bukan pula kedalaman sepanjang z. Di manakah mata, di ruang kamera?

# Hint 2 of `fog`.
text-254f2363 = Kuadratkan seluruh hasil kalinya, baru beri tanda minus. pow() tidak terdefinisi untuk bilangan pokok negatif.

# Hint 3 of `fog`.
text-021be8e8 = Periksa campuran Anda di kedua ujungnya: saat r = 0 porsinya 1, dan kabut seharusnya tidak tampak sama sekali.

# The task of `fog`.
text-8299d51c =
    Tambahkan kabut (fog). Porsi warna permukaan yang sampai ke mata adalah exp(-(density * r)²),
    dengan r jarak lurus dari mata ke piksel ini. Sisanya adalah warna kabut itu sendiri.
    Kerapatan (density) dan warna kabut ada di ../include/fog.glsl.

# The title of `never-fades`.
text-c3316639 = Cari tahu mengapa benda jauh seterang benda dekat

# Hint 1 of `never-fades`.
text-fb94bee7 = Periksa satu piksel dekat dan satu piksel jauh dengan probe. Atenuasinya berbeda. Ikuti nilai itu sampai ke warna.

# Hint 2 of `never-fades`.
text-2ecfdd74 = Hitung sendiri baris yang menggabungkan suku-sukunya, dengan atenuasi 0.25.

# Hint 3 of `never-fades`.
text-d4d2e9b8 = OpenGL tidak membatasi atenuasi, ke bawah maupun ke atas: di dekat lampu nilainya bisa saja melebihi 1.

# The task of `never-fades`.
text-99e560cd =
    Sebuah lampu, dengan atenuasi (attenuation) OpenGL. Cahayanya seharusnya melemah seiring jarak, tetapi
    teko terjauh seterang teko terdekat. Ada satu baris yang salah. Temukan dan perbaiki.

# The title of `to-the-lamp`.
text-083119b8 = Cari arah dan jarak ke lampu

# Hint 1 of `to-the-lamp`.
text-65b5a266 = Posisi lampu dan eyePosition adalah dua titik di ruang yang sama.

# Hint 2 of `to-the-lamp`.
text-e88b36fe = Vektor dari A ke B adalah B - A. Satu vektor memberi Anda L dan d sekaligus, asalkan panjangnya Anda ukur pada saat yang tepat.

# The task of `to-the-lamp`.
text-ac8c809e =
    Cahaya 0 adalah lampu, jadi posisinya punya w = 1, tetapi shader ini masih menganggapnya matahari.
    Jadikan L vektor satuan dari piksel ini ke lampu, dan d jarak antara keduanya.

## 06-spot-light

# The lesson's title.
text-db24b500 = Lampu sorot

# What to look for in the step `spot`.
text-d79c5b18 = Ada bercak menyala di sisi yang membelakangi lampu.

# What to look for in the step `contributions`.
text-5be6fafd = Setiap kuadran menampilkan satu suku. Suku mana yang memuat bercak itu?

# A label of the step `contributions`.
text-5de5a115 = ambient global

# A label of the step `contributions`.
text-f2ff2259 = specular

# A label of the step `contributions`.
text-aea1d671 = diffuse

# A label of the step `contributions`.
text-4311e2c8 = ambient

# What to look for in the step `ambient-fix`.
text-06d012cd = Bercaknya hilang, tetapi sekarang tepi cahayanya tegas.

# The title of `cone`.
text-aa97cfb7 = Batasi cahaya lampu di dalam kerucutnya

# Hint 1 of `cone`.
text-1aaa1664 = L mengarah dari piksel ke lampu. Ke mana cahaya merambat?

# Hint 2 of `cone`.
text-da747188 = Baca komentar pada field lampu sorot di include/lighting.glsl: pada satu field perhatikan panjangnya, dan pada field lain satuannya.

# Hint 3 of `cone`.
text-6cfdb413 = Makin kecil sudut, makin besar kosinusnya. Tangani sudut batas 180 sebelum yang lain.

# The task of `cone`.
text-c51c82c6 =
    Hitung faktor sorot (spot factor) OpenGL untuk cahaya 0. Misalkan c kosinus sudut antara arah
    lampu sorot dan sinar dari lampu ke piksel ini. Faktornya adalah c pangkat eksponen lampu sorot
    jika sudut itu tidak melebihi sudut batas (cutoff), dan 0 di luarnya. Sudut batas 180 berarti
    lampu itu bukan lampu sorot: faktornya 1 di mana-mana, berapa pun eksponennya.

# The title of `port-spot`.
text-c9d129df = Port lampu sorot bertekstur yang memakai hasil kali cahaya (light products)

# Hint 1 of `port-spot`.
text-07af646a = gl_TexCoord dahulu adalah varying siap pakai. Dalam core, Anda mendeklarasikannya sendiri.

# Hint 2 of `port-spot`.
text-63e05d77 = Hasil kalinya ada di include/products.glsl, yang memerlukan berkas lain disertakan lebih dahulu.

# Hint 3 of `port-spot`.
text-5337eb1c = GLSL core punya satu fungsi pembaca untuk semua sampler, dan namanya sudah terpakai di shader ini.

# The task of `port-spot`.
text-dd3b5be7 =
    Port (tulis ulang) pasangan shader ini ke `#version 330 core`, tanpa menyisakan nama lama di keduanya,
    sehingga gambarnya tetap sama seperti sekarang. Nama-nama ff_ dideklarasikan di berkas-berkas ../include/.

# The title of `soft-edge`.
text-884b376f = Lembutkan tepi kerucut lampu sorot

# Hint 1 of `soft-edge`.
text-5f3949f4 = 0.6 kali sudut tidak sama dengan 0.6 kali kosinusnya.

# Hint 2 of `soft-edge`.
text-8d032b9b = spotCutoff dinyatakan dalam derajat, sedangkan cos() menerima radian.

# Hint 3 of `soft-edge`.
text-34e1b91a = smoothstep(a, b, x) naik dari 0 pada x = a sampai 1 pada x = b, dan mensyaratkan a < b. Kerucut mana yang kosinusnya lebih kecil?

# The task of `soft-edge`.
text-12b71104 =
    Tepi lampu sorot ini tegas. Buat kerucut kecil yang sudutnya 0.6 kali sudut batas (cutoff). Faktornya
    1 di dalam kerucut kecil dan 0 di luar sudut batas. Di antaranya, faktor mengikuti smoothstep(), yang
    dihitung pada kosinus, bukan pada sudut. Abaikan eksponennya; sudut batas tidak pernah 180.

## 07-shadow-mapping

# The lesson's title.
text-14093b2c = Pemetaan bayangan

# What to look for in the step `depth`.
text-72ed34fc = Inilah yang dilihat cahaya. Makin dekat sebuah titik, makin putih.

# What to look for in the step `acne`.
text-6ed08e44 = Permukaan yang terang bergaris-garis oleh bayangannya sendiri.

# What to look for in the step `bias`.
text-7619712d = Garis-garisnya hilang. Texel peta terlihat di tepi bayangan.

# What to look for in the step `pcf`.
text-fa885e6d = Sembilan perbandingan untuk setiap piksel melembutkan tepinya.

# What to look for in the step `point-light`.
text-664bcf95 = Lampu berada di tengah, dan bayangan jatuh ke segala arah.

# The title of `shadow-test`.
text-ed5808f2 = Tanyakan kepada peta bayangan apakah sebuah titik terkena cahaya

# Hint 1 of `shadow-test`.
text-72d26b7d = Kerjakan sendiri yang dilakukan OpenGL saat menggambar peta: dari ruang klip ke -1..1, lalu dari sana ke 0..1.

# Hint 2 of `shadow-test`.
text-48fb265c = Benar dengan matahari, tetapi salah dengan lampu? Hanya proyeksi lampu yang menghasilkan w selain 1.

# Hint 3 of `shadow-test`.
text-76ef31d8 = Dua dari ketiga koordinat menunjukkan tempat yang dibaca di peta. Yang ketiga adalah pembandingnya.

# The task of `shadow-test`.
text-56e026a2 =
    Tulis shadowAt(): 1 jika cahaya melihat sesuatu yang lebih dekat daripada titik `clip`, dan 0 jika tidak.
    Ruang klip cahaya berkisar dari -w sampai w pada setiap sumbu, sedangkan uv dan kedalaman peta dari
    0 sampai 1. main() sudah menangani bias dan titik di luar peta: jangan tambahkan apa pun untuk itu.

# The title of `soft-shadows`.
text-7e27a65a = Lembutkan bayangan dengan filter berbobot

# Hint 1 of `soft-shadows`.
text-6dc73f3a = Rata-ratakan hasil perbandingannya, jangan kedalamannya.

# Hint 2 of `soft-shadows`.
text-8a1b013f = Uniform texelSize memakai satuan dunia. Untuk selisih dalam uv, tanyakan ukuran peta kepada textureSize().

# Hint 3 of `soft-shadows`.
text-05d34ab2 = Jauh di dalam bayangan, rata-ratanya harus tepat 1. Jadi, berapa seharusnya bilangan pembagi Anda?

# The task of `soft-shadows`.
text-e519b4e4 =
    Lembutkan tepi bayangan. Panggil occlusion() di 5 x 5 tempat yang berselang satu texel peta, berpusat
    di `at`, semuanya pada kedalaman `at`. Tempat yang berjarak x texel ke samping dan y ke atas,
    masing-masing dari -2 sampai 2, berbobot (3 - |x|) * (3 - |y|). Kembalikan rata-rata berbobotnya.
    Ukuran peta berbeda-beda di setiap adegan.

# The title of `stray-shadows`.
text-6c26e80e = Cari tahu mengapa ada bayangan tanpa benda yang menimbulkannya

# Hint 1 of `stray-shadows`.
text-22f2372c = Periksa piksel di bayangan palsu dengan probe. Bagian peta mana yang dibacanya?

# Hint 2 of `stray-shadows`.
text-6513a47e = Tekstur memberi jawaban untuk uv apa pun, bahkan yang berada di luarnya.

# Hint 3 of `stray-shadows`.
text-7c19c87c = Frustum punya enam sisi. Berapa yang dikenal shader ini?

# The task of `stray-shadows`.
text-cc64cb34 =
    Peta bayangan dibuat pas dengan benda yang menimbulkan bayangan, sehingga sebagian besar dinding tidak
    tercakup. Bagian yang tidak tercakup seharusnya terang, tetapi di sana ada bayangan tanpa benda yang
    menimbulkannya. Ada satu baris yang salah. Temukan dan perbaiki.
