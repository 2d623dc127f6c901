//! Splits a name into its words, so that `lightPos`, `LightPos` and `light_pos` compare equal.

/// The words of a variable's name, in lower case: `uMVMatrix` has `u`, `mv` and `matrix`.
///
/// A digit stays in its word, as in `mat4`. Only a zero starts a new word, because `texcoord0`
/// is the first of several and means the same as `texcoord`.
pub(crate) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut follows_capital = false;
    let mut letters = name.chars().peekable();
    while let Some(letter) = letters.next() {
        let is_capital = letter.is_ascii_uppercase();
        // The last capital of `MVMatrix` belongs to the next word.
        let precedes_small_letter = letters.peek().is_some_and(char::is_ascii_lowercase);
        if letter == '0' || (is_capital && (!follows_capital || precedes_small_letter)) {
            spaced.push(' ');
        }
        let is_in_word = letter.is_alphabetic() || letter.is_ascii_digit();
        spaced.push(if is_in_word { letter.to_ascii_lowercase() } else { ' ' });
        follows_capital = is_capital;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// The [`words`] of a file's name or a heading, which are written more freely than a variable.
/// Digits only separate words, and capitals in a row stay in one word, as in `VERTEXshader2`.
pub(crate) fn title_words(title: &str) -> Vec<String> {
    let mut name = String::new();
    let mut follows_small_letter = false;
    for letter in title.chars() {
        name.push(match letter {
            '0'..='9' => '_',
            _ if follows_small_letter => letter,
            _ => letter.to_ascii_lowercase(),
        });
        follows_small_letter = letter.is_lowercase();
    }
    words(&name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_variable_is_split_at_capitals_punctuation_and_zeros() {
        for (name, expected) in [
            ("uMVMatrix", "u mv matrix"),
            ("light_pos0", "light pos 0"),
            ("lights[1].Color", "lights 1 color"),
            ("m_3x3_inv_transp", "m 3x3 inv transp"),
            ("mat4Model", "mat4 model"),
            ("MVP", "mvp"),
            ("__", ""),
        ] {
            assert_eq!(words(name).join(" "), expected);
        }
    }

    #[test]
    fn a_title_drops_its_digits_and_keeps_capitals_together() {
        for (title, expected) in [
            ("VERTEXshader2.txt", "vertexshader txt"),
            ("phongVS.glsl", "phong vs glsl"),
            ("myVShader21b", "my vshader b"),
            ("// iluminação Frag", "iluminação frag"),
        ] {
            assert_eq!(title_words(title).join(" "), expected);
        }
    }
}
