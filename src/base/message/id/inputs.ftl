## What feeds a shader's own inputs

bound-by-role =
    dihubungkan menurut peran:
    { $list }
texture-unit = unit tekstur { $unit }
values-chosen =
    nilai yang dipilih menurut cara pemakaiannya:
    { $list }
    .help = ubah di panel, dengan `--uniform NAME=VALUE`, atau di bawah `[uniforms]`
left-unset = tidak diisi, jadi bernilai nol: { $list }
    .help = isi uniform di panel, dengan `--uniform NAME=VALUE`, atau di bawah `[uniforms]`; masukan apa pun dapat diberi peran di bawah `[bind]`
uniform-size = uniform `{ $name }` memerlukan { $wanted } bilangan, tetapi diberi { $count }
    .help = koma memisahkan bilangan, sedangkan tanda desimalnya titik, seperti 0.5
uniform-unused = shader tidak memakai uniform sendiri yang bernama `{ $name }`
sampler-unit = sampler `{ $name }` menerima nomor unit tekstur, 0 sampai { $last }
samplers-share-unit = `{ $first }` dan `{ $second }` adalah sampler berbeda tipe pada satu unit tekstur
bind-unused = `[bind]` menyebut `{ $name }`, yang tidak dipakai shader
bind-wrong-kind =
    { $kind ->
        [attribute] `[bind]` memberi atribut `{ $name }` peran `{ $role }`, yang tidak dapat mengisi atribut
        [matrix] `[bind]` memberi matriks `{ $name }` peran `{ $role }`, yang tidak dapat mengisi matriks
        [vector] `[bind]` memberi vektor `{ $name }` peran `{ $role }`, yang tidak dapat mengisi vektor
       *[scalar] `[bind]` memberi skalar `{ $name }` peran `{ $role }`, yang tidak dapat mengisi skalar
    }
bind-light-number = nomor cahaya berkisar dari 0 sampai { $last }, seperti pada `light_position[1]`
unknown-role = peran `{ $name }` tidak dikenal; yang paling mirip adalah `{ $nearest }`

## The default scene of `lentera view`

scene-whole-picture = shader bekerja dalam koordinat gambar itu sendiri, jadi yang digambar adalah satu persegi yang menutupinya
scene-clip-space = tidak ada matriks yang menempatkan vertex, jadi teko diskalakan agar berada antara -1 dan 1
scene-floor = shader membaca peta bayangan, jadi adegan diberi lantai
scene-spot = shader membaca kerucut, jadi adegan diberi lampu sorot
scene-near-lamp = cahaya dalam shader cepat melemah, jadi lampu ditaruh dekat teko

## The panel

own-uniforms-title = Uniform milik shader
own-attributes-title = Atribut dan sampler milik shader
reset-value = atur ulang
no-role = tanpa peran
role-light = cahaya
