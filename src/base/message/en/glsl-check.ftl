# A shader's names and types.

## Repairs. In a legacy shader these are warnings, and one of the first four replaces the `.help`.

read-as = it is read as `{ $fixed }`
read-without = it is read without `{ $word }`
read-as-version = it is read as if under `#version { $version }`
left-out = it is left out
needs-version = `{ $feature }` needs GLSL { $version }
    .help = begin the shader with `#version { $number }`
construct-needs-version =
    { $construct ->
        [array] an array constructor needs GLSL 1.20
        [matrix] a matrix that is made from a matrix needs GLSL 1.20
        [uniform] a uniform's initial value needs GLSL 1.20
       *[macro] this macro gives an int in a float's place, which needs GLSL 1.20
    }
cg-word = `{ $name }` is Cg or HLSL, not GLSL
    .help = write `{ $fixed }`
c-word = GLSL has no `{ $word }`
    .help = delete it
c-unsigned = GLSL has no `unsigned`
    .help = write `uint`
c-cast = GLSL has constructors, not casts
    .help = write `{ $fixed }`
number-suffix = this version of GLSL has no such suffix as in `{ $number }`
    .help = write `{ $fixed }`
scalar-swizzle = `{ $value }` is `{ $ty }`, and a swizzle of a scalar needs GLSL 4.20
    .help = write `{ $fixed }`
brace-list = a list in braces needs GLSL 4.20
    .help = write `{ $fixed }`
int-not-converted = this version of GLSL does not convert `{ $found }` to `{ $wanted }` here
float-division-in-old-version = GLSL 1.20 divides floats here, where 3.30 would divide ints
value-not-constant = the value of `{ $name }` is not a constant
    .help = delete `const`
integer-not-flat = an integer cannot be interpolated
    .help = begin this declaration with `flat`, in both shaders
hides-parameter = `{ $name }` is a parameter already
    .help = choose another name, or delete the type to change the parameter
read-as-new-variable = it is read as a new variable that hides the parameter
built-in-declared = `{ $name }` is built in, and must not be declared
    .help = delete this declaration
local-prototype = since GLSL 1.20 a prototype cannot stand inside a function
    .help = move it above the function
moved-above-function = it is moved above the function
stray-semicolon = a `;` cannot stand alone outside all functions
    .help = delete it

## Names

not-declared = `{ $name }` is not declared
    .help = check its spelling, or declare it with its type before this line
needs-include = `{ $name }` is not declared
    .help = add `#include "../include/{ $file }"` below the `#version` line
declare-here = to make a new variable, write its type first: `{ $ty } { $name } = …`
declare-output = to make it the pixel's colour, add `out { $ty } { $name };` above `main`
declared-in-other-block = a variable of that name exists only inside the braces or the function that declares it
declared-later = it is declared further down: move the declaration above this line
type-as-value = `{ $name }` is a type, not a value
    .help = a name must follow it in a declaration, and `(…)` in a constructor
function-as-value = `{ $name }` is a function, not a value
    .help = call it with its arguments: `{ $name }(…)`
variable-as-function = `{ $name }` is a variable here, so it cannot be called
    .help = if a product is meant, write `{ $name } * (…)`
variable-hides-function = the variable `{ $name }` hides the function of that name
    .help = give the variable another name
other-stage-only =
    { $stage ->
        [vertex] a vertex shader has no `{ $name }`
       *[fragment] a fragment shader has no `{ $name }`
    }
vertex-color-name = a vertex shader's colour is `gl_FrontColor`
fragment-color-names = read `gl_Color`, and write `gl_FragColor`
pass-tex-coord = write it to `gl_TexCoord[0]` in the vertex shader, and read that here
only-in-fragment = only a fragment shader has it
only-in-vertex = only a vertex shader has it: pass it on in a varying
unknown-type = there is no type `{ $name }`
unknown-function = there is no function `{ $name }`
defined-later = it is defined further down: move it above its first call
later-glsl = `{ $name }` belongs to GLSL 4.00 or later
    .help = the course uses GLSL 3.30, which has nothing of that name
