# Exercises: their files, solving them, handing them out and grading them.

## Exercise files

no-such-exercise = there is no exercise `{ $name }`
    .help = did you mean `{ $guess }`? `{ $list }` shows them all
bad-exercise-name = `{ $name }` cannot be an exercise's name
    .help = rename the exercise's folder, and use only letters, digits, `-` and `_`
repeated-exercise-name = another exercise is already called `{ $name }`: { $first }
    .help = rename this exercise's folder, or delete it
exercise-has-no-scene = an exercise needs at least one scene
unchanged-stage = `unchanged` must name a `.vert` file or a `.frag` file
exercise-has-no-start = this exercise has no `start.{ $extension }`
    .help = add that file to its folder, or name a shader of that stage with `unchanged = "…"`
exercise-has-no-solution = this exercise has no `solution.{ $extension }`

## Solving

exercise-title = Exercise: { $name }
target-look-for = Your picture should look like this one.
none-started = no exercise is started in this folder
    .help = `{ $start }` begins the first
not-started = `{ $name }` is not started in this folder
    .help = `{ $start }` writes its files
answer-missing = no such file
    .help = `{ $start }` writes what is missing
status-new = new
status-started = started
status-solved = solved
list-lesson = lesson { $number }
side-yours = yours
side-target = target
report-yours = Yours, in scene { $scene }
report-target = Target
report-difference = Difference × { $gain }, worst at { $x },{ $y }
all-solved = All { $count } exercises are solved.
cannot-be-checked = what is started may be solved, but cannot be checked: { $cause }
started-before =
    This exercise was started before, so your files are kept as they are.
    To begin a file again, delete it and run this command again.
file-restored = restored { $file }
how-to-solve =
    { "  " }edit   { $files }
    { "  " }see    { $open } (live, beside the target)
    { "  " }check  { $check }
    { "  " }stuck  { $hint }

    The ff_ names are declared in { $includes }, and you may change { $scene } as you like.
no-such-check-scene = `{ $name }` has scenes 1 to { $count }
hint = { $name }, hint { $number } of { $count }: { $hint }
no-hints = { $name } has no hints.
stronger-hint = For a stronger hint, run: { $command }
still-stuck = If you are still stuck, run: { $command }
handout-has-no-solution = this exercise was handed out without its solution

## Checking

solved = { $name }: solved
solved-provisionally = { $name }: solved (provisional)
refused = { $name }: failed
failed = { $name }: failed. { $summary }
picture-differs = In scene { $scene }, { $wrong } of the objects' { $covered } pixels differ from the target.
objects-missing = Objects are missing from your picture.
objects-misplaced = Your objects are not where the target's are.
pixels-black = Your picture is black where the target is not.
pixels-too-dark = Where your picture is wrong, it is too dark.
pixels-too-bright = Where your picture is wrong, it is too bright.
pixels-mixed = Some parts are too dark and others are too bright.
first-scene-is-right = Scene 1 is right.
wrong-value = `{ $name }`, line { $line }, is { $yours } and should be { $right }, at pixel { $x },{ $y } of scene { $scene }
wrong-value-at-vertex = `{ $name }`, line { $line }, is { $yours } and should be { $right }, at a corner of the triangle that belongs at pixel { $x },{ $y } of scene { $scene }
wrong-color = the colour is { $yours } and should be { $right }, at pixel { $x },{ $y } of scene { $scene }; no earlier value is known to be wrong
difference-begins = the difference begins at line { $line }
worst-pixel = The worst pixel is at { $x },{ $y }. It is { $yours } and should be { $target }.
see-report = This picture shows yours, the target and their difference: { $file }
see-scene = To see why a pixel is wrong, run this and click it: { $open }
check-is-provisional = this check is provisional, because it compares with stored pictures; your lecturer's check decides
next-exercise = For the next exercise, if any is left, run: { $start }
not-solved = `{ $name }` is not solved yet
    .help = for a hint, run `{ $hint }`
several-not-solved = not solved yet: { $left } of the { $checked } that are started

## Verifying and handing out

exercise-is-sound = { $name }: sound. The start fails, the solution passes, and the first scene shows the gap.
exercise-is-unsound = { $name }: not sound
unsound-exercises =
    { $count ->
        [one] one exercise is not sound
       *[other] { $count } exercises are not sound
    }
solution-fails = the solution does not pass
solution-not-repeatable = the solution draws another picture each time
    .help = look for a variable that is read before it has a value
solution-draws-nothing = the solution draws nothing in this scene, so an empty answer would pass it
start-includes-solution = the starting shader includes the solution
start-passes = the starting shaders already pass
    .help = leave a gap in them that changes the picture
gap-hidden = the gap does not show in the first scene, which is the one that students see
    .help = it shows in scene { $scene }: put that one first
start-does-not-draw = the starting shaders do not draw, so a student would see no gap
    .help = if students are meant to find this error, write `kind = "mistake"`
no-task = the starting shader does not state the task
    .help = write it in `//` comments below the `#version` line
only-one-scene = with only one scene, an answer can pass by typing in that scene's numbers
    .help = add a scene with another camera, light and material
handout-file-differs = this file is there already and differs from the handout's, so nothing was written
    .help = give another folder with --out
handout-written =
    wrote { $folder }

    Give your students the folder { $out }. In it, they run:

    { "  " }lentera exercise open { $name }
    { "  " }lentera exercise check { $name }
handout-task-page =
    # Exercise `{ $name }`

    { $task }

    Edit { $files } in this folder until your picture looks like this one:

    ![The target]({ $picture })

    Run these commands in this folder:

    ```sh
    lentera exercise open    # shows your picture beside the target, and reloads when you save
    lentera exercise hint
    lentera exercise check   # provisional: your lecturer's check decides
    ```

    Hand in this folder, or a zip file of it. Do not rename the shaders.

## Grading

not-a-student = this is not a folder or a zip file, so it is not graded
    .help = put each student's files in a folder of their own
no-students = there is no student here
    .help = give the folder that has a folder or a zip file for each student
no-answers-found = no student has a file that is named after an exercise
    .help = an answer to the exercise NAME is called NAME.vert or NAME.frag
no-scratch = cannot make a temporary folder: { $cause }
zip-unreadable = cannot read the zip file: { $cause }
zip-too-large = the zip file holds too much, so only a part of it was read
other-archive = Lentera opens only zip files, so { $file } was not read
too-many-files = this student has more than { $limit } files, and the rest were not read
several-answers = there are several answers: { $chosen } was judged, and { $other } was not
half-answer = { $missing } is missing beside { $found }
not-handed-in = no answer was handed in
path-not-unicode = the name of one of the answer's folders is not valid text: rename it
answer-too-slow = the answer was stopped after { $seconds } s; it may have a loop that never ends
answer-crashed = the graphics driver crashed on this answer
cannot-start-worker = cannot start a second copy of Lentera to judge the answers: { $cause }
worker-failed = the copy of Lentera that judges the answers has stopped
    .help = run `lentera exercise verify` to see whether the solutions draw
cannot-grade =
    `{ $name }` cannot be graded:
    { $cause }
grade-failures =
    { $count ->
        [one] one answer that was handed in failed
       *[other] { $count } answers that were handed in failed
    }
    .help = add --reasons to see each whole reason

## Ports

port-does-not-link = as they are written, the two stages would not link in core
    .help = each `in` here needs an `out` of the same name and type in the vertex shader
port-legacy-word = `{ $word }` is legacy: core GLSL does not have it
port-not-ported = this shader is not ported yet
    .help = a port begins with `#version 330 core`, and has no legacy names
