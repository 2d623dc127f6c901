# Reading models and pictures.

import-empty-file = the file is empty
import-lfs-pointer = this is a Git LFS pointer, not the file itself
    .help = run `git lfs pull`
import-web-page = this is a web page, not the file itself
    .help = download it again, by the page's link to the raw file

## Models of any format

model-unknown-format = this is not a model format that Lentera reads
    .help = export the model as .glb, .gltf, .obj, .ply, .off or .stl
model-needs-converting = Lentera does not read { $format } models
    .help =
        convert it to GLB, which keeps its materials and textures: `assimp export YOUR_MODEL model.glb`
        or import it into Blender, and choose File > Export > glTF 2.0
model-is-blender-file = Lentera does not read Blender's own files
    .help = open it in Blender, and choose File > Export > glTF 2.0
model-companion-missing = cannot find `{ $name }`
    .help = keep the model together with the files that were exported with it
model-no-triangles = the model has no triangles
    .help = points and lines are not drawn, so export the model with its faces
model-no-area = none of the model's faces has any area
model-too-many-triangles = the model is past the limit of { $millions } million triangles
model-too-many-vertices = the model is past the limit of { $millions } million vertices
model-too-many-corners = the face is past the limit of { $limit } corners
model-too-many-materials = the model has more than { $limit } materials, so it is drawn with the object's material and without its textures
    .help = its colours still reach the shader as vertex colours
model-too-many-pictures = the model's textures are past the limit of { $count } pictures or { $memory } MiB, so the rest are left out
    .help = make the pictures smaller
model-texture-left-out = { $cause }; the model is drawn without this texture
model-more-textures-left-out =
    { $count ->
        [one] one more texture cannot be read, and is left out
       *[other] { $count } more textures cannot be read, and are left out
    }
model-far-from-origin = the model is so far from its origin, for its size, that it loses detail
    .help = centre it, or load it with `--model`
model-inside-out = most of the model's faces face inwards, so it may look dark from outside
    .help = a face's corners must run anticlockwise, seen from its front; flip the faces in a modelling program
model-bad-normals = normals that are zero, NaN or infinite were computed again (corners: { $count })
model-bad-uvs = texture coordinates that are NaN or infinite were replaced
model-short-faces-skipped = faces with fewer than 3 corners are skipped (faces: { $count })
model-extra-data = the file holds more than its header says, and the rest is not read
    .help = check the numbers of vertices and faces in the header
model-lines-cut-short = the file is cut short: its header announces { $expected } lines of data, and it has { $found }
model-bytes-cut-short = the file is cut short: it ends after { $size } bytes
# The cause is one of the other messages.
model-fault-at-byte = at byte { $byte }: { $cause }
model-expected-number = expected a number, found `{ $found }`
model-expected-count = expected a whole number that is not negative, found `{ $found }`
model-wrong-number-count = this line has the wrong count of numbers: expected { $expected }, found { $found }
model-line-too-short = this line has too few numbers
model-number-is-nan = this number is NaN (not a number)
model-number-is-infinite = this number is infinite
model-number-too-large = this number is too large for a 32-bit float
model-no-such-vertex = there is no vertex { $index }: the file has { $count }, and counts them from 0

## OBJ and MTL

obj-unknown-statement = this is not an OBJ statement, so it is skipped, and so are any others like it
obj-bad-corner = `{ $word }` is not a corner of a face
    .help = write `v`, `v/vt`, `v//vn` or `v/vt/vn`, in whole numbers
obj-short-face = a face needs 3 corners, so this one is skipped, and so are any others like it
obj-vertex-zero = there is no vertex 0: OBJ counts from 1
obj-no-earlier-vertex = there is no vertex { $index }: only { $count } come before this line
obj-no-such-vertex = there is no vertex { $index }: the file has { $count }
obj-no-such-uv = there is no texture coordinate { $index }: the file has { $count }, and OBJ counts from 1
    .help = Lentera computes the texture coordinates that are missing
obj-no-such-normal = there is no normal { $index }: the file has { $count }, and OBJ counts from 1
    .help = Lentera computes the normals that are missing
obj-curves-left-out = free-form curves and surfaces are left out
    .help = convert them to a polygon mesh before you export the model
mtl-left-out = { $cause }; the model is drawn without the materials of this file
mtl-line-skipped = { $cause }; the line is skipped
mtl-undefined = no library defines the material `{ $name }`

## PLY, OFF and STL

