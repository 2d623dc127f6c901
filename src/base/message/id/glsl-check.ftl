# A shader's names and types.

## Repairs. In a legacy shader these are warnings, and one of the first four replaces the `.help`.

read-as = ini dibaca sebagai `{ $fixed }`
read-without = ini dibaca tanpa `{ $word }`
read-as-version = ini dibaca seolah-olah memakai `#version { $version }`
left-out = bagian ini diabaikan
needs-version = `{ $feature }` memerlukan GLSL { $version }
    .help = awali shader dengan `#version { $number }`
construct-needs-version =
    { $construct ->
        [array] konstruktor larik (array) memerlukan GLSL 1.20
        [matrix] matriks yang dibuat dari matriks memerlukan GLSL 1.20
        [uniform] nilai awal uniform memerlukan GLSL 1.20
       *[macro] makro ini memberikan int di tempat float, dan itu memerlukan GLSL 1.20
    }
cg-word = `{ $name }` adalah Cg atau HLSL, bukan GLSL
    .help = tulis `{ $fixed }`
c-word = GLSL tidak mengenal `{ $word }`
    .help = hapus kata itu
c-unsigned = GLSL tidak mengenal `unsigned`
    .help = tulis `uint`
c-cast = GLSL memakai konstruktor, bukan cast
    .help = tulis `{ $fixed }`
number-suffix = versi GLSL ini tidak mengenal akhiran seperti pada `{ $number }`
    .help = tulis `{ $fixed }`
scalar-swizzle = `{ $value }` bertipe `{ $ty }`, dan swizzle pada skalar memerlukan GLSL 4.20
    .help = tulis `{ $fixed }`
brace-list = daftar dalam kurung kurawal memerlukan GLSL 4.20
    .help = tulis `{ $fixed }`
int-not-converted = versi GLSL ini tidak mengonversi `{ $found }` menjadi `{ $wanted }` di sini
float-division-in-old-version = di sini GLSL 1.20 melakukan pembagian float, sedangkan 3.30 melakukan pembagian int
value-not-constant = nilai `{ $name }` bukan konstanta
    .help = hapus `const`
integer-not-flat = bilangan bulat tidak dapat diinterpolasi
    .help = awali deklarasi ini dengan `flat`, di kedua shader
hides-parameter = `{ $name }` sudah menjadi parameter
    .help = pilih nama lain, atau hapus tipenya untuk mengubah parameter itu
read-as-new-variable = ini dibaca sebagai variabel baru yang menutupi parameter itu
built-in-declared = `{ $name }` adalah nama bawaan, dan tidak boleh dideklarasikan
    .help = hapus deklarasi ini
local-prototype = sejak GLSL 1.20, prototipe tidak boleh berada di dalam fungsi
    .help = pindahkan ke atas fungsi itu
moved-above-function = ini dipindahkan ke atas fungsi itu
stray-semicolon = `;` tidak boleh berdiri sendiri di luar fungsi
    .help = hapus tanda itu

## Names

not-declared = `{ $name }` belum dideklarasikan
    .help = periksa ejaannya, atau deklarasikan beserta tipenya sebelum baris ini
needs-include = `{ $name }` belum dideklarasikan
    .help = tambahkan `#include "../include/{ $file }"` di bawah baris `#version`
declare-here = untuk membuat variabel baru, tulis tipenya dahulu: `{ $ty } { $name } = …`
declare-output = untuk menjadikannya warna piksel, tambahkan `out { $ty } { $name };` di atas `main`
declared-in-other-block = variabel bernama itu hanya ada di dalam kurung kurawal atau fungsi yang mendeklarasikannya
declared-later = deklarasinya ada lebih ke bawah: pindahkan ke atas baris ini
type-as-value = `{ $name }` adalah tipe, bukan nilai
    .help = tipe harus diikuti nama dalam deklarasi, dan diikuti `(…)` dalam konstruktor