unknown-field = `{ $owner }` has no field `{ $name }`
    .help = its fields are { $fields }
no-such-component = `{ $owner }` is `{ $ty }`, which has no `.{ $name }`
pick-element = pick an element first: `{ $fixed }`
swizzle-letters = use up to four letters from one of these sets: { $sets }
declared-twice = `{ $name }` is declared twice
    .help = to change the variable, write no type before it; for a new one, choose another name
field-declared-twice = this struct has two fields with the name `{ $name }`
reserved-prefix = `{ $name }` starts with `gl_`, which is kept for built-ins
    .help = choose another name

## Values

wrong-type = `{ $value }` has the wrong type: expected `{ $wanted }`, found `{ $found }`
wrong-type-for = the value for `{ $name }` has the wrong type: expected `{ $wanted }`, found `{ $found }`
wrong-type-here = this value has the wrong type: expected `{ $wanted }`, found `{ $found }`
add-components = give the missing components: `{ $fixed }`
use-dot = `*` multiplies vectors component by component; for their dot product, write `{ $fixed }` in place of `{ $product }`
sizes-differ = the sizes differ: `{ $first }` is `{ $left }`, but `{ $second }` is `{ $right }`
    .help = give both vectors the same number of components
compare-with-two-equals = `=` assigns a value; to compare two values, write `==`
bad-number = `{ $number }` is not a number that GLSL can read
    .help = a name cannot begin with a digit, and a product needs `*`
list-length = the number of values, { $count }, does not fit `{ $ty }`
field-count = `{ $name }` needs one value for each field, which makes { $count }, but is given { $given }
cannot-construct = `{ $name }` cannot be made from ({ $given })
component-count = `{ $name }` takes { $count } component(s), but is given { $given }
    .help = the arguments are ({ $types }); their components must add up to { $count }
no-overload = `{ $name }` cannot be called with ({ $given })
    .help =
        { $count ->
            [one] it takes { $forms }
           *[other] the nearest lists of arguments that it takes are { $forms }
        }
bad-operand = `{ $operator }` cannot be used on `{ $ty }`
bad-operands = `{ $operator }` cannot combine `{ $left }` with `{ $right }`
    .help = `{ $first }` is `{ $left }`, and `{ $second }` is `{ $right }`
use-mod = for floats, use `mod(x, y)`
bit-operator-on-bools = `{ $operator }` cannot combine `bool` with `bool`
    .help = to join two conditions, write `{ $operator }{ $operator }`
chained-comparison = the left side of this `{ $operator }` is a condition, not a number
    .help = to test a range, join two comparisons: `a < x && x < b`
compare-components = compare one component, or use `lessThan` or `greaterThan`
point-or-direction = a point is `vec4({ $value }, 1.0)`, and a direction is `vec4({ $value }, 0.0)`
no-elements = `{ $value }` is `{ $ty }`, which has no elements
index-out-of-range = `{ $value }` has no element { $index }: the last is { $last }
sampler-index = an array of samplers needs a constant index in GLSL 3.30
    .help = write one look-up for each element
length-of-non-array = only an array has `.length()`
    .help = a vector's length is `length({ $value })`
not-assignable = only a variable can be written to
    .help = the left side of `=` must be one variable, or a part of one
repeated-component = `.{ $swizzle }` names a component twice, so it cannot be written to
read-only =
    { $kind ->
        [constant] `{ $name }` is a constant, and cannot be written to
        [uniform] `{ $name }` is a uniform, and cannot be written to
       *[input] `{ $name }` is an input, and cannot be written to
    }
    .help = copy it into a variable, and change that
color-and-data = a shader can write `gl_FragColor` or `gl_FragData`, but not both

## Declarations

constant-without-value = the constant `{ $name }` needs a value
varying-with-value = `{ $name }` passes between stages, and cannot have an initial value
    .help = give it its value inside `main`
