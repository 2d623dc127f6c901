# Loops that do not end.

endless-loop =
    { $stage ->
        [vertex] this loop does not end: for some vertex, the loops went past the limit of { $limit } turns
       *[fragment] this loop does not end: for some pixel, the loops went past the limit of { $limit } turns
    }
    .help = check that each turn changes what the loop's condition tests; if the loop must be that long, raise the limit with `--loop-limit N`
loop-cut-by-driver = this loop does not end before the driver stops it, so the picture would be wrong
    .help = check that each turn changes what the loop's condition tests; `--loop-limit` cannot raise the driver's own limit
loop-too-slow = this loop is so long that one picture would take about { $seconds } seconds
    .help = use fewer turns or a smaller `--size`; a higher `--loop-limit N` allows more time too
