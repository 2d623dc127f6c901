# Mistakes in lighting that compile. Each says what disagrees, and what that does to the picture.

## What a note assumes

finding-assumes = { $finding } (this assumes that { $assumption })
assumes-name = `{ $name }` holds what its name says
assumes-light = `{ $vector }` is the direction of a light
assumes-light-in-world = `{ $light }` is given in world space or in eye space
assumes-filtered = the map is read with linear filtering
assumes-not-white = the light is not white
assumes-scale = the matrix scales the object
assumes-perspective = `{ $matrix }` has a perspective projection, as a lamp's matrix has
assumes-clip-space = `{ $matrix }` leads to the light's clip space, and not on to the range 0 to 1

## Spaces

space-model = model space
space-world = world space
space-eye = eye space
space-clip = clip space
space-light-eye = the light's eye space
space-light-clip = the light's clip space
space-tangent = tangent space

mixed-spaces = `{ $vector }` is in { $space }, but `{ $other }` is in { $wanted }, so the light falls on the wrong side when the object or the camera moves
    .help = bring both into one space, by giving them the same matrices
still-in-model-space = `{ $vector }` is still in model space, but `{ $other }` has been through a matrix, so the light falls on the wrong side when the object moves or turns
    .help = bring both into one space: a position by the model or model-view matrix, and a normal by the normal matrix
normal-not-turned = the normal `{ $vector }` is still in model space, so the light turns with the object
    .help = multiply the normal by the normal matrix, and a position by the model or model-view matrix
matrix-takes = `{ $matrix }` takes a vector in { $wanted }, but `{ $vector }` is in { $space }, so the result is in no useful space
    .help = check whether `{ $vector }` needs this matrix at all, and whether the matrix is the right way round
matrix-order = `{ $matrix }` takes a vector in { $wanted }, but in this product it gets one in { $space }, so the result is in the wrong place
    .help = the matrix next to the vector acts first: write `projection * view * model * vertex`, with each matrix once
matrix-side = `{ $matrix }` stands on the right of `{ $vector }`, so its transpose is used, and the object is bent out of shape
    .help = write `{ $matrix } * { $vector }`
lit-in-clip-space = `{ $vector }` is in clip space, where the projection has changed all angles and distances, so the light is wrong and moves with the camera
    .help = light with values from before the projection matrix, in eye space or in world space
eye-not-at-origin = `{ $vector }` takes the eye to be at the origin, but it is in { $space }, so the highlight does not follow the camera
    .help = use `normalize(eyePosition - position)` with the camera's position, or do all the lighting in eye space

## Matrices

direction-moved = `{ $vector }` is a direction, but it has w = 1, so `{ $matrix }` moves it like a point, and the light changes when the object only moves
    .help = give a direction w = 0, as in `vec4(direction, 0.0)`, or use a `mat3`
point-not-moved = `{ $vector }` is a point, but `{ $matrix }` only turns it here, so it stays behind when the object or the camera moves
    .help = give a point w = 1, as in `vec4(point, 1.0)`, and use the whole `mat4`
normal-matrix-uneven = the normal `{ $vector }` is turned by `{ $matrix }`, which is right only if the object is scaled evenly; a stretched object gets the wrong shade
    .help = use the normal matrix, which is `transpose(inverse(mat3({ $matrix })))`
normal-map-not-decoded = `{ $vector }` is still a colour, from 0 to 1, but it is used as a normal, from −1 to 1, so every normal leans to one side
    .help = write `2.0 * { $vector } - 1.0` first

## Directions

backwards-light = `{ $vector }` points away from the light, but it must point towards it, so the side that faces the light is dark and the far side is lit
    .help = change its sign: the way to a lamp is the lamp's position minus the surface's
backwards-normal = the normal `{ $vector }` points into the surface, so the side that faces the light is dark and the far side is lit
    .help = remove the minus sign from the normal
backwards-view = `{ $vector }` points away from the eye, but it must point towards it, so the highlight is missing or on the wrong side
    .help = change its sign: the way to the eye is the eye's position minus the surface's, which in eye space is `-position`
backwards-reflection = the reflection `{ $vector }` points into the surface, so the highlight is missing or on the wrong side
    .help = `reflect` takes the ray that arrives: write `reflect(-L, N)`, where L points towards the light
backwards-half = the half vector `{ $vector }` is made of a vector that points the wrong way, so the highlight is missing or in the wrong place
    .help = write `normalize(L + V)`, where L points towards the light and V towards the eye
backwards-cosine = `{ $cosine }` is used with a minus sign, but its vectors already point the right way, so the wrong side is lit
    .help = remove the minus sign
