## What feeds a shader's own inputs

bound-by-role =
    bound by role:
    { $list }
texture-unit = texture unit { $unit }
values-chosen =
    values chosen from the way that they are used:
    { $list }
    .help = change them in the panel, with `--uniform NAME=VALUE` or under `[uniforms]`
left-unset = left unset, so zero: { $list }
    .help = set a uniform in the panel, with `--uniform NAME=VALUE` or under `[uniforms]`; give any input a role under `[bind]`
uniform-size = the uniform `{ $name }` takes { $wanted } number(s), and was given { $count }
    .help = commas separate the numbers, and a number has a decimal point, as in 0.5
uniform-unused = the shaders use no uniform `{ $name }` of their own
sampler-unit = the sampler `{ $name }` takes a texture unit, 0 to { $last }
samplers-share-unit = `{ $first }` and `{ $second }` are samplers of different types on one texture unit
bind-unused = `[bind]` names `{ $name }`, which the shaders do not use
bind-wrong-kind =
    { $kind ->
        [attribute] `[bind]` gives the attribute `{ $name }` the role `{ $role }`, which cannot feed one
        [matrix] `[bind]` gives the matrix `{ $name }` the role `{ $role }`, which cannot feed one
        [vector] `[bind]` gives the vector `{ $name }` the role `{ $role }`, which cannot feed one
       *[scalar] `[bind]` gives the scalar `{ $name }` the role `{ $role }`, which cannot feed one
    }
bind-light-number = a light's number goes from 0 to { $last }, as in `light_position[1]`
unknown-role = unknown role `{ $name }`; the nearest is `{ $nearest }`

## The default scene of `lentera view`

scene-whole-picture = the shaders work in the picture's own coordinates, so they draw one square that covers it
scene-clip-space = no matrix places the vertices, so the teapot is scaled to lie between -1 and 1
scene-floor = the shaders read a shadow map, so the scene has a floor
scene-spot = the shaders read a cone, so the scene has a spot light
scene-near-lamp = the shaders' light fades quickly, so the lamp is close to the teapot

## The panel

own-uniforms-title = The shader's own uniforms
own-attributes-title = The shader's own attributes and samplers
reset-value = reset
no-role = no role
role-light = light
