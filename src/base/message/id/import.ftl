# Reading models and pictures.

import-empty-file = berkasnya kosong
import-lfs-pointer = ini penunjuk Git LFS, bukan berkas yang sebenarnya
    .help = jalankan `git lfs pull`
import-web-page = ini halaman web, bukan berkas yang sebenarnya
    .help = unduh lagi, melalui tautan ke berkas mentah (raw) di halaman itu

## Models of any format

model-unknown-format = format model ini tidak dapat dibaca Lentera
    .help = ekspor model sebagai .glb, .gltf, .obj, .ply, .off, atau .stl
model-needs-converting = Lentera tidak membaca model { $format }
    .help =
        konversikan ke GLB, yang mempertahankan material dan teksturnya: `assimp export YOUR_MODEL model.glb`
        atau impor ke Blender, lalu pilih File > Export > glTF 2.0
model-is-blender-file = Lentera tidak membaca berkas asli Blender
    .help = buka di Blender, lalu pilih File > Export > glTF 2.0
model-companion-missing = tidak dapat menemukan `{ $name }`
    .help = simpan model bersama berkas-berkas yang diekspor bersamanya
model-no-triangles = model tidak punya segitiga
    .help = titik dan garis tidak digambar, jadi ekspor model beserta sisi-sisinya
model-no-area = tidak satu pun sisi model memiliki luas
model-too-many-triangles = model melebihi batas { $millions } juta segitiga
model-too-many-vertices = model melebihi batas { $millions } juta vertex
model-too-many-corners = sisi ini melebihi batas { $limit } titik sudut
model-too-many-materials = model punya lebih dari { $limit } material, jadi digambar dengan material objek dan tanpa teksturnya
    .help = warnanya tetap sampai ke shader sebagai warna vertex
model-too-many-pictures = tekstur model melebihi batas { $count } gambar atau { $memory } MiB, jadi sisanya diabaikan
    .help = perkecil gambar-gambarnya
model-texture-left-out = { $cause }; model digambar tanpa tekstur ini
model-more-textures-left-out = { $count } tekstur lain tidak dapat dibaca, dan diabaikan
model-far-from-origin = dibandingkan ukurannya, model begitu jauh dari titik asalnya sehingga detailnya hilang
    .help = pindahkan ke tengah, atau muat dengan `--model`
model-inside-out = sebagian besar sisi model menghadap ke dalam, jadi model mungkin tampak gelap dari luar
    .help = dilihat dari depan, titik sudut sebuah sisi harus berurutan berlawanan arah jarum jam; balik sisi-sisinya di program pemodelan
model-bad-normals = normal yang nol, NaN, atau tak terhingga dihitung ulang (titik sudut: { $count })
model-bad-uvs = koordinat tekstur yang NaN atau tak terhingga telah diganti
model-short-faces-skipped = sisi dengan kurang dari 3 titik sudut dilewati (sisi: { $count })
model-extra-data = isi berkas lebih banyak daripada yang disebut header-nya, dan sisanya tidak dibaca
    .help = periksa jumlah vertex dan sisi di header
model-lines-cut-short = berkas terpotong: header-nya menyebut { $expected } baris data, tetapi yang ada { $found }
model-bytes-cut-short = berkas terpotong: isinya berakhir setelah { $size } byte
# The cause is one of the other messages.
model-fault-at-byte = pada byte { $byte }: { $cause }
model-expected-number = seharusnya ada bilangan (dengan titik desimal), tetapi yang ada `{ $found }`
model-expected-count = seharusnya ada bilangan bulat yang tidak negatif, tetapi yang ada `{ $found }`
model-wrong-number-count = banyaknya bilangan di baris ini salah: seharusnya { $expected }, bukan { $found }
model-line-too-short = bilangan di baris ini terlalu sedikit
model-number-is-nan = nilai ini NaN (bukan bilangan)
model-number-is-infinite = bilangan ini tak terhingga
model-number-too-large = bilangan ini terlalu besar untuk float 32-bit
model-no-such-vertex = tidak ada vertex { $index }: berkas memuat { $count }, dihitung mulai dari 0

## OBJ and MTL

obj-unknown-statement = ini bukan pernyataan OBJ, jadi dilewati, begitu pula yang serupa dengannya
obj-bad-corner = `{ $word }` bukan titik sudut sebuah sisi
    .help = tulis `v`, `v/vt`, `v//vn`, atau `v/vt/vn`, dengan bilangan bulat
obj-short-face = sisi memerlukan 3 titik sudut, jadi sisi ini dilewati, begitu pula yang serupa dengannya
obj-vertex-zero = tidak ada vertex 0: OBJ menghitung mulai dari 1
obj-no-earlier-vertex = tidak ada vertex { $index }: sebelum baris ini hanya ada { $count }
obj-no-such-vertex = tidak ada vertex { $index }: berkas memuat { $count }
obj-no-such-uv = tidak ada koordinat tekstur { $index }: berkas memuat { $count }, dan OBJ menghitung mulai dari 1
    .help = Lentera menghitung koordinat tekstur yang tidak ada
obj-no-such-normal = tidak ada normal { $index }: berkas memuat { $count }, dan OBJ menghitung mulai dari 1
    .help = Lentera menghitung normal yang tidak ada
obj-curves-left-out = kurva dan permukaan bentuk bebas diabaikan
    .help = konversikan menjadi mesh poligon sebelum mengekspor model
mtl-left-out = { $cause }; model digambar tanpa material dari berkas ini
mtl-line-skipped = { $cause }; baris ini dilewati
mtl-undefined = tidak ada pustaka yang mendefinisikan material `{ $name }`