backwards-cone = `{ $vector }` and the axis `{ $axis }` point opposite ways inside the cone, so the spot shines backwards
    .help = the axis points away from the lamp, and L towards it: write `dot(-L, axis)`

## Lengths

not-unit = `{ $vector }` must have length 1 here, but { $reason }, so the light is too strong or too weak
    .help = write `normalize({ $vector })`
not-unit-interpolated = `{ $vector }` must have length 1 here, but { $reason }, so the light is too weak inside each triangle and the highlight is dull
    .help = write `normalize({ $vector })` in the fragment shader, even if the vertex shader has normalized it
not-unit-with-w = `{ $vector }` must have length 1 here, but { $reason }, so the light is too weak
    .help = take `.xyz` first, and then normalize
normalize-thrown-away = `normalize` does not change `{ $vector }`: it returns a new vector, which is not kept, so the light is too strong or too weak
    .help = write `{ $vector } = normalize({ $vector });`
flaw-distance = it is as long as the distance between two points
flaw-interpolated = interpolation between the vertices makes it shorter
flaw-scaled = a matrix has changed its length
flaw-mapped = a normal map blends its texels, which makes it shorter
flaw-sum = it is the sum of two vectors
flaw-constant = it is a constant of another length
flaw-built-in = OpenGL keeps it at whatever length the program gave
flaw-position = it is a position, which can have any length
flaw-with-w = it was normalized together with its w
unit-point = `{ $vector }` is used as a point, but it is normalized first, which moves it close to the origin, so the light comes from the wrong place
    .help = subtract the two points first, and then normalize the difference
unit-distance = `{ $vector }` is already normalized, so its length is about 1 and not the distance, and the light does not fade
    .help = measure the length before you normalize

## Angles

degrees-in-cos = `{ $value }` is in degrees, but `cos` takes radians, so the cone has the wrong size
    .help = write `cos(radians({ $value }))`
cosine-in-cos = `{ $value }` is already a cosine, but `cos` takes an angle, so the shade is weak and the wrong way round
    .help = remove `cos`: the dot product of two unit vectors is the cosine of their angle
cosine-against-angle = `{ $cosine }` is a cosine, but `{ $angle }` is an angle, so the cone has the wrong size, or gives no light at all
    .help = compare two cosines: the cosine of an angle in degrees is `cos(radians(angle))`
radians-against-degrees = `{ $radians }` is in radians, but `{ $degrees }` is in degrees, so the cone has the wrong size
    .help = write `radians({ $degrees })`

## Ranges

negative-added = `{ $cosine }` is negative on the far side, and it is added to the other light, so that side is darker than the ambient light alone
    .help = write `max({ $cosine }, 0.0)`
negative-raised = `{ $cosine }` can be negative, and `pow` of a negative number is undefined, so some drivers draw black spots or a false highlight
    .help = write `max({ $cosine }, 0.0)` inside `pow`
highlight-behind = the highlight from `{ $cosine }` does not ask whether the surface faces the light, so it can shine at the edge of an object that is lit from behind
    .help = add the highlight only where N·L is above 0
limit-of-cosine = `{ $value }` is a cosine and never above 1, so a lower limit of 1 leaves no shade at all
    .help = make the lower limit 0.0
limit-of-attenuation = `max` raises the attenuation to 1 or more, so the light does not fade with distance
    .help = remove `max`, or write `min`

## Shadows

shadow-not-divided = `{ $vector }` has not been divided by w, so the shadows are in the wrong place
    .help = divide x, y and z by w before you read the shadow map
shadow-divided-early = `{ $vector }` is divided by w at the vertices, so the shadows bend across large triangles
    .help = pass all four numbers to the fragment shader, and divide there
shadow-not-mapped = `{ $vector }` goes from −1 to 1, but a shadow map goes from 0 to 1, so the shadows are in the wrong place
    .help = after the division by w, write `* 0.5 + 0.5`

## Terms

color-twice = the light is multiplied by `{ $color }` twice, so the surface is too dark and its colour too strong
    .help = multiply each term by the colour once: either by itself, or in the sum
colors-added = `{ $light }` is added to `{ $material }`, but a material reflects a share of the light, so the surface is too pale and shines with no light
    .help = write `{ $light } * { $material }`
gamma-twice = gamma is applied to `{ $value }` a second time, so the middle tones are far too pale or too dark
    .help = remove one `pow`: decode each texture once, and encode the final colour once
unused-term = `{ $variable }` holds { $term }, but it never reaches the colour, so the picture does not show it
    .help = use `{ $variable }` in the final colour, or remove it
term-specular = the highlight
term-diffuse = the diffuse light
term-cone = the spot's cone
term-shadow = the shadow
term-attenuation = the fading with distance
term-ambient = the ambient light
