# Scenes and their files.

scene-empty-name = this name is empty
scene-cannot-save = cannot save the scene: { $cause }
scene-expected-uniform-value = expected a number, a boolean or a list of them
scene-expected-color = a colour is [red, green, blue] or [red, green, blue, alpha]
scene-expected-vector = expected three numbers: [x, y, z]
scene-expected-position = a light's position is [x, y, z, w], with w = 1 for a place or w = 0 for a direction

## Values that make no sense

scene-bad-exponent = `{ $key }` is { $value }; OpenGL takes 0 to 128
scene-negative = `{ $key }` is { $value }; it may not be negative
scene-out-of-range = `{ $key }` is { $value }; it may be { $least } to { $most }
scene-too-many-lights = this is a ninth light, and OpenGL has 8 lights
scene-too-many-objects = the scene has more than { $limit } objects
scene-too-many-parts = the scene's models together have more than { $limit } parts
scene-too-many-textures = the object has more than { $limit } `textures`
scene-fog-has-no-depth = a linear fog's `start` and `end` are equal
scene-eye-at-target = `eye` equals `target`, so the camera looks nowhere
scene-bad-up = `up` is zero or lies along the line from `eye` to `target`
scene-bad-fov = `fov_y` is { $value }; it must lie between 0 and 180 degrees
scene-bad-near = `near` is { $near }; it must be above 0
scene-bad-far = `far` is { $far }; it must be beyond `near`, which is { $near }
scene-zero-position = `position` is all zeros, which is neither a place nor a direction
scene-light-too-far = `position` has a w so small that the light is too far; a direction has w = 0
scene-bad-cutoff = `spot_cutoff` is { $value }; OpenGL takes 0 to 90, or 180 for no cone
scene-zero-spot-direction = `spot_direction` is zero, so the cone points nowhere
scene-zero-attenuation = all three attenuations are 0, which divides by zero
scene-zero-scale = `scale` has a zero, which flattens the object and leaves it no normals
scene-unknown-part = `parts` names `{ $name }`, but the model `{ $model }` has no part of that name
    .help = a part has the name of its material in the model's file

## Files that have no effect

unread-texture = no shader reads this picture, which is on texture unit { $unit }
    .help = declare a `uniform sampler2D` and read it; samplers take the units in the order of their declarations
unread-model-textures = no shader reads this model's textures, which are on texture unit { $unit }
    .help = declare a `uniform sampler2D` and read it; samplers take the units in the order of their declarations
unread-vertex-colors = no shader reads this model's vertex colours
    .help = they arrive as `gl_Color`, or `ff_Color` in a core shader; the fixed pipeline shows them with `lighting = false`
unread-model = this step does not draw the scene's objects, so this model is not shown

## The State tab

panel-model-materials = the model's own