function-as-value = `{ $name }` adalah fungsi, bukan nilai
    .help = panggil beserta argumennya: `{ $name }(…)`
variable-as-function = di sini `{ $name }` adalah variabel, jadi tidak dapat dipanggil
    .help = jika maksudnya perkalian, tulis `{ $name } * (…)`
variable-hides-function = variabel `{ $name }` menutupi fungsi yang bernama sama
    .help = beri variabel itu nama lain
other-stage-only =
    { $stage ->
        [vertex] vertex shader tidak punya `{ $name }`
       *[fragment] fragment shader tidak punya `{ $name }`
    }
vertex-color-name = warna di vertex shader bernama `gl_FrontColor`
fragment-color-names = baca `gl_Color`, dan tulis `gl_FragColor`
pass-tex-coord = tulis ke `gl_TexCoord[0]` di vertex shader, lalu baca variabel itu di sini
only-in-fragment = hanya fragment shader yang memilikinya
only-in-vertex = hanya vertex shader yang memilikinya: teruskan melalui varying
unknown-type = tidak ada tipe `{ $name }`
unknown-function = tidak ada fungsi `{ $name }`
defined-later = definisinya ada lebih ke bawah: pindahkan ke atas panggilan pertamanya
later-glsl = `{ $name }` baru ada di GLSL 4.00 atau sesudahnya
    .help = kuliah ini memakai GLSL 3.30, yang tidak mengenal nama itu
unknown-field = `{ $owner }` tidak punya field `{ $name }`
    .help = field yang ada: { $fields }
no-such-component = `{ $owner }` bertipe `{ $ty }`, yang tidak punya `.{ $name }`
pick-element = pilih satu elemen dahulu: `{ $fixed }`
swizzle-letters = pakai paling banyak empat huruf dari salah satu kelompok ini: { $sets }
declared-twice = `{ $name }` dideklarasikan dua kali
    .help = untuk mengubah variabel itu, jangan tulis tipe di depannya; untuk variabel baru, pilih nama lain
field-declared-twice = struct ini punya dua field bernama `{ $name }`
reserved-prefix = `{ $name }` diawali `gl_`, yang dikhususkan untuk nama bawaan
    .help = pilih nama lain

## Values

wrong-type = tipe `{ $value }` salah: seharusnya `{ $wanted }`, bukan `{ $found }`
wrong-type-for = tipe nilai untuk `{ $name }` salah: seharusnya `{ $wanted }`, bukan `{ $found }`
wrong-type-here = tipe nilai ini salah: seharusnya `{ $wanted }`, bukan `{ $found }`
add-components = lengkapi komponen yang kurang: `{ $fixed }`
use-dot = `*` mengalikan vektor komponen demi komponen; untuk perkalian titik, tulis `{ $fixed }` sebagai ganti `{ $product }`
sizes-differ = ukurannya berbeda: `{ $first }` bertipe `{ $left }`, tetapi `{ $second }` bertipe `{ $right }`
    .help = samakan jumlah komponen kedua vektor itu
compare-with-two-equals = `=` memberikan nilai; untuk membandingkan dua nilai, tulis `==`
bad-number = `{ $number }` bukan bilangan yang dapat dibaca GLSL
    .help = nama tidak boleh diawali angka, dan perkalian memerlukan `*`
list-length = banyaknya nilai, yaitu { $count }, tidak cocok dengan `{ $ty }`
field-count = `{ $name }` memerlukan satu nilai untuk setiap field, seluruhnya { $count }, tetapi diberi { $given }
cannot-construct = `{ $name }` tidak dapat dibuat dari ({ $given })
component-count = `{ $name }` memerlukan { $count } komponen, tetapi diberi { $given }
    .help = argumennya ({ $types }); jumlah komponennya harus { $count }
no-overload = `{ $name }` tidak dapat dipanggil dengan ({ $given })
    .help = daftar argumen yang diterimanya dan paling mendekati (ada { $count }): { $forms }
