//! Finds the end of a string or a character in Rust's text, so that its contents are never taken for code.

/// The length of the string or the character that `text` starts with. A `b` or a `c` before it is read as a word.
pub fn quoted_length(text: &str) -> Option<usize> {
    if let Some(raw) = ["r", "br", "cr"]
        .iter()
        .find_map(|prefix| text.strip_prefix(prefix))
    {
        let hashes = &raw[..raw.len() - raw.trim_start_matches('#').len()];
        let (_contents, after) = raw[hashes.len()..]
            .strip_prefix('"')?
            .split_once(&format!("\"{hashes}"))?;
        return Some(text.len() - after.len());
    }
    let mut characters = text.chars();
    let quote = characters
        .next()
        .filter(|first| matches!(first, '"' | '\''))?;
    let is_lifetime =
        quote == '\'' && !text.starts_with("'\\") && text.chars().nth(2) != Some('\'');
    if is_lifetime {
        return None;
    }
    loop {
        match characters.next()? {
            '\\' => drop(characters.next()),
            character if character == quote => return Some(text.len() - characters.as_str().len()),
            _ => {}
        }
    }
}

/// `text` with `change` applied to each piece outside its strings and characters.
pub fn outside_quotes(text: &str, change: impl Fn(&str) -> String) -> String {
    let mut changed = String::with_capacity(text.len());
    let mut start = 0;
    let mut at = 0;
    while let Some(character) = text[at..].chars().next() {
        if let Some(length) = quoted_length(&text[at..]) {
            changed.extend([&change(&text[start..at]), &text[at..at + length]]);
            at += length;
            start = at;
        } else {
            at += character.len_utf8();
        }
    }
    changed + &change(&text[start..])
}
