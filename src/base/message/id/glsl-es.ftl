# Yang tidak dapat dilakukan shader di peramban.

missing-in-webgl = WebGL 2 tidak memiliki `{ $name }`, jadi shader ini tidak dapat berjalan di peramban
    .help = jangan pakai fitur itu, atau jalankan shader dengan Lentera di komputer
later-glsl-in-browser = `{ $name }` tidak ada di GLSL 3.30, dan peramban hanya menjalankan yang ada di versi itu
    .help = jangan pakai fitur itu, atau jalankan shader dengan Lentera di komputer
uniform-value-unknown = nilai awal uniform `{ $name }` tidak dapat dihitung sebelum shader berjalan
    .help = beri nilai yang hanya terdiri atas bilangan dan konstanta
varying-length-unknown = WebGL 2 memerlukan panjang setiap array di `{ $name }`, dan panjang itu tidak dapat dihitung di sini
    .help = tulis panjangnya sebagai bilangan
too-many-sampler-choices = WebGL 2 tidak dapat memilih sampler dengan variabel, dan pemanggilan ini memiliki terlalu banyak sampler untuk dicoba satu per satu
    .help = gunakan indeks konstan
interpolation-differs = `{ $name }` bersifat `{ $here }` di sini, tetapi `{ $there }` di vertex shader
    .help = tulis kata yang sama sebelum `in` dan sebelum `out`; tanpa kata apa pun, artinya `smooth`
