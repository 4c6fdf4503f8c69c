//! Gets the text of a file, however an editor has saved it.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use crate::error::{Errors, Passage};
use crate::fault::Fault;

pub const MAX_FILE: usize = 16 << 20;

pub fn too_large(origin: &str) -> Errors {
    Errors::unplaced(format!(
        "`{origin}` is larger than 16 MiB; split it into several files of rules"
    ))
}

/// Without a byte order mark, and with `\n` at the end of each line.
pub fn with_plain_line_ends(text: &str) -> Cow<'_, str> {
    const OTHERS: [char; 4] = ['\r', '\u{85}', '\u{2028}', '\u{2029}'];
    let text = text.trim_start_matches('\u{FEFF}');
    if text.contains(OTHERS) {
        return text.replace("\r\n", "\n").replace(OTHERS, "\n").into();
    }
    text.into()
}

pub fn read(path: &Path) -> Result<String, Errors> {
    let origin = path.display().to_string();
    let bytes = bytes(path).map_err(|error| {
        Errors::unplaced(match error.kind() {
            _ if origin.is_empty() => "the path is empty; give that of a file of rules".into(),
            _ if path.is_dir() => format!("`{origin}` is a directory; give the path of a file of rules in it"),
            ErrorKind::NotFound => format!("there is no file `{origin}`; a relative path starts where the program runs, which for a build script is the package's folder"),
            _ => format!("`{origin}` cannot be read: {error}"),
        })
    })?;
    if bytes.len() > MAX_FILE {
        return Err(too_large(&origin));
    }
    let other = |encoding: &str| {
        Errors::unplaced(format!(
            "`{origin}` is {encoding}; save it as plain text in UTF-8"
        ))
    };
    match &bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(other("in UTF-32")),
        [0xFF, 0xFE, rest @ ..] => {
            utf16(rest, u16::from_le_bytes).ok_or_else(|| other("damaged UTF-16"))
        }
        [0xFE, 0xFF, rest @ ..] => {
            utf16(rest, u16::from_be_bytes).ok_or_else(|| other("damaged UTF-16"))
        }
        _ if bytes.contains(&0) => Err(other(
            "in UTF-16 with no byte order mark, or holds a stray NUL",
        )),
        _ => String::from_utf8(bytes)
            .map_err(|error| not_utf8(&origin, error.as_bytes(), error.utf8_error().valid_up_to())),
    }
}

/// One byte past the limit shows that a file is too large, even if it never ends.
fn bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?
        .take(MAX_FILE as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks::<2>() else {
        return None;
    };
    char::decode_utf16(pairs.iter().map(|pair| unit(*pair)))
        .collect::<Result<String, _>>()
        .ok()
}

fn not_utf8(origin: &str, bytes: &[u8], valid: usize) -> Errors {
    let start = with_plain_line_ends(&String::from_utf8_lossy(&bytes[..valid])).len();
    let lossy = String::from_utf8_lossy(bytes);
    let passage = Passage {
        origin,
        line: 1,
        text: &with_plain_line_ends(&lossy),
    };
    let message = "this character is not in UTF-8, so the file has another encoding, such as Windows-1252; save it as UTF-8";
    Errors::one(
        passage,
        Fault::new(start..start + '\u{FFFD}'.len_utf8(), message),
    )
}
