import type { Words } from "./en.ts";

export const id: Words = {
  languageName: "Bahasa Indonesia",
  loading: "Memuat lab…",
  close: "Tutup",
  copy: "Salin",
  copied: "Sudah disalin.",
  copyFailed: "Peramban tidak mengizinkan halaman ini menyalin. Pilih teksnya, lalu salin sendiri.",
  download: "Unduh",
  undo: "Urungkan",

  menu: "Pelajaran dan latihan",
  exercises: "Latihan",
  languages: "Bahasa",
  chapter: "Bab",
  book: "Baca bukunya",
  picture:
    "Gambar dan panelnya. Seret untuk mengitari, dan klik piksel untuk memeriksanya. Tombol W, A, S, D, dan tombol panah menggerakkan kamera, sedangkan 1 sampai 9 memilih langkah.",
  tapToUse: "Ketuk gambar untuk memakainya",
  typeValue: "Ketik nilai yang baru.",
  panel: "Panel",
  code: "Kode",
  port: "Port",
  files: "Berkas",
  editor: (file) => `Teks ${file}. Untuk keluar, tekan Esc lalu Tab.`,
  changed: "diubah",
  noFiles: "Tidak ada berkas untuk diedit di sini.",
  includes: "Baca berkas yang disertakan oleh shader",
  readOnly: "Berkas ini dipakai bersama oleh banyak shader, jadi di sini hanya dapat dibaca.",
  error: "galat",
  warning: "peringatan",
  note: "catatan",
  help: "saran",
  finding: "temuan tentang pencahayaan",
  explain: (code) => `Baca tentang ${code}`,
  checking: "Memeriksa…",
  solved: "Selesai",
  provisional: "Selesai (sementara). Yang menentukan adalah pemeriksaan dosen Anda.",
  unsolved: "Belum selesai",

  restore: "Pulihkan",
  restored: (file) => `Teks awal ${file} sudah kembali.`,
  savedAsYouType: "Tidak perlu menyimpan: halaman ini menyimpan teks Anda selagi Anda mengetik.",
  storageBlocked:
    "Peramban ini tidak mengizinkan halaman menyimpan, jadi pekerjaan Anda hilang saat Anda pergi. Unduhlah dahulu.",
  storageFull:
    "Penyimpanan peramban penuh, jadi perubahan terakhir Anda tidak tersimpan. Unduh pekerjaan Anda sebelum pergi.",
  savedByLaterRelease: (file) =>
    `Halaman ini tidak dapat membaca teks tersimpan ${file}, mungkin karena disimpan oleh Lentera yang lebih baru. Teks itu dibiarkan, dan perubahan Anda pada berkas ini tidak disimpan.`,
  changedElsewhere: (file) =>
    `${file} telah diubah di tab atau gambar lain. Teks itulah yang sekarang tampil.`,
  useMyText: "Pakai teks saya yang di sini",
  myWork: "Pekerjaan saya",
  downloadWork: "Unduh pekerjaan saya",
  workAbout:
    "Pekerjaan Anda hanya tersimpan di peramban ini. Berkas zip berisi latihan Anda dan semua shader yang Anda ubah. Berkas itu dapat Anda kumpulkan.",
  noWork: "Anda belum mengubah berkas apa pun.",
  yourName: "Nama Anda, untuk nama berkasnya",
  removeWork: "Hapus semua pekerjaan saya",
  confirmRemoveWork:
    "Hapus semua pekerjaan Anda di situs ini dari peramban ini? Ini tidak dapat diurungkan, jadi unduhlah dahulu.",

  link: "Tautan",
  linkAbout:
    "Tautan ini membawa teks berkas yang terbuka. Orang yang membukanya melihat berkas itu terpisah dari pekerjaannya sendiri.",
  linkTooLarge: "Berkas ini terlalu besar untuk sebuah tautan. Unduh saja berkasnya.",
  fromLink:
    "Shader ini berasal dari tautan. Pekerjaan Anda tidak tersentuh, dan perubahan di sini hanya tersimpan di alamat halaman ini.",
  leaveLink: "Buka pekerjaan saya",
  badLink: "Shader dalam tautan ini tidak dapat dibaca. Mungkin tautannya terpotong.",
  hugeLink: "Teks yang dibawa tautan ini melebihi batas lab.",
  laterLink: "Tautan ini dibuat oleh Lentera yang lebih baru daripada milik situs ini.",
  askForLink: "Mintalah tautannya lagi, atau mintalah berkasnya.",

  ownShaders: "Shader Anda",
  ownAbout:
    "Tempel shader lama maupun core, atau seret berkas ke halaman ini. Lab menjalankannya dan menampilkan hasil port-nya: shader yang sama dalam GLSL core.",
  vertexBox: "Vertex shader, atau kedua tahap dalam satu teks",
  fragmentBox: "Fragment shader",
  run: "Jalankan",
  chooseFiles: "Pilih berkas…",
  assetsAbout:
    "Berkasnya boleh juga berupa model, tekstur, atau adegan. Model dan tekstur tidak disimpan: pilih lagi setelah memuat ulang.",
  dropHere: "Lepaskan shader, model, tekstur, atau adegan di sini",
  remove: "Hapus",
  confirmRemove: (files) => `Hapus ${files} dari peramban ini? Ini tidak dapat diurungkan.`,
  fileTooLarge: (file, mebibytes) => `${file} terlalu besar. Batasnya ${mebibytes} MiB.`,
  fileUnreadable: (file) =>
    `${file} tidak dapat dibaca. Jika itu folder, pilih berkas di dalamnya.`,
  portHeading: "Hasil port, dalam GLSL core",
  noPort: "Hasil port baru ada setelah galatnya diperbaiki.",

  badParameter: (name, value, example) =>
    `Alamat ini memuat ${name}=${value}, yang tidak dapat dipakai lab. Contoh nilai yang benar adalah ${name}=${example}.`,
  twoSubjects: "Alamat ini memuat lebih dari satu di antara lesson, exercise, dan own.",
  noOwnFiles: "Shader ini tidak tersimpan di peramban ini.",
  cannotOpen: "Lab tidak dapat membuka ini.",
  checkAddress: "Periksa alamatnya, atau mulailah dari pelajaran pertama.",
  firstLesson: "Buka pelajaran pertama",
  fixOrChoose: "Perbaiki teksnya, atau pilih berkas lain.",
  noWebGl: "Peramban ini tidak punya WebGL 2, yang diperlukan lab.",
  noWebGlRemedy:
    "Aktifkan akselerasi perangkat keras di pengaturan peramban, atau coba peramban yang lebih baru. Buku ini memuat gambar diam untuk setiap langkah.",
  downloadFailed: (file) => `Lab tidak dapat memuat ${file}.`,
  downloadRemedy:
    "Periksa sambungan Anda, lalu muat ulang halaman ini. Jika tetap gagal, beri tahu pemilik situs ini.",
  needsServer: "Lab tidak bekerja jika halamannya dibuka sebagai berkas.",
  needsServerRemedy:
    "Taruh situs ini di server web, atau jalankan “python3 -m http.server” di foldernya lalu buka alamat yang dicetaknya.",
  contextLost: "Peramban telah menghentikan gambar ini.",
  contextLostRemedy:
    "Ini terjadi jika shader berjalan terlalu lama, atau terlalu banyak gambar yang terbuka. Teks Anda tetap ada. Tutup tab lain atau urungkan perubahan terakhir, lalu jalankan lagi gambarnya.",
  restart: "Jalankan lagi gambarnya",
  crashed: "Lab berhenti karena kesalahannya sendiri.",
  crashedRemedy:
    "Teks Anda tetap ada. Muat ulang halaman ini. Jika lab berhenti lagi, urungkan dahulu perubahan terakhir atau pulihkan berkasnya.",
  reload: "Muat ulang halaman",

  editorPhrases: {
    Find: "Cari",
    Replace: "Ganti",
    next: "berikutnya",
    previous: "sebelumnya",
    all: "semua",
    "match case": "bedakan huruf besar",
    regexp: "ekspresi reguler",
    "by word": "kata utuh",
    replace: "ganti",
    "replace all": "ganti semua",
    close: "tutup",
    "current match": "temuan saat ini",
    "on line": "di baris",
    "replaced $ matches": "$ temuan diganti",
    "replaced match on line $": "temuan di baris $ diganti",
    "Go to line": "Ke baris",
    go: "buka",
    "Control character": "Karakter kontrol",
    "Selection deleted": "Pilihan dihapus",
  },
};
