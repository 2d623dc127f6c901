# A shader's text: includes, pasted characters, the preprocessor and the grammar.

## Limits

shader-too-long = with its includes, the shader is past the limit of 1 MiB
word-too-long = this word is longer than { $limit } characters
code-too-deep = the code nests more than { $limit } deep
expression-too-long = this expression chains more than { $limit } operations
macro-arguments-too-deep = macro arguments nest more than { $limit } deep
macro-expansion-too-long = macro expansion runs past the limit of { $limit } MiB
includes-too-deep = includes nest more than { $limit } deep

## Includes

include-without-name = `#include` needs a file name in quotes
include-not-found = cannot include { $file }: no such file
include-cycle = these files form an include cycle: { $files }

## Pasted text

invisible-character =
    { $kind ->
        [nobreak] this is a no-break space, U+{ $code }, which GLSL does not allow
        [zerowidth] this is a zero-width space, U+{ $code }, which GLSL does not allow
       *[other] this is the invisible character U+{ $code }, which GLSL does not allow
    }
    .help =
        { $count ->
            [one] it is ignored here, but delete it: such characters come from web pages and slides
           *[other] the shader has { $count } invisible characters, which are ignored here; they come from web pages and slides
        }
pasted-line-numbers = the listing's line numbers were pasted together with the code
    .help = delete the number at the start of each line
wrapped-comment = this line is the rest of the comment above it
    .help = a long comment was wrapped when it was pasted: begin this line with `//`
pasted-html = `{ $entity }` was pasted from the source of a web page
    .help = write `{ $character }`
pasted-fence = this line was pasted from a chat or a Markdown page, and is not GLSL
    .help = delete the lines that begin with three backticks
pasted-quotes = GLSL has no strings, so a quote cannot stand outside a comment
    .help = if the shader was copied from a program, delete the quotes and each `\n`
pasted-ellipsis = `...` is not GLSL
    .help = a part of the listing was left out here
stray-character = `{ $character }` (U+{ $code }) cannot stand outside a comment
    .help = delete it
stray-dash = `{ $character }` cannot stand outside a comment
    .help = this is a typographic dash: type `-`
accent-in-name = the name `{ $name }` has the letter `{ $letter }`, but GLSL allows no accents in names
    .help = use only the letters a to z, digits and `_`
decimal-comma = `{ $written }` has a decimal comma, but GLSL uses a decimal point
    .help = write `{ $fixed }`
write-instead = write `{ $fixed }`

## The preprocessor

unclosed-comment = this comment is never closed with `*/`
error-directive = the shader stops itself with `{ $line }`
late-version = `#version` must come before everything else
    .help = move this line to the top of the file
moved-to-top = it is read as if it were the first line
second-version = a shader can have only one `#version`
unknown-version = there is no GLSL version `{ $version }`
    .help = OpenGL 2.0 has `#version 110`, 2.1 has `#version 120`, and 3.3 has `#version 330 core`
malformed-extension = this line must have the form `#extension NAME : enable`
unknown-directive = there is no directive `#{ $name }`
no-macro-name = this directive needs the name of a macro
malformed-macro-parameters = the parameters of the macro `{ $name }` must be different names with commas between them
unclosed-macro-arguments = the arguments of the macro `{ $name }` have no `)`
macro-argument-count =
    { $count ->
        [one] the macro `{ $name }` takes 1 argument, but is given { $given }
       *[other] the macro `{ $name }` takes { $count } arguments, but is given { $given }
    }
bad-token-paste = `##` makes `{ $text }`, which is not one token
punctuation-in-macro = this `{ $mark }` becomes part of the macro's value
    .help = a `#define` has no `=` and no `;`, as in `#define SHININESS 32.0`
directive-without-if = this `#{ $name }` has no `#if`
directive-after-else = `#{ $name }` cannot come after `#else`
unclosed-if = this `#if` has no `#endif`
condition-divides-by-zero = this condition divides by zero
malformed-condition = this condition is not an expression of integers

## The grammar

expected-token = expected `{ $expected }`, found `{ $found }`
expected-token-after = expected `{ $expected }` after `{ $previous }`
    .help = add `{ $expected }` here
expected-semicolon = expected `;` after `{ $previous }`
    .help = a semicolon is missing here
assign-with-one-equals = `==` compares two values; to give a variable a value, write `=`
expected-name = expected a name, found `{ $found }`
    .help = a declaration is a type and then a name, as in `vec3 normal;`
expected-type = expected a type, found `{ $found }`
    .help = a declaration is a type and then a name, as in `vec3 normal;`
expected-value = expected a value after `{ $previous }`, found `{ $found }`
    .help = add the value that is missing, or delete one of the two
expected-statement = a statement cannot begin with `{ $found }`
expected-field = expected a field or a swizzle after the `.`, found `{ $found }`
unexpected-end = the file ends in the middle of a declaration or a statement
expected-operator = expected an operator or a comma between `{ $previous }` and `{ $found }`
    .help = GLSL needs every operator, even the `*` of a product
expected-equals = expected `=`, `,` or `;` between `{ $previous }` and `{ $found }`
    .help = a name cannot have a space in it, and its value comes after `=`
declaration-without-type = the declaration of `{ $name }` has no type
    .help = write the type before the name, as in `vec3 { $name }`
keyword-as-name = `{ $name }` is a reserved word of GLSL, so it cannot be a name
    .help = choose another name
misspelt-keyword = GLSL has no keyword `{ $word }`
else-without-if = this `else` has no `if`
    .help = look for a `;` right after the `if (…)`, or for several statements there without braces
unopened-parenthesis = this statement has a `)` with no `(`
    .help = add the `(` that is missing, or delete the `)`
unclosed-brace = this `{"{"}` is never closed with `{"}"}`
    .help = add `{"}"}` where its block ends
missing-closing-brace = expected `{"}"}` after this line
    .help = the indentation shows that a block ends here
unopened-brace = this `{"}"}` has no `{"{"}`
    .help = delete it, or add the line that opens its block
body-without-function = this `{"{"}` does not belong to a function
    .help = a line such as `void main()` must come before it, with no `;` at its end
statement-outside-function = this statement stands outside all functions
    .help = move it into `main`; only declarations can stand here
nested-function = a function cannot be defined inside another
    .help = a `{"}"}` may be missing above
foreign-operator = GLSL has no operator `{ $operator }`
library-prefix = `{ $prefix }` belongs to another language, not to GLSL
remove-prefix = remove `{ $prefix }`, because GLSL has its own `{ $name }`
not-in-glsl-either = GLSL has no `{ $name }` either, so define it yourself or pass its value in a uniform
method-call = GLSL has no methods, so `{ $name }` cannot be called after a `.`
    .help = write a function's name first and all its values in the brackets, as in `dot(a, b)`
use-pow = to raise x to the power y, write `pow(x, y)`
