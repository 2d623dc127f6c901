book-language-name = Bahasa Indonesia
