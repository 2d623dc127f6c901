# The book's own words. Each page has them in its own language.

# The name of this catalogue's language, in that language.
book-language-name = Bahasa Indonesia
book-subtitle = Kuliah pencahayaan OpenGL
book-introduction = Bacalah bab-babnya secara berurutan. Setiap bab disertai satu pelajaran: program yang Anda jalankan di samping buku ini, dan yang shader-nya Anda edit. Bagian panduan dapat Anda buka saat perlu mencari sesuatu.
book-chapters = Bab
book-manual = Panduan
book-contents = Daftar isi
book-languages = Bahasa
book-previous = Sebelumnya
book-next = Berikutnya
book-skip-to-text = Langsung ke teks
book-switch-theme = Beralih antara tema terang dan gelap
book-not-translated = Halaman ini belum diterjemahkan.

# The words that a site adds to the pages.

book-lab = Lab
book-open-lab = Buka laboratorium
book-about-lab = Di sini pelajaran berjalan di peramban Anda, jadi tidak ada yang perlu dipasang. Gambar di setiap bab bersifat interaktif: Anda dapat memutar adegannya dan mengedit shader-nya. Lab menampilkannya dalam satu halaman penuh, dan juga memuat latihan.
book-in-browser = Di peramban, lewati perintah untuk terminal: setiap gambar interaktif adalah jendela pelajaran. Edit shader di sana, dan gambarnya berubah tanpa perlu disimpan.
book-more-on-browser = Selengkapnya tentang kuliah ini di peramban
book-figure-title = Langkah { $step }, yang berjalan di lab
book-figure-run = Jalankan langkah ini
book-figure-starting = Lab sedang dimulai…
book-figure-failed = Lab tidak dapat dimulai. Buka di halaman penuh untuk melihat sebabnya.
book-figure-whole-page = Buka di halaman penuh
book-exercises = Latihan
book-edit-here = Edit di lab
book-solve-here = Kerjakan di peramban

# Writing the book.

book-written = Buku sudah ditulis. Buka { $index } di peramban.
book-no-pages = tidak ada bab di sini
    .help = jalankan di folder yang berisi folder `docs` dan `shaders` kuliah ini; `lentera init` dapat membuatnya
book-no-chapter = pelajaran `{ $lesson }` tidak punya bab
    .help = babnya adalah berkas docs/{ $lesson }.md, dengan `docs` terletak di samping folder `shaders`
book-not-a-folder = ini berkas, bukan folder
book-file-in-the-way = buku memerlukan nama ini, tetapi berkas ini bukan berasal dari buku, atau sudah diubah sesudah ditulis
    .help = tidak ada yang ditulis; pindahkan berkas itu, atau pilih folder lain
book-cannot-remove = tidak dapat menghapus berkas ini, yang bukan lagi bagian dari buku: { $cause }

# Faults in a page.

book-bad-equation = tidak dapat menata persamaan ini: { $cause }
    .help = untuk tanda dolar biasa, tulis `\$`
book-equation-failed = tidak dapat menata persamaan ini
    .help = carilah perintah yang argumennya salah
book-equation-too-long = persamaan ini lebih panjang dari { $limit } byte
    .help = pecah menjadi beberapa persamaan
book-bad-operator-name = nama operator `{ $name }` mengandung salah satu karakter `<`, `>`, dan `&`
    .help = tulis dengan `\text` saja
book-no-heading = halaman `{ $page }` tidak punya judul dengan jangkar (anchor) `#{ $anchor }`
book-unusable-file = tidak dapat memakai { $path }: { $cause }
book-withheld = { $path } tidak disertakan dalam buku
    .help = buku tidak menampilkan berkas tersembunyi, dan dari sebuah latihan hanya menampilkan berkas awalnya
book-outside = `{ $target }` bukan berkas kuliah ini dan bukan pula alamat web
    .help = berikan jalur relatif terhadap halaman ini, atau alamat yang diawali https://
book-external-picture = gambar { $target } tidak disertakan, karena buku harus dapat dibaca tanpa jaringan
    .help = simpan gambar itu di docs/images, lalu tampilkan berkas tersebut
book-no-picture = { $path } bukan gambar yang dapat ditampilkan peramban
    .help = pakai salah satu format ini: { $formats }