ply-no-signature = a PLY file must begin with the line `ply`
ply-unknown-format = the format must be `ascii`, `binary_little_endian` or `binary_big_endian`
ply-unknown-type = `{ $word }` is not a type of PLY
    .help = the types are char, uchar, short, ushort, int, uint, float and double
ply-property-before-element = a `property` must come after an `element`
ply-header-too-long = the header is past the limit of { $limit } elements, properties and textures
ply-no-header-end = the header does not end with the line `end_header`
ply-no-position = the header has no element `vertex` with the properties `x`, `y` and `z`
ply-no-vertex-indices = the element `face` has no list property `vertex_indices`
ply-line-too-long = this line has more numbers than the header gives a vertex
    .help = check the number of vertices in the header, and their properties
off-unknown-keyword = expected `OFF`, found `{ $word }`
    .help = Lentera reads three-dimensional OFF files, also with the prefixes `ST`, `C` and `N`
stl-unknown-word = `{ $word }` is not a keyword of STL
stl-too-few-corners = a facet needs 3 vertices, and this one has { $count }
stl-cut-short = the file is cut short: it ends inside a facet
stl-no-end = the file has no `endsolid`, so it may be cut short

## glTF

# The place is a path in the file, such as `meshes[0]`. The cause is one of the other messages.
gltf-fault-at = { $place }: { $cause }
gltf-invalid = this is not valid glTF: { $cause }
gltf-help-nan = JSON allows neither NaN nor Infinity
gltf-help-cut-short = the file seems to be cut short
gltf-other-version = this is glTF { $version }, and Lentera reads glTF 2
glb-no-json-chunk = the first chunk of the GLB file is not JSON
gltf-unsupported-extension = the model requires the extension { $name }, which Lentera does not read
    .help = export the model again without that extension
gltf-help-draco = export the model again with Draco compression off
gltf-help-meshopt = export the model again without compression
gltf-help-texture-format = export the model again with PNG or JPEG textures
gltf-no-such-entry = there is no { $list }[{ $index }]: the file has { $count }
gltf-unknown-value = { $value } is not a `{ $key }` of glTF
gltf-remote-file = cannot find `{ $name }`
    .help = Lentera downloads nothing, so put the file beside the model
gltf-bad-base64 = its base64 data is damaged: { $cause }
gltf-buffer-has-no-data = it has no `uri`, and no GLB chunk holds it
gltf-image-has-no-data = it has neither `uri` nor `bufferView`
gltf-buffers-too-large = the buffers are past the limit of { $limit } MiB
gltf-buffer-too-short = it ends at byte { $end }, but buffers[{ $index }] has only { $size }
gltf-view-too-short = it needs { $needed } bytes, but bufferViews[{ $view }] has { $size }
gltf-elements-overlap = its elements of { $size } bytes overlap at a `byteStride` of { $stride }
gltf-wrong-type = its type is { $found }, but { $user } needs { $expected }
gltf-too-many-elements = it is past the limit of { $millions } million elements
gltf-indices-not-unsigned = its indices must be unsigned integers
gltf-sparse-indices-out-of-order = its indices must rise, and stay below { $count }
gltf-no-such-vertex = index { $slot } is { $vertex }, but there are only { $count } vertices
gltf-attribute-length = { $name } has { $count } elements, but POSITION has { $expected }
gltf-bad-attribute = the { $name } of vertex { $vertex } cannot be used: { $cause }
gltf-node-repeated = it has two parents, or is its own ancestor
gltf-transform-not-finite = its transform is infinite or NaN
gltf-color-not-finite = one of its colours is infinite
gltf-too-few-bind-matrices = it has { $joints } joints, but only { $matrices } inverse bind matrices
gltf-no-such-joint = vertex { $vertex } follows joint { $joint }, but the skin has only { $count }

## Pictures

picture-unknown-format = this is not a PNG, JPEG, BMP, TGA or PPM picture
picture-unsupported-format = Lentera does not read { $format } pictures
    .help = save it as PNG or JPEG
picture-unsupported-kind = this kind of { $format } cannot be read: { $cause }
picture-damaged = the { $format } picture is damaged: { $cause }
picture-cut-short = the { $format } picture is cut short: the file is incomplete
picture-too-large = the picture is { $width }x{ $height }, past the limit of { $limit } a side
picture-has-no-pixels = the picture is { $width }x{ $height }, so it has no pixels
picture-too-large-for-driver = a picture of { $size } is past this driver's limit of { $limit } a side
ppm-bad-maximum = the largest value of a sample must be 1 to 65535, not { $found }