bad-operand = `{ $operator }` tidak dapat dipakai pada `{ $ty }`
bad-operands = `{ $operator }` tidak dapat menggabungkan `{ $left }` dengan `{ $right }`
    .help = `{ $first }` bertipe `{ $left }`, dan `{ $second }` bertipe `{ $right }`
use-mod = untuk float, pakai `mod(x, y)`
bit-operator-on-bools = `{ $operator }` tidak dapat menggabungkan `bool` dengan `bool`
    .help = untuk menggabungkan dua kondisi, tulis `{ $operator }{ $operator }`
chained-comparison = ruas kiri `{ $operator }` ini adalah kondisi, bukan bilangan
    .help = untuk menguji rentang, gabungkan dua perbandingan: `a < x && x < b`
compare-components = bandingkan satu komponen, atau pakai `lessThan` atau `greaterThan`
point-or-direction = titik ditulis `vec4({ $value }, 1.0)`, dan arah ditulis `vec4({ $value }, 0.0)`
no-elements = `{ $value }` bertipe `{ $ty }`, yang tidak punya elemen
index-out-of-range = `{ $value }` tidak punya elemen { $index }: yang terakhir adalah { $last }
sampler-index = larik sampler memerlukan indeks konstan di GLSL 3.30
    .help = tulis satu pembacaan untuk setiap elemen
length-of-non-array = hanya larik (array) yang punya `.length()`
    .help = panjang vektor ditulis `length({ $value })`
not-assignable = hanya variabel yang dapat diberi nilai
    .help = ruas kiri `=` harus berupa satu variabel, atau bagian darinya
repeated-component = `.{ $swizzle }` menyebut satu komponen dua kali, jadi tidak dapat diberi nilai
read-only =
    { $kind ->
        [constant] `{ $name }` adalah konstanta, dan tidak dapat diubah
        [uniform] `{ $name }` adalah uniform, dan tidak dapat diubah
       *[input] `{ $name }` adalah masukan, dan tidak dapat diubah
    }
    .help = salin ke sebuah variabel, lalu ubah variabel itu
color-and-data = shader boleh menulis `gl_FragColor` atau `gl_FragData`, tetapi tidak keduanya

## Declarations

constant-without-value = konstanta `{ $name }` memerlukan nilai
varying-with-value = `{ $name }` diteruskan antartahap, dan tidak boleh punya nilai awal
    .help = beri nilainya di dalam `main`
void-variable = `{ $name }` tidak boleh bertipe `void`
attribute-in-fragment = fragment shader tidak punya atribut
    .help = baca di vertex shader, lalu teruskan melalui `varying`
qualifier-in-function = deklarasi dengan `{ $word }` harus berada di luar semua fungsi
    .help = pindahkan baris ini ke atas fungsi
misplaced-qualifier = `{ $word }` tidak dapat dipakai dalam deklarasi ini
conflicting-qualifiers = deklarasi tidak boleh memuat `{ $first }` dan `{ $second }` sekaligus
bad-array-length = panjang larik (array) harus berupa bilangan bulat konstan yang lebih dari 0
    .help = pakai bilangan, atau nama yang dideklarasikan sebagai `const int`
array-of-arrays = larik di dalam larik memerlukan GLSL 4.30
    .help = pakai satu larik, dan hitung indeksnya dengan `row * width + column`
array-without-length = di sini larik `{ $name }` memerlukan panjang
    .help = tulis panjangnya di antara kurung siku pada deklarasinya
sampler-not-uniform = sampler hanya boleh berupa uniform, atau parameter masukan sebuah fungsi
    .help = deklarasikan di luar semua fungsi, dengan `uniform` di depan tipenya
block-not-allowed = masukan vertex shader dan keluaran fragment shader tidak boleh berada dalam blok
    .help = deklarasikan satu per satu
bad-interface-type = `{ $name }` adalah masukan atau keluaran tahap ini, jadi tidak boleh bertipe `{ $ty }`
    .help = pakai float atau vektor

