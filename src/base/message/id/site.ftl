# Writing a site: `lentera book DIR --engine FOLDER`.

site-written = Situs sudah ditulis. Salin folder { $folder } ke hos web. Gambar interaktif hanya berjalan jika halamannya datang dari server web.
site-no-engine-folder = tidak ada folder dengan nama ini
    .help = berikan folder `engine` dari sebuah situs Lentera kepada `--engine`
site-engine-lacks = folder ini bukan mesin yang lengkap, karena tidak berisi { $files }
    .help = berikan folder `engine` dari sebuah situs Lentera kepada `--engine`
site-engine-is-inside = ini sebuah situs, dan mesinnya adalah folder { $engine }
site-engine-version = mesin ini berasal dari Lentera { $engine }, sedangkan ini Lentera { $tool }, jadi sebagian pelajaran mungkin tidak berjalan
    .help = berikan kepada `--engine` mesin dengan versi yang sama
site-engine-damaged = berkas mesin ini rusak
    .help = salin ulang mesinnya

# What cannot go into the site.

site-file-outside = berkas ini tidak disertakan dalam situs, karena terletak di luar kuliah ini atau disebut dengan jalur absolut
    .help = salin ke folder pelajarannya, lalu sebut dengan jalur relatif
site-file-hidden = berkas ini tidak disertakan dalam situs, karena tersembunyi atau terletak di folder tersembunyi
    .help = pakai nama yang tidak diawali titik
site-file-is-copy = berkas ini tidak disertakan dalam situs, karena `.mine` pada namanya menandai salinan pribadi
    .help = beri berkas itu nama lain
site-file-is-solution = berkas ini tidak disertakan dalam situs, karena namanya menandai sebuah solusi
    .help = jika pembaca boleh melihatnya, pakai salinan dengan nama lain
site-lesson-left-out = pelajaran `{ $name }` tidak punya gambar interaktif di situs
site-step-left-out = langkah `{ $step }` dari pelajaran `{ $lesson }` tidak berjalan di situs
site-exercise-left-out = latihan `{ $name }` tidak disertakan dalam situs
site-shows-solution = pembaca situs dapat melihat shader ini, dan kodenya sama dengan solusi latihan `{ $name }`
    .help = jika latihan itu dinilai, ubah salah satunya
