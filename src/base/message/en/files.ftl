# Reading and writing files.

## The words that begin a message

level-error = error
level-warning = warning
level-note = note
level-help = help
level-read = read
read-in-new-book = run `{ $command }`, and open { $section }

## Files

no-such-file = no such file
file-is-folder = this is a folder, not a file
file-is-device = this is a device or a pipe, not a file
file-too-large = the file has { $size } bytes, which is past the limit of { $limit } MiB
cannot-read-file = cannot read the file: { $cause }
cannot-write-file = cannot write the file: { $cause }
cannot-make-folder = cannot make the folder: { $cause }
cannot-encode-picture = cannot encode the picture: { $cause }
screenshot-over-other-file = this file is no PNG, so a screenshot will not replace it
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
toml-decimal-comma = this number has a decimal comma
    .help = write a decimal point, as in 0.5; a comma only separates the numbers of a list
toml-syntax = this is not valid TOML ({ $detail })
    .help = each line is `key = value` or `[table]`; text needs "quotes", and a list needs [brackets] and commas
toml-needs-number = this must be a number
    .help = write it with no quotes, and with a decimal point, as in 0.5
toml-needs-whole-number = this must be a whole number that is not negative
toml-needs-text = this must be text in "quotes"
toml-needs-boolean = this must be `true` or `false`, with no quotes
toml-needs-list = this must be a list in [brackets]
toml-needs-tables = this is one table, and it must be a list of tables, such as `[[light]]`
    .help = write two brackets on each side of its name
toml-needs-table = this must be a table, such as `[camera]`

## Results

wrote = wrote { $file }
no-display-picture-to-file = there is no display to open a window on, so the picture goes to a file
screenshot-is-input = the scene reads this file, so a screenshot will not replace it
