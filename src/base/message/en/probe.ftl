# The probe, and painting a variable.

probe-not-in-legacy = the probe cannot look into the driver's own legacy OpenGL
probe-unsteady = the shader did not run the same way twice
    .help = it may read a variable that has not been given a value
probe-unknown-triangle = the probe cannot find the triangle under this pixel, since the pixel changes from one draw to the next
    .help = the shader may read a variable that has not been given a value
paint-usage = expected a variable, with or without its line, such as NdotL:21
paint-line-gone = the line that gave `{ $name }` its value is gone
paint-not-on-line = `{ $name }` is given no value on line { $line }
    .help = { $count ->
        [one] it is on line { $lines }
       *[other] it is on lines { $lines }
    }
paint-unknown-variable = the shaders give no variable `{ $name }` a value

## The legend is a subject and a list of clauses. A turn is one run of a line in a loop.

legend = { $subject }: { $clauses }
legend-empty = { $subject }: nothing is in view
legend-on-line = { $name }, line { $line }
legend-on-turn = { $name }, line { $line }, turn { $turn }
legend-grey = black is { $low } and white is { $high }
legend-red-green = red and green run from { $low } to { $high }
legend-colors = red, green and blue run from { $low } to { $high }
legend-first-three = its first three numbers as red, green and blue, from { $low } to { $high }
legend-outlier = a few pixels reach { $value }
legend-nan = magenta stripes are NaN
legend-infinite = yellow stripes are infinite
legend-unreached = chequered pixels never get there
