//! Kinds of character.

/// The printable ASCII with which `text` begins, up to `most` bytes of it, and the rest.
pub(crate) fn split_plain(text: &str, most: usize) -> (&[u8], &str) {
    let is_plain = |byte: &u8| matches!(byte, b' '..=b'~');
    let len = text.bytes().take(most).take_while(is_plain).count();
    let (plain, rest) = text.split_at_checked(len).unwrap_or(("", text));
    (plain.as_bytes(), rest)
}

/// Control characters, combining marks, joiners, variation selectors and the like.
pub(super) const fn takes_no_cell(character: char) -> bool {
    matches!(
        character,
        '\0'..='\u{1F}'
            | '\u{7F}'..='\u{9F}'
            | '\u{AD}'
            | '\u{300}'..='\u{36F}'
            | '\u{483}'..='\u{489}'
            | '\u{61C}'
            | '\u{180B}'..='\u{180F}'
            | '\u{1AB0}'..='\u{1AFF}'
            | '\u{1DC0}'..='\u{1DFF}'
            | '\u{200B}'..='\u{200F}'
            | '\u{2028}'..='\u{202E}'
            | '\u{2060}'..='\u{206F}'
            | '\u{20D0}'..='\u{20FF}'
            | '\u{FE00}'..='\u{FE0F}'
            | '\u{FE20}'..='\u{FE2F}'
            | '\u{FEFF}'
            // Skin tones; tags and more variation selectors.
            | '\u{1F3FB}'..='\u{1F3FF}'
            | '\u{E0000}'..='\u{E0FFF}'
    )
}
