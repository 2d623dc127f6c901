# The probe, and painting a variable.

probe-not-in-legacy = probe tidak dapat memeriksa OpenGL lama milik driver
probe-unsteady = shader tidak berjalan dengan cara yang sama saat diulang
    .help = shader mungkin membaca variabel yang belum diberi nilai
probe-unknown-triangle = probe tidak dapat menemukan segitiga di piksel ini, karena pikselnya berubah setiap kali digambar
    .help = shader mungkin membaca variabel yang belum diberi nilai
paint-usage = tuliskan sebuah variabel, dengan atau tanpa barisnya, misalnya NdotL:21
paint-line-gone = baris yang memberi nilai kepada `{ $name }` sudah tidak ada
paint-not-on-line = `{ $name }` tidak diberi nilai pada baris { $line }
    .help = { $count ->
       *[other] variabel itu ada pada baris { $lines }
    }
paint-unknown-variable = shader tidak memberi nilai kepada variabel bernama `{ $name }`

## The legend is a subject and a list of clauses. A turn is one run of a line in a loop.

legend = { $subject }: { $clauses }
legend-empty = { $subject }: tidak ada yang terlihat
legend-on-line = { $name }, baris { $line }
legend-on-turn = { $name }, baris { $line }, putaran { $turn }
legend-grey = hitam berarti { $low } dan putih berarti { $high }
legend-red-green = merah dan hijau berkisar dari { $low } sampai { $high }
legend-colors = merah, hijau, dan biru berkisar dari { $low } sampai { $high }
legend-first-three = tiga bilangan pertamanya menjadi merah, hijau, dan biru, dari { $low } sampai { $high }
legend-outlier = beberapa piksel mencapai { $value }
legend-nan = garis magenta berarti NaN
legend-infinite = garis kuning berarti tak terhingga
legend-unreached = piksel berpola kotak-kotak tidak pernah sampai ke baris itu