## PLY, OFF and STL

ply-no-signature = berkas PLY harus diawali baris `ply`
ply-unknown-format = formatnya harus `ascii`, `binary_little_endian`, atau `binary_big_endian`
ply-unknown-type = `{ $word }` bukan tipe PLY
    .help = tipe yang ada: char, uchar, short, ushort, int, uint, float, dan double
ply-property-before-element = `property` harus ditulis sesudah sebuah `element`
ply-header-too-long = header melebihi batas { $limit } elemen, properti, dan tekstur
ply-no-header-end = header tidak diakhiri baris `end_header`
ply-no-position = header tidak punya elemen `vertex` dengan properti `x`, `y`, dan `z`
ply-no-vertex-indices = elemen `face` tidak punya properti daftar `vertex_indices`
ply-line-too-long = bilangan di baris ini lebih banyak daripada yang ditetapkan header untuk satu vertex
    .help = periksa jumlah vertex di header, beserta propertinya
off-unknown-keyword = seharusnya ada `OFF`, tetapi yang ada `{ $word }`
    .help = Lentera membaca berkas OFF tiga dimensi, termasuk yang berawalan `ST`, `C`, dan `N`
stl-unknown-word = `{ $word }` bukan kata kunci STL
stl-too-few-corners = facet memerlukan 3 vertex, sedangkan yang ini punya { $count }
stl-cut-short = berkas terpotong: isinya berakhir di tengah sebuah facet
stl-no-end = berkas tidak punya `endsolid`, jadi mungkin terpotong

## glTF

# The place is a path in the file, such as `meshes[0]`. The cause is one of the other messages.
gltf-fault-at = { $place }: { $cause }
gltf-invalid = ini bukan glTF yang sah: { $cause }
gltf-help-nan = JSON tidak mengizinkan NaN maupun Infinity
gltf-help-cut-short = berkas tampaknya terpotong
gltf-other-version = ini glTF { $version }, sedangkan Lentera membaca glTF 2
glb-no-json-chunk = chunk pertama berkas GLB bukan JSON
gltf-unsupported-extension = model memerlukan ekstensi { $name }, yang tidak dapat dibaca Lentera
    .help = ekspor ulang model tanpa ekstensi itu
gltf-help-draco = ekspor ulang model tanpa kompresi Draco
gltf-help-meshopt = ekspor ulang model tanpa kompresi
gltf-help-texture-format = ekspor ulang model dengan tekstur PNG atau JPEG
gltf-no-such-entry = tidak ada { $list }[{ $index }]: berkas memuat { $count }
gltf-unknown-value = { $value } bukan `{ $key }` yang dikenal glTF
gltf-remote-file = tidak dapat menemukan `{ $name }`
    .help = Lentera tidak mengunduh apa pun, jadi taruh berkas itu di samping model
gltf-bad-base64 = data base64-nya rusak: { $cause }
gltf-buffer-has-no-data = tidak punya `uri`, dan tidak ada chunk GLB yang memuatnya
gltf-image-has-no-data = tidak punya `uri` maupun `bufferView`
gltf-buffers-too-large = buffer melebihi batas { $limit } MiB
gltf-buffer-too-short = berakhir pada byte { $end }, padahal buffers[{ $index }] hanya berisi { $size }
gltf-view-too-short = memerlukan { $needed } byte, padahal bufferViews[{ $view }] berisi { $size }
gltf-elements-overlap = elemennya yang berukuran { $size } byte saling tumpang tindih pada `byteStride` { $stride }
gltf-wrong-type = tipenya { $found }, padahal { $user } memerlukan { $expected }
gltf-too-many-elements = melebihi batas { $millions } juta elemen
gltf-indices-not-unsigned = indeksnya harus berupa bilangan bulat tak bertanda
gltf-sparse-indices-out-of-order = indeksnya harus terurut naik, dan kurang dari { $count }
gltf-no-such-vertex = indeks { $slot } bernilai { $vertex }, padahal hanya ada { $count } vertex
gltf-attribute-length = { $name } punya { $count } elemen, sedangkan POSITION punya { $expected }
gltf-bad-attribute = { $name } pada vertex { $vertex } tidak dapat dipakai: { $cause }
gltf-node-repeated = punya dua induk, atau menjadi leluhur dirinya sendiri
gltf-transform-not-finite = transformasinya tak terhingga atau NaN
gltf-color-not-finite = salah satu warnanya tak terhingga
gltf-too-few-bind-matrices = punya { $joints } sendi (joint), tetapi hanya { $matrices } inverse bind matrix
gltf-no-such-joint = vertex { $vertex } mengikuti sendi (joint) { $joint }, padahal skin hanya punya { $count }

## Pictures

picture-unknown-format = ini bukan gambar PNG, JPEG, BMP, TGA, atau PPM
picture-unsupported-format = Lentera tidak membaca gambar { $format }
    .help = simpan sebagai PNG atau JPEG
picture-unsupported-kind = { $format } jenis ini tidak dapat dibaca: { $cause }
picture-damaged = gambar { $format } ini rusak: { $cause }
picture-cut-short = gambar { $format } ini terpotong: berkasnya tidak lengkap
picture-too-large = ukuran gambar { $width }x{ $height }, melebihi batas { $limit } per sisi
picture-has-no-pixels = ukuran gambar { $width }x{ $height }, jadi tidak punya piksel
picture-too-large-for-driver = gambar berukuran { $size } melebihi batas driver ini, yaitu { $limit } per sisi
ppm-bad-maximum = nilai terbesar sebuah sampel harus 1 sampai 65535, bukan { $found }
