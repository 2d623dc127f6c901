# Loops that do not end.

endless-loop =
    { $stage ->
        [vertex] perulangan ini tidak berakhir: pada salah satu vertex, perulangan melampaui batas { $limit } putaran
       *[fragment] perulangan ini tidak berakhir: pada salah satu piksel, perulangan melampaui batas { $limit } putaran
    }
    .help = pastikan setiap putaran mengubah nilai yang diuji kondisinya; jika perulangan memang harus sepanjang itu, naikkan batasnya dengan `--loop-limit N`
loop-cut-by-driver = perulangan ini dihentikan driver sebelum berakhir, sehingga gambarnya akan salah
    .help = pastikan setiap putaran mengubah nilai yang diuji kondisinya; `--loop-limit` tidak dapat menaikkan batas milik driver
loop-too-slow = perulangan ini begitu panjang sehingga satu gambar akan memakan sekitar { $seconds } detik
    .help = kurangi putarannya atau perkecil `--size`; `--loop-limit N` yang lebih tinggi juga memberi waktu lebih lama