## Functions and statements

main-signature = `main` harus dideklarasikan sebagai `void main()`
no-main = shader tidak punya `void main()`
    .help = setiap shader mulai berjalan dari fungsi yang namanya persis begitu
defined-twice = `{ $name }` didefinisikan dua kali
never-defined = `{ $name }` dideklarasikan tetapi tidak pernah didefinisikan
    .help = jika definisinya ada di berkas lain, berikan juga berkas itu, atau tulis `#include "berkas itu"`
other-return-type = `{ $name }` sudah dideklarasikan di atas dengan tipe kembalian lain
too-many-overloads = `{ $name }` punya lebih dari { $limit } overload
default-parameter = parameter tidak boleh punya nilai bawaan
no-return = `{ $name }` harus mengembalikan `{ $ty }`, tetapi tidak punya `return`
return-without-value = fungsi ini harus mengembalikan `{ $ty }`
return-with-value = `{ $name }` dideklarasikan sebagai `void`, jadi tidak dapat mengembalikan nilai
recursion = `{ $name }` memanggil dirinya sendiri, langsung atau melalui fungsi lain, dan GLSL melarangnya
    .help = pakai perulangan
too-many-calls = jika semua panggilannya dijabarkan, `{ $name }` berisi lebih dari { $limit } kata dan tanda
jump-outside-loop = `{ $word }` berada di luar perulangan
discard-in-vertex = hanya fragment shader yang dapat melakukan `discard`
switch-not-integer = `switch` memerlukan bilangan bulat, tetapi ini bertipe `{ $ty }`
no-first-case = isi `switch` harus diawali `case` atau `default`
repeated-case = `switch` ini memuat label yang sama dua kali
bad-case = `case` memerlukan bilangan bulat konstan, dan harus berada di dalam `switch`

## Code that compiles, but is probably a mistake

integer-division = ini pembagian dua int, jadi pecahannya dibuang sebelum hasilnya menjadi float
    .help = tulis `{ $fixed }`
unused-comparison = hasil perbandingan ini tidak dipakai
empty-if = `;` ini mengakhiri `if`, jadi kode sesudahnya selalu dijalankan
    .help = hapus `;` itu
comma-in-index = hanya indeks sesudah koma ini yang dipakai
    .help = untuk dua indeks, tulis `[{ $first }][{ $second }]`
position-never-written = vertex shader tidak pernah menulis `gl_Position`
    .help = pipeline fungsi tetap memakai `gl_Position = ftransform();`
core-position-never-written = vertex shader tidak pernah menulis `gl_Position`
    .help = isi dengan posisi vertex di ruang klip; tanpa itu tidak ada yang tergambar
output-never-written = shader tidak pernah menulis keluarannya, `{ $name }`
    .help = nilainya tidak terdefinisi selama `main` tidak punya baris `{ $name } = …;`
output-hidden = variabel lokal yang bernama sama menutupinya: hapus tipe di depan nama itu
no-color-written = fragment shader tidak pernah menulis `gl_FragColor`, jadi tidak menghasilkan warna
no-color-output = fragment shader tidak punya keluaran, jadi tidak menghasilkan warna
    .help = tambahkan `out vec4 ff_FragColor;` di atas `main`, lalu tulis warnanya ke sana
output-not-always-written = `{ $name }` ditulis di sini, tetapi tidak di setiap jalur eksekusi `main`
    .help = di jalur lain nilainya tidak terdefinisi, jadi beri nilai di awal `main`
not-always-returned = `{ $name }` tidak mengembalikan nilai di setiap jalur eksekusi
    .help = tambahkan `return` di akhirnya
read-without-value = `{ $name }` dibaca sebelum diberi nilai
    .help = nilainya tidak terdefinisi, jadi beri nilai dahulu
global-without-value = jika nilainya berasal dari luar shader, awali deklarasinya dengan `uniform` atau `in`
