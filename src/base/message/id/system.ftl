# The driver, the display, and the window.

## Starting

driver-remedy-linux = pasang atau perbarui driver grafis Anda. Perender perangkat lunak Mesa tidak memerlukan GPU: pasang perender itu (Debian, Ubuntu: `sudo apt install libegl1 libgl1 libgl1-mesa-dri`), lalu jalankan dengan LIBGL_ALWAYS_SOFTWARE=1
driver-remedy = pasang atau perbarui driver grafis Anda; di mesin virtual, aktifkan akselerasi 3D atau pasang perender perangkat lunak Mesa
no-driver = driver OpenGL tidak ditemukan: tidak ada perangkat EGL, dan tidak ada layar
driver-too-old = Lentera memerlukan OpenGL 3.3, sedangkan driver ini hanya menyediakan { $major }.{ $minor } ({ $renderer })
driver-offers-nothing = Lentera memerlukan OpenGL 3.3, sedangkan driver ini tidak menyediakan OpenGL
no-compatibility-context = driver ini tidak menyediakan konteks kompatibilitas, jadi tidak ada OpenGL lama sebagai pembanding
    .help = fitur lain tetap bekerja tanpanya; macOS tidak pernah memilikinya, sedangkan Mesa dan driver Windows memilikinya
cannot-open-window = tidak dapat membuka jendela: { $cause }
cannot-open-gl-window = tidak dapat membuka jendela OpenGL: { $cause }
no-pixel-format = driver tidak menyediakan format piksel
no-window-given = tidak dapat membuka jendela OpenGL: sistem tidak memberikan jendela
window-libraries-missing = tidak dapat membuka jendela: { $libraries } tidak ditemukan
    .help = di Debian atau Ubuntu, jalankan `sudo apt install { $packages }`; `--screenshot OUT.png` tidak memerlukan jendela
cannot-watch = tidak dapat mulai memantau penyimpanan berkas: { $cause }
cannot-load-fonts = tidak dapat memuat fon panel
cannot-draw-panel = tidak dapat menggambar panel: { $cause }

## Running

display-lost = sambungan ke layar terputus
    .help = berkas Anda tidak berubah. Jalankan lagi programnya. Jika jendela tetap tidak muncul, keluar dari sesi lalu masuk lagi; di WSL, jalankan `wsl --shutdown` dari Windows. `--screenshot OUT.png` tidak memerlukan layar
cannot-show-picture = tidak dapat menampilkan gambar: { $cause }
    .help = layar atau driver grafis berhenti bekerja. Jalankan lagi programnya. Jika ini sering terjadi, perbarui driver grafis Anda
context-lost = driver grafis diatur ulang, dan konteks OpenGL hilang
    .help = jalankan lagi programnya. Sistem mengatur ulang driver jika satu gambar memakan waktu sekitar dua detik, jadi cobalah perulangan yang lebih pendek di shader, model yang lebih kecil, atau `--size` yang lebih kecil. Jika ini sering terjadi, perbarui driver grafis Anda
cannot-make-object = driver tidak dapat membuat objek OpenGL, jadi konteksnya mungkin hilang: { $cause }
    .help = jalankan lagi programnya. Jika ini sering terjadi, perbarui driver grafis Anda
driver-out-of-memory = driver kehabisan memori
    .help = cobalah `--size`, model, atau tekstur yang lebih kecil
driver-refused-call = driver menolak sebuah panggilan OpenGL, dengan galat { $code }
cannot-allocate-picture = driver tidak dapat membuat gambar berukuran { $size }: memori mungkin habis
    .help = cobalah `--size` yang lebih kecil, atau `--samples` yang lebih sedikit
cannot-allocate-shadow-map = driver tidak dapat membuat peta bayangan berukuran { $size }: memori mungkin habis
    .help = cobalah peta bayangan yang lebih kecil, atau `--size` yang lebih kecil
errors-fixed = sudah diperbaiki
