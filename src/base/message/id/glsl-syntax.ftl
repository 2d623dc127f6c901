# A shader's text: includes, pasted characters, the preprocessor and the grammar.

## Limits

shader-too-long = bersama berkas yang disertakannya, shader melebihi batas 1 MiB
word-too-long = kata ini lebih panjang dari { $limit } karakter
code-too-deep = kode bersarang lebih dari { $limit } tingkat
expression-too-long = ekspresi ini merangkai lebih dari { $limit } operasi
macro-arguments-too-deep = argumen makro bersarang lebih dari { $limit } tingkat
macro-expansion-too-long = penjabaran makro melebihi batas { $limit } MiB
includes-too-deep = include bersarang lebih dari { $limit } tingkat

## Includes

include-without-name = `#include` memerlukan nama berkas dalam tanda petik
include-not-found = tidak dapat menyertakan { $file }: berkas tidak ditemukan
include-cycle = berkas-berkas ini saling menyertakan secara melingkar: { $files }

## Pasted text

invisible-character =
    { $kind ->
        [nobreak] ini spasi tak terputus (no-break space), U+{ $code }, yang tidak diizinkan GLSL
        [zerowidth] ini spasi tanpa lebar (zero-width space), U+{ $code }, yang tidak diizinkan GLSL
       *[other] ini karakter tak terlihat U+{ $code }, yang tidak diizinkan GLSL
    }
    .help = shader memuat { $count } karakter tak terlihat, yang di sini diabaikan tetapi sebaiknya dihapus; karakter seperti ini berasal dari halaman web dan slide
pasted-line-numbers = nomor baris ikut tertempel bersama kodenya
    .help = hapus nomor di awal setiap baris
wrapped-comment = baris ini adalah sambungan komentar di atasnya
    .help = komentar yang panjang terpotong saat ditempel: awali baris ini dengan `//`
pasted-html = `{ $entity }` tertempel dari kode sumber halaman web
    .help = tulis `{ $character }`
pasted-fence = baris ini tertempel dari obrolan atau halaman Markdown, dan bukan GLSL
    .help = hapus baris-baris yang diawali tiga tanda petik terbalik (backtick)
pasted-quotes = GLSL tidak punya string, jadi tanda petik tidak boleh ada di luar komentar
    .help = jika shader disalin dari sebuah program, hapus tanda petik dan setiap `\n`
pasted-ellipsis = `...` bukan GLSL
    .help = ada bagian kode yang dihilangkan di sini
stray-character = `{ $character }` (U+{ $code }) tidak boleh ada di luar komentar
    .help = hapus karakter itu
stray-dash = `{ $character }` tidak boleh ada di luar komentar
    .help = ini tanda pisah tipografis: ketik `-`
accent-in-name = nama `{ $name }` mengandung huruf `{ $letter }`, padahal GLSL melarang huruf beraksen dalam nama
    .help = pakai hanya huruf a sampai z, angka, dan `_`
decimal-comma = `{ $written }` memakai koma desimal, padahal GLSL memakai titik desimal
    .help = tulis `{ $fixed }`
write-instead = tulis `{ $fixed }`

## The preprocessor

unclosed-comment = komentar ini tidak pernah ditutup dengan `*/`
error-directive = shader menghentikan dirinya sendiri dengan `{ $line }`
late-version = `#version` harus mendahului semua yang lain
    .help = pindahkan baris ini ke bagian paling atas berkas
moved-to-top = ini dibaca seolah-olah berada di baris pertama
second-version = shader hanya boleh punya satu `#version`
unknown-version = tidak ada GLSL versi `{ $version }`
    .help = OpenGL 2.0 memakai `#version 110`, 2.1 memakai `#version 120`, dan 3.3 memakai `#version 330 core`
malformed-extension = baris ini harus berbentuk `#extension NAME : enable`
unknown-directive = tidak ada direktif `#{ $name }`
no-macro-name = direktif ini memerlukan nama makro
malformed-macro-parameters = parameter makro `{ $name }` harus berupa nama-nama berbeda yang dipisahkan koma
unclosed-macro-arguments = argumen makro `{ $name }` tidak ditutup dengan `)`
macro-argument-count = makro `{ $name }` memerlukan { $count } argumen, tetapi diberi { $given }
bad-token-paste = `##` menghasilkan `{ $text }`, yang bukan satu token
punctuation-in-macro = `{ $mark }` ini menjadi bagian dari nilai makro
    .help = `#define` ditulis tanpa `=` dan tanpa `;`, seperti `#define SHININESS 32.0`
