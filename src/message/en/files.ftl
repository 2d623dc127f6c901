# Reading and writing files.

no-such-file = no such file
file-is-folder = this is a folder, not a file
file-is-device = this is a device or a pipe, not a file
file-too-large = the file has { $size } bytes, which is past the limit of { $limit } MiB
cannot-read-file = cannot read the file: { $cause }
cannot-print = cannot write to standard output: { $cause }
did-you-mean = did you mean `{ $name }`?
named-file-missing = no such file: { $file }
file-outside-submission = { $file } is outside your own work, so an answer cannot use it
    .help = keep all that your answer needs in the folder of the exercise

## TOML files

no-version = this file has no `version`
    .help = begin the file with `version = { $version }`
other-version = this Lentera reads files of `version = { $version }`
    .help = a file of a later version needs a later Lentera
version-not-integer = this Lentera reads files of `version = { $version }`
    .help = write it as a whole number, with no quotes
number-not-finite = `{ $key }` must be a finite number, not { $number }
missing-key = missing key `{ $key }`
unknown-key = unknown key `{ $key }`
    .help = the nearest known key is `{ $known }`
unknown-value = unknown value `{ $value }`
    .help = write one of these: { $known }
toml-curly-quote = this is a curly quote, U+{ $code }
    .help = type a plain `"` in its place
toml-dash = this is a dash, U+{ $code }
    .help = type a plain `-` in its place
toml-special-space = this is a special space, U+{ $code }
    .help = type a plain space in its place
