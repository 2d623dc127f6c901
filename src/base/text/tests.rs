use proptest::prelude::*;

use super::*;

const TEXT: &str = "// iluminação, 光, 🔦\nvoid main() {}\n";

fn decoded(bytes: &[u8]) -> String {
    decode(bytes.to_vec()).unwrap()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn in_blocks(bytes: &[u8]) -> Result<Vec<String>, Message> {
    let mut blocks = Blocks::new(bytes);
    std::iter::from_fn(|| blocks.next_block().transpose()).collect()
}

#[test]
fn every_unicode_form_and_line_ending_gives_the_same_text() {
    for ending in ["\n", "\r\n", "\r"] {
        for padding in ["", "\x1a", "\0", "\x1a\0\0\0"] {
            let plain = TEXT.replace('\n', ending) + padding;
            let marked = format!("\u{feff}{plain}");
            for text in [&plain, &marked] {
                assert_eq!(decoded(text.as_bytes()), TEXT);
                assert_eq!(decoded(&utf16(text, u16::to_le_bytes)), TEXT);
                assert_eq!(decoded(&utf16(text, u16::to_be_bytes)), TEXT);
            }
            for to_bytes in [u32::to_le_bytes, u32::to_be_bytes] {
                let bytes: Vec<u8> = marked.chars().flat_map(|c| to_bytes(c.into())).collect();
                assert_eq!(decoded(&bytes), TEXT);
            }
        }
    }
    assert_eq!(decoded(b""), "");
    assert_eq!(decoded(b"abc\0"), "abc");
}

#[test]
fn other_bytes_are_windows_1252_line_by_line() {
    assert_eq!(decoded(b"// ilumina\xe7\xe3o \x93\x80\x94\r\n"), "// iluminação “€”\n");
    assert_eq!(decoded(b"\xef\xbb\xbf// \xe9\n// \xc3\xa9\n"), "// é\n// é\n");
}

#[test]
fn a_trail_byte_does_not_continue_a_comment() {
    // 表 in Shift-JIS, 功 in Big5, and two Shift-JIS characters that happen to be UTF-8.
    let text = decoded(b"// \x95\x5c\r\na;\n// \xa5\x5c \nb;\n// \xe3\x81\x95\x5c\nc;\n");
    assert!(!text.contains('\\'), "{text}");
    assert_eq!(text.lines().skip(1).step_by(2).collect::<Vec<_>>(), ["a;", "b;", "c;"]);
    assert_eq!(decoded(b"#define A /* \xe9 */ \\\n1"), "#define A /* é */ \\\n1");
}

#[test]
fn binary_and_truncated_files_are_refused() {
    let png = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01";
    for bytes in [&png[..], b"void main()\0 {}", &[0; 64], &[1, 2, 3, 4, 5, 6]] {
        assert!(decode(bytes.to_vec()).unwrap_err().to_string().contains("binary"), "{bytes:?}");
    }
    assert!(
        decode(b"\xff\xfea\0b".to_vec()).unwrap_err().to_string().contains("middle of a character")
    );
}

#[test]
fn utf8_is_not_copied() {
    let bytes = "\u{feff}a\r\nb".as_bytes().to_vec();
    let address = bytes.as_ptr();
    let text = decode(bytes).unwrap();
    assert_eq!((text.as_str(), text.as_ptr()), ("a\nb", address));
}

#[test]
fn blocks_end_at_line_ends() {
    // 2²⁰ + 1 is a multiple of 17, so the first read ends between a `\r` and its `\n`.
    let expected = "fifteen letters\n".repeat(70_000);
    for ending in ["\r\n", "\r"] {
        let blocks = in_blocks(expected.replace('\n', ending).as_bytes()).unwrap();
        assert!(blocks.len() == 2 && blocks[0].ends_with('\n'));
        assert!(blocks.concat() == expected);
    }
    assert!(in_blocks(&utf16(&expected, u16::to_le_bytes)).unwrap().concat() == expected);
    assert!(in_blocks(&vec![b'x'; 6 << 20]).unwrap_err().to_string().contains("longer than 4 MiB"));
}

proptest! {
    #[test]
    fn any_bytes_give_clean_text_or_a_cause(
        mark in prop::sample::select(vec![&b""[..], b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff"]),
        bytes in prop::collection::vec(prop_oneof![any::<u8>(), Just(b'\\'), Just(b'\r')], 0..60),
    ) {
        match decode([mark, &bytes].concat()) {
            Ok(text) => prop_assert!(!text.contains(['\r', '\0'])),
            Err(cause) => prop_assert!(!cause.to_string().is_empty()),
        }
    }
}