void-variable = `{ $name }` cannot be `void`
attribute-in-fragment = a fragment shader has no attributes
    .help = read it in the vertex shader, and pass it on in a `varying`
qualifier-in-function = a declaration with `{ $word }` must stand outside all functions
    .help = move this line above the function
misplaced-qualifier = `{ $word }` cannot be used in this declaration
conflicting-qualifiers = a declaration cannot have both `{ $first }` and `{ $second }`
bad-array-length = an array's length must be a constant integer above 0
    .help = use a number, or a name that is declared as `const int`
array-of-arrays = an array of arrays needs GLSL 4.30
    .help = use one array, and compute its index as `row * width + column`
array-without-length = the array `{ $name }` needs a length here
    .help = write the length between the brackets of its declaration
sampler-not-uniform = a sampler can only be a uniform, or an input parameter of a function
    .help = declare it outside all functions, with `uniform` before its type
block-not-allowed = a vertex shader's inputs and a fragment shader's outputs cannot be in a block
    .help = declare each one by itself
bad-interface-type = `{ $name }` is an input or an output of this stage, so it cannot be `{ $ty }`
    .help = use a float or a vector

## Functions and statements

main-signature = `main` must be declared as `void main()`
no-main = the shader has no `void main()`
    .help = every shader starts in a function of exactly that name
defined-twice = `{ $name }` is defined twice
never-defined = `{ $name }` is declared but never defined
    .help = if another file defines it, give that file too, or `#include "that file"`
other-return-type = `{ $name }` was declared above with another return type
too-many-overloads = `{ $name }` has more than { $limit } overloads
default-parameter = a parameter cannot have a default value
no-return = `{ $name }` must return `{ $ty }`, but has no `return`
return-without-value = this function must return `{ $ty }`
return-with-value = `{ $name }` is declared as `void`, so it cannot return a value
recursion = `{ $name }` calls itself, directly or through other functions, and GLSL does not allow that
    .help = use a loop
too-many-calls = with every call written out, `{ $name }` has more than { $limit } words and signs
jump-outside-loop = `{ $word }` stands outside any loop
discard-in-vertex = only a fragment shader can `discard`
switch-not-integer = a `switch` needs an integer, but this is `{ $ty }`
no-first-case = the first thing in a `switch` must be a `case` or `default`
repeated-case = this `switch` has the same label twice
bad-case = a `case` needs a constant integer, and must stand inside a `switch`

## Code that compiles, but is probably a mistake

integer-division = this divides two ints, so the fraction is dropped before the result becomes a float
    .help = write `{ $fixed }`
unused-comparison = the result of this comparison is not used
empty-if = this `;` ends the `if`, so the code after it always runs
    .help = delete the `;`
comma-in-index = only the index after this comma is used
    .help = for two indices, write `[{ $first }][{ $second }]`
position-never-written = the vertex shader never writes `gl_Position`
    .help = the fixed pipeline's is `gl_Position = ftransform();`
core-position-never-written = the vertex shader never writes `gl_Position`
    .help = write the vertex's position in clip space to it, or nothing is drawn
output-never-written = the shader never writes its output `{ $name }`
    .help = its value is undefined until `main` has a line `{ $name } = …;`
output-hidden = a local variable of that name hides it: delete the type before that name
no-color-written = the fragment shader never writes `gl_FragColor`, so it gives no colour
no-color-output = the fragment shader has no output, so it gives no colour
    .help = add `out vec4 ff_FragColor;` above `main`, and write the colour to it
output-not-always-written = `{ $name }` is written here, but not on every path through `main`
    .help = on the other paths its value is undefined, so give it a value at the start of `main`
not-always-returned = `{ $name }` does not return a value on every path
    .help = add a `return` at its end
read-without-value = `{ $name }` is read before it is given a value
    .help = its value is undefined, so give it one first
global-without-value = if its value comes from outside the shader, begin its declaration with `uniform` or `in`
