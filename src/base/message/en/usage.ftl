# The frame of `--help`, and wrong usage.

help-usage = Usage:
help-commands = Commands
help-arguments = Arguments
help-options = Options
help-scene-heading = Scene
help-picture-heading = Picture
help-no-window-heading = Without a window
help-with-default = { $help } [default: { $value }]
help-help = Print help
help-version = Print the version
help-lang = The language [default: LENTERA_LANG, else the system's language, else English]
help-tool = Lentera, a course in OpenGL lighting. With no command, it shows the way through the course.
help-lesson-program = A lesson of Lentera, a course in OpenGL lighting
help-keys =
    In the window:
    { "  " }1 to 9 pick a step, and N and P go to the next and the previous lesson.
    { "  " }F1 opens the chapter and F2 the shader. A click probes a pixel, and H hides the panel.
    { "  " }Drag to orbit, scroll to zoom; W/S, A/D and E/C move, the arrows and Q/Z turn.
    { "  " }R resets the scene, and Esc quits. Every file reloads when it is saved, and on F5.
help-exercise-way =
    The usual way is `start`, `open`, edit and save until the two pictures agree, then `check`.
    Your files go to exercises/NAME/ under the current folder. The commands work from in there too.

usage-unknown-flag = `{ $flag }` is not expected here
usage-unknown-command = there is no command `{ $command }`
usage-missing = this is needed too: { $flag }
usage-repeated = `{ $flag }` may be given only once
usage-conflict = `{ $flag }` cannot be used together with `{ $other }`
usage-no-value = `{ $flag }` needs a value
usage-unknown-value = `{ $flag }` cannot be `{ $value }`; it can be { $known }
usage-bad-value = `{ $flag }` cannot be `{ $value }`: { $cause }
usage-see-help = `--help` lists the commands and flags
usage-size = a size is written like 960x600
usage-size-range = each side may be 1 to { $limit } pixels
usage-pixel = a pixel is written like 480,300
usage-uniform = write NAME=VALUE, such as tint=1,0.5,0; a number has a decimal point, and commas separate the numbers
usage-not-a-number = `{ $word }` is not a finite number, `true` or `false`
usage-whole-number = it must be a whole number from { $low } to { $high }
usage-probe-outside = --probe { $x },{ $y } is outside the picture, which is { $size }