directive-without-if = `#{ $name }` ini tidak punya `#if`
directive-after-else = `#{ $name }` tidak boleh muncul sesudah `#else`
unclosed-if = `#if` ini tidak punya `#endif`
condition-divides-by-zero = kondisi ini membagi dengan nol
malformed-condition = kondisi ini bukan ekspresi bilangan bulat

## The grammar

expected-token = seharusnya ada `{ $expected }`, tetapi yang ada `{ $found }`
expected-token-after = seharusnya ada `{ $expected }` sesudah `{ $previous }`
    .help = tambahkan `{ $expected }` di sini
expected-semicolon = seharusnya ada `;` sesudah `{ $previous }`
    .help = di sini kurang titik koma
assign-with-one-equals = `==` membandingkan dua nilai; untuk memberi nilai pada variabel, tulis `=`
expected-name = seharusnya ada nama, tetapi yang ada `{ $found }`
    .help = deklarasi terdiri atas tipe lalu nama, seperti `vec3 normal;`
expected-type = seharusnya ada tipe, tetapi yang ada `{ $found }`
    .help = deklarasi terdiri atas tipe lalu nama, seperti `vec3 normal;`
expected-value = seharusnya ada nilai sesudah `{ $previous }`, tetapi yang ada `{ $found }`
    .help = tambahkan nilai yang kurang, atau hapus salah satu dari keduanya
expected-statement = pernyataan tidak boleh diawali `{ $found }`
expected-field = seharusnya ada field atau swizzle sesudah `.`, tetapi yang ada `{ $found }`
unexpected-end = berkas berakhir di tengah deklarasi atau pernyataan
expected-operator = seharusnya ada operator atau koma di antara `{ $previous }` dan `{ $found }`
    .help = dalam GLSL setiap operator harus ditulis, termasuk `*` pada perkalian
expected-equals = seharusnya ada `=`, `,`, atau `;` di antara `{ $previous }` dan `{ $found }`
    .help = nama tidak boleh mengandung spasi, dan nilainya ditulis sesudah `=`
declaration-without-type = deklarasi `{ $name }` tidak punya tipe
    .help = tulis tipe di depan nama, seperti `vec3 { $name }`
keyword-as-name = `{ $name }` adalah kata khusus GLSL, jadi tidak boleh menjadi nama
    .help = pilih nama lain
misspelt-keyword = GLSL tidak punya kata kunci `{ $word }`
else-without-if = `else` ini tidak punya `if`
    .help = carilah `;` tepat sesudah `if (…)`, atau beberapa pernyataan tanpa kurung kurawal di sana
unopened-parenthesis = pernyataan ini punya `)` tanpa `(`
    .help = tambahkan `(` yang kurang, atau hapus `)` itu
unclosed-brace = `{"{"}` ini tidak pernah ditutup dengan `{"}"}`
    .help = tambahkan `{"}"}` di akhir bloknya
missing-closing-brace = seharusnya ada `{"}"}` sesudah baris ini
    .help = indentasinya menunjukkan bahwa sebuah blok berakhir di sini
unopened-brace = `{"}"}` ini tidak punya `{"{"}`
    .help = hapus, atau tambahkan baris yang membuka bloknya
body-without-function = `{"{"}` ini bukan milik fungsi mana pun
    .help = sebelumnya harus ada baris seperti `void main()`, tanpa `;` di akhirnya
statement-outside-function = pernyataan ini berada di luar semua fungsi
    .help = pindahkan ke dalam `main`; di sini hanya boleh ada deklarasi
nested-function = fungsi tidak boleh didefinisikan di dalam fungsi lain
    .help = mungkin ada `{"}"}` yang kurang di atas
foreign-operator = GLSL tidak punya operator `{ $operator }`
library-prefix = `{ $prefix }` berasal dari bahasa lain, bukan dari GLSL
remove-prefix = hapus `{ $prefix }`, karena GLSL sudah punya `{ $name }`
not-in-glsl-either = GLSL juga tidak punya `{ $name }`, jadi definisikan sendiri atau kirim nilainya lewat uniform
method-call = GLSL tidak punya method, jadi `{ $name }` tidak dapat dipanggil sesudah `.`
    .help = tulis nama fungsinya lebih dulu dan semua nilainya di dalam kurung, seperti `dot(a, b)`
use-pow = untuk x pangkat y, tulis `pow(x, y)`
